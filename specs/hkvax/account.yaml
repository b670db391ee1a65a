balance:
  post:
    operationId: account.balance
    summary: Get the available balance of one currency.
    x-effect: read
    x-rate-limit: []
    x-example: {currency: ETH}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [lang, data]
            properties:
              lang: {$ref: "schemas.yaml#/arguments/lang"}
              data:
                type: object
                required: [currency]
                properties:
                  currency: {type: string, minLength: 1, description: "The currency, such as `USD`."}
    responses:
      "200":
        description: The balance.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/Balance"}
            example:
              data: {availableAmount: "6.4185"}

schemas:
  Balance:
    description: The account's holding of one currency.
    type: object
    required: [availableAmount]
    properties:
      availableAmount: {type: string, format: decimal, description: Free for new orders.}
