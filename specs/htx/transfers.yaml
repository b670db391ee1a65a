spot:
  post:
    operationId: transfers.spot
    summary: Move funds between the spot account and a futures margin account.
    description: >-
      It is sent to HTX's spot host, and fails with a TransferErrorCode. It takes no id of your own, so a
      repeat moves the funds again.
    x-envelope: transfer
    x-server: spot
    x-effect: write
    x-rate-limit: one-a-second
    x-lookup: account.bills
    x-example: {from: spot, to: linear-swap, currency: USDT, amount: 25, margin-account: USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [from, to, currency, amount, margin-account]
            properties:
              from:
                $ref: "#/schemas/TransferAccount"
                x-name: from_account
                description: The account to debit.
              to: {$ref: "#/schemas/TransferAccount", x-name: to_account, description: The account to credit.}
              currency:
                type: string
                minLength: 1
                description: The currency, such as USDT, in either case.
              amount:
                type: number
                exclusiveMinimum: 0
                description: How much to move, to at most 8 decimal places.
              margin-account:
                type: string
                minLength: 1
                description: USDT for the cross account, or an isolated one such as BTC-USDT.
    responses:
      "200":
        description: The transfer's id.
        content:
          application/json:
            schema: {type: object, properties: {data: {type: integer}}}
            example:
              data: 310200417

schemas:
  TransferAccount:
    description: One end of a transfer.
    type: string
    enum: [spot, linear-swap]
    x-enum-varnames: [SPOT, FUTURES]
