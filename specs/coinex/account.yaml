balance:
  get:
    operationId: account.balance
    summary: Get the balance of every coin in the futures account.
    x-effect: read
    x-rate-limit: [address, account]
    x-example: {}
    parameters:
      - $ref: "schemas.yaml#/parameters/windowtime"
    responses:
      "200":
        description: The balances, by coin.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: object, additionalProperties: {$ref: "#/schemas/Balance"}}
            example:
              data:
                USDT:
                  available: "4816.2485"
                  frozen: "183.7515"
                  transfer: "4816.2485"
                  balance_total: "5000"
                  margin: "243.6"
                  profit_unreal: "8.1642"

schemas:
  Balance:
    description: The account's holding of one coin.
    type: object
    required: [available, frozen, transfer, balance_total, margin, profit_unreal]
    properties:
      available: {type: string, format: decimal, description: Free for new orders.}
      frozen: {type: string, format: decimal, description: Held for open orders.}
      transfer: {type: string, format: decimal, x-aliases: [tranfer], description: Free to move out of the account.}
      balance_total: {type: string, format: decimal, description: The account's balance.}
      margin: {type: string, format: decimal, description: Held as the margin of positions.}
      profit_unreal: {type: string, format: decimal, description: Unrealised profit or loss.}
