balance:
  get:
    operationId: account.balance
    summary: Get the account's equity and margin, in total and by currency.
    x-effect: read
    x-rate-limit: read
    x-example: {}
    responses:
      "200":
        description: The balance.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/Balance"}
            example:
              data:
                {state: normal, equity: "2500.4485", available_margin: "2463.6085", initial_margin: "36.84",
                 maintenance_margin: "0.7368", profit_unreal: "0.4485", updated_time: 1714550461500,
                 details: [{currency: USDT, equity: "2500.4485", available: "2500",
                 withdraw_available: "2463.16"}]}

asset_mode:
  get:
    operationId: account.asset_mode
    summary: Get whether one asset or several serve as collateral.
    x-effect: read
    x-rate-limit: read
    x-example: {}
    responses:
      "200": {$ref: "#/responses/AssetMode"}
  post:
    operationId: account.set_asset_mode
    summary: Choose whether one asset or several serve as collateral.
    description: HTX allows one call in 10 seconds.
    x-effect: write
    x-rate-limit: [trade, one-in-ten-seconds]
    x-lookup: account.asset_mode
    x-example: {assets_mode: 1}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [assets_mode]
            properties:
              assets_mode: {$ref: "#/AssetMode"}
    responses:
      "200": {$ref: "#/responses/AssetMode"}

fee_currency:
  get:
    operationId: account.fee_currency
    summary: Get the currency chosen to pay trading fees.
    x-source: The route is in ccxt 4.5.98, and its reply in sieblyio/htx-api.
    x-effect: read
    x-rate-limit: read
    x-example: {}
    responses:
      "200": {$ref: "#/responses/FeeCurrency"}
  post:
    operationId: account.set_fee_currency
    summary: Choose whether to pay trading fees in another currency.
    x-effect: write
    x-rate-limit: trade
    x-lookup: account.fee_currency
    x-example: {fee_option: 1, deduction_currency: TRX}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [fee_option, deduction_currency]
            properties:
              fee_option:
                type: integer
                enum: [0, 1]
                x-plain: true
                description: 1 to pay fees in `deduction_currency`, 0 to stop.
              deduction_currency:
                type: string
                minLength: 1
                description: One of `market.fee_currencies`, such as HTX.
    responses:
      "200": {$ref: "#/responses/FeeCurrency"}

bills:
  get:
    operationId: account.bills
    summary: List changes to your balance, such as profit, fees, funding and transfers.
    description: With no times given, it covers the last 48 hours.
    x-source: ccxt 4.5.98, HTX.Net and sieblyio/htx-api.
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: BTC-USDT, margin_mode: cross}
    x-paging:
      {style: cursor, param: from, size: limit, cursor: id, key: id, order: ascending, fixed: {direct: next},
       window: {start: start_time, end: end_time, hours: 48}}
    parameters:
      - {name: contract_code, in: query, schema: {$ref: "schemas.yaml#/ContractCode"}}
      - {name: margin_mode, in: query, schema: {$ref: "schemas.yaml#/MarginMode"}}
      - name: type
        in: query
        description: Only bills of these types.
        schema: {type: string, x-separator: ",", x-items: {$ref: "#/schemas/BillType"}}
      - $ref: "v5_schemas.yaml#/parameters/start_time"
      - $ref: "v5_schemas.yaml#/parameters/end_time"
      - $ref: "v5_schemas.yaml#/parameters/from"
      - $ref: "v5_schemas.yaml#/parameters/limit"
      - $ref: "v5_schemas.yaml#/parameters/direct"
    responses:
      "200":
        description: The bills.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Bill"}}
            example:
              data:
                - {id: "2301458876", type: "31", currency: USDT, amount: "-0.018375", contract_code: BTC-USDT,
                   margin_mode: cross, created_time: "1714550400000"}

responses:
  AssetMode:
    description: The mode in force.
    content:
      application/json:
        schema:
          type: object
          properties:
            data: {$ref: "#/AssetModeSetting"}
        example:
          data: {assets_mode: 1}
  FeeCurrency:
    description: The choice in force.
    content:
      application/json:
        schema:
          type: object
          properties:
            data: {$ref: "#/FeeCurrencySetting"}
        example:
          data: {fee_option: 1, deduction_currency: trx}

Balance:
  type: object
  description: The futures account, with all its currencies together.
  required: [state, equity, available_margin]
  properties:
    state:
      title: AccountState
      type: string
      description: What the account may do at present.
      enum: [normal, liquidating, adl, open_limit]
      x-enum-descriptions:
        - It may trade and transfer.
        - It is being liquidated, and may neither trade nor transfer.
        - It is being deleveraged, and may neither trade nor transfer.
        - Risk control is cancelling its orders. Funds may come in but not leave.
    equity: {$ref: "v5_schemas.yaml#/Amount"}
    available_margin: {$ref: "v5_schemas.yaml#/Amount", description: The collateral that is free.}
    initial_margin: {$ref: "v5_schemas.yaml#/Amount"}
    maintenance_margin: {$ref: "v5_schemas.yaml#/Amount"}
    maintenance_margin_rate: {$ref: "v5_schemas.yaml#/Amount"}
    profit_unreal: {$ref: "v5_schemas.yaml#/Amount", description: The unrealised profit.}
    voucher_value: {$ref: "v5_schemas.yaml#/Amount", description: The worth of vouchers in USDT.}
    details: {type: array, items: {$ref: "#/CurrencyBalance"}, description: One row a currency.}
    version: {type: integer, description: The account's revision. Only in streams.}
    created_time: {$ref: "v5_schemas.yaml#/Time"}
    updated_time: {$ref: "v5_schemas.yaml#/Time"}

CurrencyBalance:
  type: object
  description: What the account holds of one currency.
  required: [currency, equity, available]
  properties:
    currency: {type: string}
    equity: {$ref: "v5_schemas.yaml#/Amount"}
    available: {$ref: "v5_schemas.yaml#/Amount", description: "The available balance, which can be negative."}
    withdraw_available: {$ref: "v5_schemas.yaml#/Amount", description: What may be transferred out.}
    available_margin:
      $ref: "v5_schemas.yaml#/Amount"
      description: The collateral that is free. Known from ccxt 4.5.98.
    initial_margin: {$ref: "v5_schemas.yaml#/Amount"}
    initial_margin_rate: {$ref: "v5_schemas.yaml#/Amount"}
    maintenance_margin: {$ref: "v5_schemas.yaml#/Amount"}
    maintenance_margin_rate: {$ref: "v5_schemas.yaml#/Amount"}
    profit_unreal: {$ref: "v5_schemas.yaml#/Amount", description: The unrealised profit.}
    isolated_equity:
      $ref: "v5_schemas.yaml#/Amount"
      description: The equity of isolated positions. Known from ccxt 4.5.98.
    isolated_profit_unreal:
      $ref: "v5_schemas.yaml#/Amount"
      description: The unrealised profit of isolated positions. Known from ccxt 4.5.98.
    voucher: {$ref: "v5_schemas.yaml#/Amount", description: The amount held as vouchers.}
    voucher_value: {$ref: "v5_schemas.yaml#/Amount", description: The worth of vouchers in USDT.}
    created_time: {$ref: "v5_schemas.yaml#/Time"}
    updated_time: {$ref: "v5_schemas.yaml#/Time"}

AssetMode:
  type: integer
  description: Whether one asset or several serve as collateral.
  enum: [0, 1]
  x-enum-varnames: [SINGLE_ASSET, MULTI_ASSET]

AssetModeSetting:
  type: object
  description: The account's collateral mode.
  required: [assets_mode]
  properties:
    assets_mode:
      $ref: "#/AssetMode"
      x-aliases: [asset_mode]
      description: The mode. By sieblyio/htx-api, reading it gives the name `asset_mode`.

FeeCurrencySetting:
  type: object
  description: How the account pays its trading fees.
  required: [fee_option]
  properties:
    fee_option: {type: integer, description: "1 if fees are paid in `deduction_currency`, else 0."}
    deduction_currency: {type: string, description: Absent when `fee_option` is 0.}

schemas:
  Bill:
    type: object
    description: One change to a balance.
    required: [id, type, currency, amount]
    properties:
      id: {$ref: "v5_schemas.yaml#/Id"}
      type: {$ref: "#/schemas/BillType"}
      currency: {type: string}
      amount: {$ref: "v5_schemas.yaml#/Amount"}
      contract_code: {type: string}
      margin_mode: {$ref: "schemas.yaml#/MarginMode"}
      created_time: {$ref: "v5_schemas.yaml#/Time"}
  BillType:
    type: string
    description: Why a balance changed.
    enum: ["3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16", "17", "19", "26", "28",
           "29", "30", "31", "34", "35", "36", "37", "38", "39", "46", "47", "85", "86", "122"]
    x-enum-varnames:
      [CLOSE_LONG, CLOSE_SHORT, OPEN_TAKER_FEE, OPEN_MAKER_FEE, CLOSE_TAKER_FEE, CLOSE_MAKER_FEE,
       DELIVER_LONG, DELIVER_SHORT, DELIVERY_FEE, LIQUIDATE_LONG, LIQUIDATE_SHORT, FROM_SPOT, TO_SPOT,
       SETTLE_LONG, SETTLE_SHORT, CLAWBACK, SYSTEM, REWARD, REBATE, FUNDING_RECEIVED, FUNDING_PAID,
       TO_SUB_ACCOUNT, FROM_SUB_ACCOUNT, TO_MASTER_ACCOUNT, FROM_MASTER_ACCOUNT, FROM_MARGIN_ACCOUNT,
       TO_MARGIN_ACCOUNT, DELEVERAGE_LONG, DELEVERAGE_SHORT, ADVANCED_ACCOUNT_OUT, ADVANCED_ACCOUNT_IN,
       MARGIN_ADDED]
