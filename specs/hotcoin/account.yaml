balance:
  get:
    operationId: account.balance
    summary: Get the balance of each currency.
    description: A wallet's total is only its available part. Add frozen for the whole holding.
    x-effect: read
    x-rate-limit: []
    x-example: {}
    responses:
      "200":
        description: The account's value, and one wallet a currency.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/Balance"}}}
            example:
              data:
                netassets: 0
                totalassets: 0
                wallet:
                  - {uid: 4200017, coinId: 1, symbol: BTC, coinName: Bitcoin, shortName: BTC,
                     total: 0.5200000000, frozen: 0.0800000000}

schemas:
  Balance:
    description: The account's holdings.
    type: object
    required: [netassets, totalassets, wallet]
    properties:
      netassets: {type: number, description: "Net assets, valued in GAVC."}
      totalassets: {type: number, description: "All assets, valued in GAVC."}
      wallet: {type: array, items: {$ref: "#/schemas/Wallet"}, description: One entry a currency.}

  Wallet:
    description: The holding of one currency.
    type: object
    required: [uid, coinId, symbol, coinName, shortName, total, frozen]
    properties:
      uid: {type: integer, description: The account's id.}
      coinId: {type: integer}
      symbol: {type: string, description: The currency's symbol.}
      coinName: {type: string, description: The currency's name in English or Chinese.}
      shortName: {type: string, description: "The currency's code, such as BTC."}
      total: {type: number, description: "The available amount, despite its name: it leaves out frozen."}
      frozen: {type: number, description: The amount held by open orders.}
