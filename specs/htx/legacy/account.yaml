valuation:
  post:
    operationId: legacy.account.valuation
    summary: Get the value of all margin accounts in one currency.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.balance
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {valuation_asset: USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            properties:
              valuation_asset:
                $ref: "#/schemas/ValuationAsset"
                description: The currency to value in. BTC unless stated.
    responses:
      "200":
        description: The total value.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/AssetValuation"}}
            example:
              data: [{valuation_asset: USDT, balance: "812.5"}]

balance_isolated:
  post:
    operationId: legacy.account.balance_isolated
    summary: Get the isolated margin accounts.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.balance
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: ETH-USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            properties:
              contract_code:
                $ref: "../schemas.yaml#/ContractCode"
                description: The contract. Leave it out for all.
    responses:
      "200":
        description: One account a contract.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LegacyIsolatedAccount"}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, margin_mode: isolated, margin_account: ETH-USDT,
                      margin_asset: USDT, margin_balance: 812.5, margin_static: 800, margin_position: 62.5,
                      margin_frozen: 0, profit_unreal: 12.5, withdraw_available: 737.5, lever_rate: 5,
                      adjust_factor: 0.04}]

balance_cross:
  post:
    operationId: legacy.account.balance_cross
    summary: Get the cross margin account.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.balance
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {margin_account: USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            properties:
              margin_account:
                type: string
                description: The cross account, which is USDT. Leave it out for all.
    responses:
      "200":
        description: One account a margin currency.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LegacyCrossAccount"}}
            example:
              data: [{margin_mode: cross, margin_account: USDT, margin_asset: USDT, margin_balance: 812.5,
                      margin_static: 800, margin_position: 62.5, margin_frozen: 0, profit_unreal: 12.5,
                      withdraw_available: 737.5}]

with_positions_isolated:
  post:
    operationId: legacy.account.with_positions_isolated
    summary: Get an isolated account together with its positions.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.balance
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: ETH-USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [contract_code]
            properties:
              contract_code: {$ref: "../schemas.yaml#/ContractCode"}
    responses:
      "200":
        description: The contract's account.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LegacyIsolatedAccount"}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, margin_mode: isolated, margin_account: ETH-USDT,
                      margin_asset: USDT, margin_balance: 812.5, margin_static: 800, margin_position: 62.5,
                      margin_frozen: 0, profit_unreal: 12.5, withdraw_available: 737.5, lever_rate: 5,
                      adjust_factor: 0.04}]

with_positions_cross:
  post:
    operationId: legacy.account.with_positions_cross
    summary: Get the cross account together with its positions.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.balance
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {margin_account: USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [margin_account]
            properties:
              margin_account: {type: string, default: USDT, description: The cross account.}
    responses:
      "200":
        description: The account.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/LegacyCrossAccount"}}}
            example:
              data: {margin_mode: cross, margin_account: USDT, margin_asset: USDT, margin_balance: 812.5,
                      margin_static: 800, margin_position: 62.5, margin_frozen: 0, profit_unreal: 12.5,
                      withdraw_available: 737.5}

records:
  post:
    operationId: legacy.account.records
    summary: List the entries of a margin account's ledger.
    description: >-
      It replaces /linear-swap-api/v1/swap_financial_record. One call spans at most 48 hours of the last
      90 days.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.bills
    x-envelope: v3
    x-effect: read
    x-rate-limit: read
    x-paging: {style: cursor, param: from_id, cursor: query_id, order: descending, fixed: {direct: prev},
               key: query_id, window: {start: start_time, end: end_time, hours: 48}}
    x-example: {mar_acct: USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [mar_acct]
            properties:
              mar_acct: {$ref: "#/schemas/MarginAccount", x-name: margin_account}
              contract:
                $ref: "../schemas.yaml#/ContractCode"
                x-name: contract_code
                description: The contract. Leave it out for all.
              type:
                type: string
                x-separator: ","
                x-items: {$ref: "#/schemas/FinancialRecordType"}
                description: The kinds of entry. Leave it out for all.
              start_time:
                $ref: "../schemas.yaml#/Millis"
                description: The start, at most 48 hours before the end.
              end_time:
                $ref: "../schemas.yaml#/Millis"
                description: The end, within the last 90 days. Now unless stated.
              direct: {$ref: "../schemas.yaml#/PageDirection"}
              from_id: {type: integer, description: The query_id to read on from.}
    responses:
      "200":
        description: The entries.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/FinancialRecord"}}
            example:
              data: [{query_id: 5012, id: 88012, ts: 1714550400000, type: 30, amount: 0.031, asset: USDT,
                      contract_code: ETH-USDT, margin_account: USDT}]

search_records:
  post:
    operationId: legacy.account.search_records
    summary: Search a margin account's ledger by several fields.
    description: >-
      It replaces /linear-swap-api/v1/swap_financial_record_exact. One call spans at most 48 hours of the
      last 90 days.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: account.bills
    x-envelope: v3
    x-effect: read
    x-rate-limit: read
    x-paging: {style: cursor, param: from_id, cursor: query_id, order: descending, fixed: {direct: prev},
               key: query_id, window: {start: start_time, end: end_time, hours: 48}}
    x-example: {mar_acct: USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [mar_acct]
            properties:
              mar_acct: {$ref: "#/schemas/MarginAccount", x-name: margin_account}
              contract:
                $ref: "../schemas.yaml#/ContractCode"
                x-name: contract_code
                description: The contract. Leave it out for all.
              type:
                type: string
                x-separator: ","
                x-items: {$ref: "#/schemas/FinancialRecordType"}
                description: The kinds of entry. Leave it out for all.
              start_time:
                $ref: "../schemas.yaml#/Millis"
                description: The start, at most 48 hours before the end.
              end_time:
                $ref: "../schemas.yaml#/Millis"
                description: The end, within the last 90 days. Now unless stated.
              direct: {$ref: "../schemas.yaml#/PageDirection"}
              from_id: {type: integer, description: The query_id to read on from.}
    responses:
      "200":
        description: The entries.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/FinancialRecord"}}
            example:
              data: [{query_id: 5012, id: 88012, ts: 1714550400000, type: 30, amount: 0.031, asset: USDT,
                      contract_code: ETH-USDT, margin_account: USDT}]

transfer:
  post:
    operationId: legacy.account.transfer
    summary: Move funds between two of your own margin accounts.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
    x-envelope: v1
    x-effect: write
    x-rate-limit: [trade, ten-a-minute]
    x-lookup: legacy.account.records
    x-example: {asset: USDT, from_margin_account: USDT, to_margin_account: ETH-USDT, amount: 25}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [asset, from_margin_account, to_margin_account, amount]
            properties:
              asset: {type: string, description: "The currency, which both accounts must be margined in."}
              from_margin_account:
                $ref: "#/schemas/MarginAccount"
                description: The account to debit, such as BTC-USDT, or USDT for cross.
              to_margin_account:
                $ref: "#/schemas/MarginAccount"
                description: The account to credit, such as BTC-USDT, or USDT for cross.
              amount: {type: number, exclusiveMinimum: 0, description: How much to move.}
              client_order_id:
                type: integer
                minimum: 1
                maximum: 9223372036854775807
                description: Your own id. HTX refuses a repeat for 8 hours.
    responses:
      "200":
        description: The transfer's id.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/MarginTransfer"}}}
            example:
              data: {order_id: "1235100000000000017"}

schemas:
  MarginAccount:
    description: An isolated account such as BTC-USDT, or USDT for the cross account.
    type: string
    minLength: 1

  ValuationAsset:
    description: A currency that assets can be valued in.
    type: string
    enum: [BTC, USD, USDT, CNY, EUR, GBP, VND, HKD, TWD, MYR, SGD, KRW, RUB, TRY]

  AssetValuation:
    description: The value of all margin accounts.
    type: object
    required: [valuation_asset, balance]
    properties:
      valuation_asset: {$ref: "#/schemas/ValuationAsset"}
      balance: {type: string, format: decimal, description: The value in that currency.}

  LegacyIsolatedAccount:
    description: The margin account of one contract.
    type: object
    required: [symbol, contract_code, margin_mode, margin_account, margin_asset, margin_balance,
               margin_static, margin_position, margin_frozen, profit_unreal, withdraw_available, lever_rate,
               adjust_factor]
    properties:
      symbol: {type: string, description: The base currency.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      margin_account: {$ref: "#/schemas/MarginAccount"}
      margin_asset: {type: string, description: The currency of the margin.}
      margin_balance: {type: number, description: "Equity, with unrealized profit."}
      margin_static: {type: number, description: "Equity, without unrealized profit."}
      margin_position: {type: number, description: Margin held by positions.}
      margin_frozen: {type: number, description: Margin held by open orders.}
      profit_unreal: {type: number, description: Unrealized profit.}
      margin_available: {type: number, description: Margin free for new orders.}
      profit_real: {type: number, description: Realized profit.}
      withdraw_available: {type: number, description: What may be transferred out.}
      risk_rate: {type: number, description: The margin ratio. Absent while no margin is in use.}
      new_risk_rate: {type: [number, string], description: The margin ratio by HTX's newer formula.}
      liquidation_price: {type: number, description: The estimated liquidation price.}
      lever_rate: {type: number, description: The leverage.}
      adjust_factor: {type: number, description: The adjustment factor in the margin ratio.}
      trade_partition: {type: string, description: "The trading zone, such as USDT."}
      position_mode: {$ref: "../schemas.yaml#/PositionMode"}
      adl_risk_percent:
        type: [number, string]
        description: The rank in the auto-deleveraging queue, from 1 to 5.
      positions:
        type: array
        items: {$ref: "positions.yaml#/schemas/LegacyPosition"}
        x-aliases: [positionList]
        description: The open positions, from the calls that include them.

  LegacyCrossAccount:
    description: The margin account that cross positions share.
    type: object
    required: [margin_mode, margin_account, margin_asset, margin_balance, margin_static, margin_position,
               margin_frozen, profit_unreal, withdraw_available]
    properties:
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      margin_account: {$ref: "#/schemas/MarginAccount"}
      margin_asset: {type: string, description: The currency of the margin.}
      margin_balance: {type: number, description: "Equity, with unrealized profit."}
      margin_static: {type: number, description: "Equity, without unrealized profit."}
      margin_position: {type: number, description: Margin held by positions.}
      margin_frozen: {type: number, description: Margin held by open orders.}
      profit_unreal: {type: number, description: Unrealized profit.}
      margin_available: {type: number, description: Null in the known replies; see each contract instead.}
      fixed_margin_position: {type: number, description: "Undocumented, and null in the known replies."}
      profit_real: {type: number, description: Realized profit.}
      withdraw_available: {type: number, description: What may be transferred out.}
      risk_rate: {type: number, description: The margin ratio. Absent while no margin is in use.}
      new_risk_rate: {type: [number, string], description: The margin ratio by HTX's newer formula.}
      money_in: {type: [number, string], description: Funds transferred in.}
      money_out: {type: [number, string], description: Funds transferred out.}
      position_mode: {$ref: "../schemas.yaml#/PositionMode"}
      adl_risk_percent:
        type: [number, string]
        description: The rank in the auto-deleveraging queue, from 1 to 5.
      contract_detail:
        type: array
        items: {$ref: "#/schemas/CrossContractMargin"}
        description: The margin of each swap.
      futures_contract_detail:
        type: array
        items: {$ref: "#/schemas/CrossContractMargin"}
        description: The margin of each future.
      positions:
        type: array
        items: {$ref: "positions.yaml#/schemas/LegacyPosition"}
        description: The open positions, from the calls that include them.

  CrossContractMargin:
    description: One contract's share of the cross account.
    type: object
    required: [symbol, contract_code, margin_position, margin_frozen, profit_unreal, lever_rate,
               adjust_factor]
    properties:
      symbol: {type: string, description: The base currency.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair"}
      contract_type: {$ref: "../schemas.yaml#/ContractType"}
      business_type: {$ref: "../schemas.yaml#/BusinessType"}
      margin_position: {type: number, description: Margin held by positions.}
      margin_frozen: {type: number, description: Margin held by open orders.}
      profit_unreal: {type: number, description: Unrealized profit.}
      margin_available: {type: number, description: Margin free for new orders.}
      cross_max_available:
        type: [number, string]
        description: The most cross margin that this contract can use.
      liquidation_price: {type: number, description: The estimated liquidation price.}
      lever_rate: {type: number, description: The leverage.}
      adjust_factor: {type: number, description: The adjustment factor in the margin ratio.}
      trade_partition: {type: string, description: "The trading zone, such as USDT."}

  FinancialRecordType:
    description: Why a balance changed.
    type: integer
    enum: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 19, 26, 28, 29, 30, 31, 34, 35, 36, 37, 38,
           39, 46, 47, 66, 67, 85, 86]
    x-enum-varnames: [CLOSE_LONG, CLOSE_SHORT, OPEN_TAKER_FEE, OPEN_MAKER_FEE, CLOSE_TAKER_FEE,
                      CLOSE_MAKER_FEE, DELIVER_LONG, DELIVER_SHORT, DELIVERY_FEE, LIQUIDATE_LONG,
                      LIQUIDATE_SHORT, FROM_SPOT, TO_SPOT, SETTLE_LONG, SETTLE_SHORT, CLAWBACK, SYSTEM,
                      REWARD, REBATE, FUNDING_RECEIVED, FUNDING_PAID, TO_SUB_ACCOUNT, FROM_SUB_ACCOUNT,
                      TO_MASTER, FROM_MASTER, FROM_MARGIN_ACCOUNT, TO_MARGIN_ACCOUNT, ADL_CLOSE_LONG,
                      ADL_CLOSE_SHORT, DELIVERY_ADVANCE_RECEIVED, DELIVERY_ADVANCE_REPAID, ADVANCE_RECEIVED,
                      ADVANCE_REPAID]

  FinancialRecord:
    description: One change of a margin account's balance.
    type: object
    required: [query_id, id, type, amount, asset, margin_account]
    properties:
      query_id: {type: integer, description: The cursor to pass as from_id.}
      id: {type: integer}
      ts: {$ref: "../schemas.yaml#/Millis", description: When it was booked.}
      type: {$ref: "#/schemas/FinancialRecordType"}
      amount: {type: number, description: "The change, negative for a debit."}
      asset: {type: string, description: The currency.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      margin_account: {$ref: "#/schemas/MarginAccount"}
      face_margin_account:
        type: string
        description: The other account of a transfer (types 34 to 39), else empty.

  MarginTransfer:
    description: A transfer that HTX accepted.
    type: object
    required: [order_id]
    properties:
      order_id: {type: string, description: The transfer's id.}
      client_order_id: {type: integer, description: "Your own id, if you gave one."}
