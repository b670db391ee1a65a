balance:
  get:
    operationId: legacy.unified.balance
    summary: Get the unified account's assets.
    description: An account of the other type gets code 4007.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.balance
    x-envelope: v3
    x-effect: read
    x-rate-limit: read
    x-example: {}
    parameters:
      - name: contract_code
        in: query
        description: The contract. Leave it out for all.
        schema: {$ref: "../schemas.yaml#/ContractCode"}
    responses:
      "200":
        description: One entry a margin currency.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/UnifiedAccount"}}
            example:
              data: [{margin_asset: USDT, margin_balance: 812.5, margin_static: 800,
                      cross_margin_static: 800, cross_profit_unreal: 12.5, margin_frozen: 0,
                      withdraw_available: 737.5}]

fee_assets:
  get:
    operationId: legacy.unified.fee_assets
    summary: Get the balances that fees can be paid from.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.balance
    x-envelope: v3
    x-effect: read
    x-rate-limit: read
    x-example: {trade_partition: ALL}
    parameters:
      - name: trade_partition
        in: query
        description: A currency such as HTX, or ALL. USDT unless stated.
        schema: {type: string}
    responses:
      "200":
        description: One entry a currency.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/FeeAssetBalance"}}
            example:
              data: [{margin_asset: USDT, margin_balance: 812.5, margin_available: 750}]

set_fee_currency:
  post:
    operationId: legacy.unified.set_fee_currency
    summary: Choose a currency to pay fees in.
    description: >-
      When it runs short, fees are taken in another, such as USDT. No legacy call reads the setting back.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.set_fee_currency
    x-envelope: v3
    x-effect: write
    x-rate-limit: trade
    x-lookup: account.fee_currency
    x-example: {fee_option: 1, deduction_currency: TRX}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [fee_option, deduction_currency]
            properties:
              fee_option: {$ref: "schemas.yaml#/Flag", description: Whether to pay fees in that currency.}
              deduction_currency:
                type: string
                minLength: 1
                description: One currency, such as HTX or TRX.
    responses:
      "200":
        description: Nothing.
        content:
          application/json:
            schema: {type: object, properties: {data: {type: "null"}}}
            example:
              data: null

adjust_margin:
  post:
    operationId: legacy.unified.adjust_margin
    summary: Add margin to an isolated position, or remove some.
    description: >-
      In the unified balance, the contract's margin_available is the most that can be added and its
      withdraw_available the most that can be removed.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.adjust_margin
    x-envelope: v3
    x-effect: write
    x-rate-limit: trade
    x-lookup: legacy.unified.margin_adjustments
    x-example: {contract_code: ETH-USDT, direction: 1, type: 1, amount: 25}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [contract_code, direction, type, amount, asset]
            properties:
              contract_code: {$ref: "../schemas.yaml#/ContractCode"}
              direction: {$ref: "#/schemas/MarginPositionSide"}
              type: {$ref: "#/schemas/LegacyMarginChange"}
              amount: {type: number, exclusiveMinimum: 0, description: How much margin to move.}
              asset: {type: string, default: USDT, description: The margin currency.}
              clientOrderId: {type: integer, description: Your own id for the change.}
    responses:
      "200":
        description: The change's id.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/LegacyMarginAdjustment"}}}
            example:
              data: {order_id: "1235100000000000017"}

margin_adjustments:
  get:
    operationId: legacy.unified.margin_adjustments
    summary: List the changes to a contract's isolated margin.
    description: One call spans at most 48 hours of the last 90 days.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.bills
    x-envelope: v3
    x-effect: read
    x-rate-limit: read
    x-paging: {style: cursor, param: from_id, cursor: query_id, order: descending, fixed: {direct: prev},
               key: query_id, window: {start: start_time, end: end_time, hours: 48}}
    x-example: {contract_code: ETH-USDT}
    parameters:
      - name: contract_code
        in: query
        required: true
        schema: {$ref: "../schemas.yaml#/ContractCode"}
      - name: asset
        in: query
        required: true
        description: The margin currency.
        schema: {type: string, default: USDT}
      - name: start_time
        in: query
        description: The start, at most 48 hours before the end.
        schema: {$ref: "../schemas.yaml#/Millis"}
      - name: end_time
        in: query
        description: The end, within the last 90 days. Now unless stated.
        schema: {$ref: "../schemas.yaml#/Millis"}
      - name: direct
        in: query
        schema: {$ref: "../schemas.yaml#/PageDirection"}
      - name: from_id
        in: query
        description: The query_id to read on from.
        schema: {type: integer}
    responses:
      "200":
        description: The changes.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/MarginAdjustmentRecord"}}
            example:
              data: [{query_id: 6120, order_id: "1235100000000000017", symbol: ETH-USDT, asset: USDT,
                      type: 1, direction: 1, amount: 25}]

account_type:
  get:
    operationId: legacy.unified.account_type
    summary: Tell whether the account is unified.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.asset_mode
    x-envelope: v3
    x-effect: read
    x-rate-limit: read
    x-example: {}
    responses:
      "200":
        description: The account's type.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/AccountTypeSetting"}}}
            example:
              data: {account_type: 2}

set_account_type:
  post:
    operationId: legacy.unified.set_account_type
    summary: Switch between a unified account and separate margin accounts.
    description: >-
      There must be no positions or open orders. Before unifying, move all isolated funds to the cross
      account.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.set_asset_mode
    x-envelope: v3
    x-effect: write
    x-rate-limit: trade
    x-lookup: legacy.unified.account_type
    x-example: {account_type: 2}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [account_type]
            properties:
              account_type: {$ref: "#/schemas/LegacyAccountType"}
    responses:
      "200":
        description: The type now in force.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/AccountTypeSetting"}}}
            example:
              data: {account_type: 2}

schemas:
  UnifiedAccount:
    description: One currency of an account whose cross and isolated positions draw on the same funds.
    type: object
    required: [margin_asset, margin_balance, margin_static, cross_margin_static, cross_profit_unreal,
               margin_frozen, withdraw_available]
    properties:
      margin_asset: {type: string, description: The currency of the margin.}
      margin_balance: {type: number, description: "Equity, with unrealized profit."}
      margin_static: {type: number, description: "Equity, without unrealized profit."}
      cross_margin_static: {type: number, description: "Static equity, less what isolated positions hold."}
      cross_profit_unreal: {type: number, description: Unrealized profit of cross positions.}
      cross_risk_rate: {type: number, description: "The cross margin ratio, in percent."}
      margin_frozen: {type: number, description: "Margin held by open orders, cross and isolated."}
      withdraw_available: {type: number, description: What may be transferred out.}
      userId: {type: string, description: "Undocumented, and null in the known replies."}
      cross_swap:
        type: array
        items: {$ref: "#/schemas/UnifiedContractMargin"}
        description: Swaps in cross margin.
      cross_future:
        type: array
        items: {$ref: "#/schemas/UnifiedContractMargin"}
        description: Futures in cross margin.
      isolated_swap:
        type: array
        items: {$ref: "#/schemas/UnifiedContractMargin"}
        description: Swaps in isolated margin.

  UnifiedContractMargin:
    description: The margin open to one contract of a unified account.
    type: object
    required: [symbol, contract_code, margin_mode, lever_rate]
    properties:
      symbol: {type: string, description: The base currency.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      lever_rate: {type: number, description: The leverage.}
      margin_available: {type: number, description: Margin free at this leverage.}
      cross_max_available: {type: number, description: The most cross margin that this contract can use.}
      contract_type: {$ref: "../schemas.yaml#/ContractType", description: Cross only.}
      business_type: {$ref: "../schemas.yaml#/BusinessType", description: Cross only.}
      withdraw_available: {type: number, description: The most margin that can be removed. Isolated only.}
      position_mode: {$ref: "../schemas.yaml#/PositionMode", description: Isolated only.}

  FeeAssetBalance:
    description: A balance that fees can be paid from.
    type: object
    required: [margin_asset, margin_balance, margin_available]
    properties:
      margin_asset: {type: string, description: The currency.}
      margin_balance: {type: number, description: The whole balance.}
      margin_available: {type: number, description: The part that is free.}

  LegacyMarginChange:
    description: Whether margin is added or removed.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [ADD, REMOVE]

  MarginPositionSide:
    description: The side of the position whose margin changes.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [LONG, SHORT]

  LegacyMarginAdjustment:
    description: A change of margin that HTX accepted. Known replies give only the ids.
    type: object
    required: [order_id]
    properties:
      order_id: {type: string, description: The change's id.}
      client_order_id: {type: integer, description: "Your own id, if you gave one."}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      asset: {type: string}
      amount: {type: number}
      type: {$ref: "#/schemas/LegacyMarginChange"}
      direction: {$ref: "#/schemas/MarginPositionSide"}

  MarginAdjustmentRecord:
    description: A past change of isolated margin.
    type: object
    required: [query_id, order_id, symbol, asset, amount, type, direction]
    properties:
      query_id: {type: integer, description: The cursor to pass as from_id.}
      order_id: {type: string, description: The change's id.}
      symbol: {type: string, description: "The contract, such as BTC-USDT."}
      asset: {type: string, description: The currency.}
      amount: {type: number}
      type: {$ref: "#/schemas/LegacyMarginChange"}
      direction: {$ref: "#/schemas/MarginPositionSide"}

  LegacyAccountType:
    description: Whether cross and isolated margin are separate accounts or one.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [SEPARATE, UNIFIED]

  AccountTypeSetting:
    description: The account's type.
    type: object
    required: [account_type]
    properties:
      account_type: {$ref: "#/schemas/LegacyAccountType"}
