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
    x-rate-limit: trade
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
