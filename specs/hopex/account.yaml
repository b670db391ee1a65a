summary:
  get:
    operationId: account.summary
    summary: Get the account's equity and its number of positions and open orders.
    x-effect: read
    x-rate-limit: private
    x-example: {}
    responses:
      "200":
        description: The account's totals.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/AccountSummary"}}}
            example:
              data: {conversionCurrency: USD, profitRate: "+4.17%", totalWealth: "2512.50",
                     floatProfit: "12.50", position: 1, activeOrder: 1}

balance:
  get:
    operationId: account.balance
    summary: Get the balance and margin of each asset.
    x-effect: read
    x-rate-limit: private
    x-example: {}
    responses:
      "200":
        description: The totals, and one balance an asset.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/Wallet"}}}
            example:
              data:
                summary: {conversionCurrency: USD, totalWealth: "2512.50", floatProfit: "12.50",
                          availableBalance: "2140.00"}
                detail:
                  - assetName: USDT
                    assetLogoUrl: null
                    floatProfit: "12.50000000"
                    floatProfitLegal: 12.50 USD
                    profitRate: "4.17% "
                    totalWealth: "2512.50000000"
                    totalWealthLegal: 2512.50 USD
                    totalWealthInfo: The balance with open profit
                    availableBalance: "2140.00000000"
                    availableBalanceLegal: 2140.00 USD
                    availableBalanceInfo: What is free to use
                    walletBalance: "2500.00000000"
                    walletBalanceLegal: 2500.00 USD
                    walletBalanceInfo: The settled balance
                    positionMargin: "300.00000000"
                    positionMarginLegal: 300.00 USD
                    delegateMargin: "60.00000000"
                    delegateMarginLegal: 60.00 USD
                    withdrawFreeze: "0.00000000"
                    withdrawFreezeLegal: 0.00 USD
                    depositAmount: "3000.00000000"
                    depositAmountLegal: 3000.00 USD
                    withdrawAmount: "500.00000000"
                    withdrawAmountLegal: 500.00 USD

transfers:
  get:
    operationId: account.transfers
    summary: List deposits and withdrawals.
    x-effect: read
    x-rate-limit: private
    x-example: {page: 1, limit: 20}
    x-paging: {style: page, param: page, size: limit, rows: result, key: [id, orderType]}
    parameters:
      - $ref: "schemas.yaml#/parameters/page"
      - $ref: "schemas.yaml#/parameters/limit20"
    responses:
      "200":
        description: One page of transfers.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/TransferPage"}}}
            example:
              data:
                totalCount: 1
                page: 1
                pageSize: 20
                result:
                  - {id: 90017, asset: USDT, orderType: 3, orderTypeD: Deposit,
                     amount: "+3000.00000000 USDT", rmbAmount: 0.00 CNY, bankName: "",
                     addr: example-address, orderStatus: 1, orderStatusD: Complete,
                     createdTime: "2024-05-01 16:00:00"}

schemas:
  Equity:
    type: object
    required: [conversionCurrency]
    properties:
      conversionCurrency: {type: string, description: The currency that these totals are in.}
      totalWealth: {$ref: "schemas.yaml#/schemas/Figure", description: The account's equity.}
      floatProfit: {$ref: "schemas.yaml#/schemas/Figure", description: Unrealised profit or loss.}

  AccountSummary:
    description: The account's equity and activity.
    allOf:
      - $ref: "#/schemas/Equity"
      - type: object
        required: [position, activeOrder]
        properties:
          profitRate:
            $ref: "schemas.yaml#/schemas/Percent"
            description: Unrealised profit over position margin, in percent.
          position: {type: integer, description: The number of open positions.}
          activeOrder: {type: integer, description: The number of open orders.}

  Wallet:
    description: The account's balances.
    type: object
    required: [summary, detail]
    properties:
      summary: {$ref: "#/schemas/WalletSummary"}
      detail: {type: array, items: {$ref: "#/schemas/Balance"}, description: One entry an asset.}

  WalletSummary:
    description: Totals over all assets.
    allOf:
      - $ref: "#/schemas/Equity"
      - type: object
        properties:
          availableBalance: {$ref: "schemas.yaml#/schemas/Figure", description: What is free to use.}

  Balance:
    description: One asset's balance. A field that ends in _legal is its namesake in US dollars.
    type: object
    required: [assetName, totalWealthInfo, availableBalanceInfo, walletBalanceInfo]
    properties:
      assetName: {type: string}
      assetLogoUrl: {type: [string, "null"]}
      floatProfit: {$ref: "schemas.yaml#/schemas/Figure", description: Unrealised profit or loss.}
      floatProfitLegal: {$ref: "schemas.yaml#/schemas/Figure"}
      profitRate: {$ref: "schemas.yaml#/schemas/Percent", description: "The unrealised return, in percent."}
      totalWealth: {$ref: "schemas.yaml#/schemas/Figure", description: The balance with unrealised profit.}
      totalWealthLegal: {$ref: "schemas.yaml#/schemas/Figure"}
      totalWealthInfo: {type: string, description: How total_wealth is worked out.}
      availableBalance: {$ref: "schemas.yaml#/schemas/Figure", description: What is free to use.}
      availableBalanceLegal: {$ref: "schemas.yaml#/schemas/Figure"}
      availableBalanceInfo: {type: string, description: How available_balance is worked out.}
      walletBalance: {$ref: "schemas.yaml#/schemas/Figure", description: The settled balance.}
      walletBalanceLegal: {$ref: "schemas.yaml#/schemas/Figure"}
      walletBalanceInfo: {type: string, description: How wallet_balance is worked out.}
      positionMargin: {$ref: "schemas.yaml#/schemas/Figure", description: Margin held by positions.}
      positionMarginLegal: {$ref: "schemas.yaml#/schemas/Figure"}
      delegateMargin: {$ref: "schemas.yaml#/schemas/Figure", description: Margin held by open orders.}
      delegateMarginLegal: {$ref: "schemas.yaml#/schemas/Figure"}
      withdrawFreeze: {$ref: "schemas.yaml#/schemas/Figure", description: Held for pending withdrawals.}
      withdrawFreezeLegal: {$ref: "schemas.yaml#/schemas/Figure"}
      depositAmount: {$ref: "schemas.yaml#/schemas/Figure", description: All deposits so far.}
      depositAmountLegal: {$ref: "schemas.yaml#/schemas/Figure"}
      withdrawAmount: {$ref: "schemas.yaml#/schemas/Figure", description: All withdrawals so far.}
      withdrawAmountLegal: {$ref: "schemas.yaml#/schemas/Figure"}

  TransferPage:
    description: One page of deposits and withdrawals.
    allOf:
      - $ref: "schemas.yaml#/schemas/Page"
      - type: object
        properties:
          result: {type: array, items: {$ref: "#/schemas/Transfer"}}

  Transfer:
    description: A deposit or a withdrawal.
    type: object
    required: [id, asset, orderType, orderTypeD, bankName, addr, orderStatus, orderStatusD,
               createdTime]
    properties:
      id: {type: integer}
      asset: {type: string}
      orderType: {$ref: "#/schemas/TransferType"}
      orderTypeD: {type: string, description: The type as a label.}
      amount: {$ref: "schemas.yaml#/schemas/Figure", description: In the asset; negative for a withdrawal.}
      rmbAmount: {$ref: "schemas.yaml#/schemas/Figure", description: The yuan paid in an OTC transfer.}
      bankName: {type: string, description: Empty unless a bank took part.}
      addr: {type: string, description: The wallet address; empty unless on chain.}
      orderStatus: {$ref: "#/schemas/TransferStatus"}
      orderStatusD: {type: string, description: The status as a label.}
      createdTime: {$ref: "schemas.yaml#/schemas/LocalTime"}

  TransferType:
    description: The way that funds came in or went out.
    type: integer
    enum: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    x-enum-varnames: [OTC_DEPOSIT, OTC_WITHDRAWAL, ON_CHAIN_DEPOSIT, ON_CHAIN_WITHDRAWAL,
                      INTERNAL_DEPOSIT, INTERNAL_WITHDRAWAL, MANUAL_DEPOSIT, MANUAL_WITHDRAWAL,
                      QUICK_DEPOSIT, QUICK_WITHDRAWAL]

  TransferStatus:
    description: How far a transfer has got.
    type: integer
    enum: [0, 1, 2]
    x-enum-varnames: [PENDING, COMPLETE, FAILED]
