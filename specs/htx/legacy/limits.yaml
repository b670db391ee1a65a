fees:
  post:
    operationId: legacy.limits.fees
    summary: Get your fee rates.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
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
                description: The contract. It overrides pair and contract_type.
              pair: {$ref: "../schemas.yaml#/Pair"}
              contract_type: {$ref: "../schemas.yaml#/ContractType"}
              business_type:
                $ref: "../schemas.yaml#/BusinessType"
                description: Swaps unless stated. Futures need FUTURES or ALL.
    responses:
      "200":
        description: One entry a contract.
        content:
          application/json:
            schema: {type: object, properties: {data: {type: array, items: {$ref: "#/schemas/FeeRates"}}}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, open_maker_fee: "0.00018",
                      open_taker_fee: "0.00045", close_maker_fee: "0.00018", close_taker_fee: "0.00045",
                      fee_asset: USDT}]

order_size:
  post:
    operationId: legacy.limits.order_size
    summary: Get the largest order of one type.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {order_price_type: limit, contract_code: ETH-USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [order_price_type]
            properties:
              order_price_type:
                $ref: "schemas.yaml#/PriceType"
                description: The type of order. HTX lists all but MARKET, POST_ONLY and FORMULA_PRICE.
              contract_code:
                $ref: "../schemas.yaml#/ContractCode"
                description: The contract. It overrides pair and contract_type.
              pair: {$ref: "../schemas.yaml#/Pair"}
              contract_type: {$ref: "../schemas.yaml#/ContractType"}
              business_type:
                $ref: "../schemas.yaml#/BusinessType"
                description: Swaps unless stated. Futures need FUTURES or ALL.
    responses:
      "200":
        description: The limits of each contract.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/OrderSizeLimits"}}}
            example:
              data: {order_price_type: limit, list: [{symbol: ETH, contract_code: ETH-USDT,
                      open_limit: 40000, close_limit: 80000}]}

transfer_isolated:
  post:
    operationId: legacy.limits.transfer_isolated
    summary: Get the limits on transfers in and out of isolated margin.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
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
        description: One entry a margin account.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/TransferLimit"}}
            example:
              data: [{margin_mode: isolated, margin_account: ETH-USDT, transfer_in_min_each: 1,
                      transfer_in_max_each: 500000, transfer_out_min_each: 0.01,
                      transfer_out_max_each: 500000, transfer_in_max_daily: 4000000,
                      transfer_out_max_daily: 4000000, net_transfer_in_max_daily: 2000000,
                      net_transfer_out_max_daily: 2000000}]

transfer_cross:
  post:
    operationId: legacy.limits.transfer_cross
    summary: Get the limits on transfers in and out of cross margin.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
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
        description: One entry a margin account.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/TransferLimit"}}
            example:
              data: [{margin_mode: cross, margin_account: USDT, transfer_in_min_each: 1,
                      transfer_in_max_each: 500000, transfer_out_min_each: 0.01,
                      transfer_out_max_each: 500000, transfer_in_max_daily: 4000000,
                      transfer_out_max_daily: 4000000, net_transfer_in_max_daily: 2000000,
                      net_transfer_out_max_daily: 2000000}]

position_isolated:
  post:
    operationId: legacy.limits.position_isolated
    summary: Get the largest isolated position at your current leverage.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.risk_limit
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
        description: One entry a contract.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/PositionLimit"}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, margin_mode: isolated, lever_rate: 5,
                      buy_limit: 20000, sell_limit: 20000, buy_limit_value: 600000,
                      sell_limit_value: 600000, mark_price: 3000}]

position_cross:
  post:
    operationId: legacy.limits.position_cross
    summary: Get the largest cross position at your current leverage.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.risk_limit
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
                description: The contract. It overrides pair and contract_type.
              pair: {$ref: "../schemas.yaml#/Pair"}
              contract_type: {$ref: "../schemas.yaml#/ContractType"}
              business_type:
                $ref: "../schemas.yaml#/BusinessType"
                description: Swaps unless stated. Futures need FUTURES or ALL.
    responses:
      "200":
        description: One entry a contract.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/PositionLimit"}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, margin_mode: cross, lever_rate: 5,
                      buy_limit: 20000, sell_limit: 20000, buy_limit_value: 600000,
                      sell_limit_value: 600000, mark_price: 3000}]

position_by_leverage_isolated:
  post:
    operationId: legacy.limits.position_by_leverage_isolated
    summary: Get the largest isolated position at each leverage.
    description: >-
      A contract that is not trading is left out, or gives code 1014 when named. A leverage that you may
      not use gives 1037.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.risk_limit_tiers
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
              lever_rate: {type: integer, minimum: 1, description: One leverage. Leave it out for all.}
    responses:
      "200":
        description: One entry a contract.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LeveragePositionLimits"}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, margin_mode: isolated, list: [{lever_rate: 5,
                      buy_limit_value: 600000, sell_limit_value: 600000}]}]

position_by_leverage_cross:
  post:
    operationId: legacy.limits.position_by_leverage_cross
    summary: Get the largest cross position at each leverage.
    description: >-
      A contract that is not trading is left out, or gives code 1014 when named. A leverage that you may
      not use gives 1037.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.risk_limit_tiers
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
                description: The contract. It overrides pair and contract_type.
              pair: {$ref: "../schemas.yaml#/Pair"}
              contract_type: {$ref: "../schemas.yaml#/ContractType"}
              business_type:
                $ref: "../schemas.yaml#/BusinessType"
                description: Swaps, futures or both. Futures need FUTURES or ALL.
              lever_rate: {type: integer, minimum: 1, description: One leverage. Leave it out for all.}
    responses:
      "200":
        description: One entry a contract.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LeveragePositionLimits"}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, margin_mode: cross, list: [{lever_rate: 5,
                      buy_limit_value: 600000, sell_limit_value: 600000}]}]

trading_status:
  get:
    operationId: legacy.limits.trading_status
    summary: Tell whether HTX has barred your API orders for cancelling too many.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {}
    responses:
      "200":
        description: The ban, if any, and the counts that lead to one.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/ApiTradingStatus"}}
            example:
              data: [{is_disable: 0, order_price_types: "", disable_reason: "", disable_interval: 0,
                      recovery_time: 0}]

schemas:
  FeeRates:
    description: Your fees on one contract, as fractions of the value traded.
    type: object
    required: [symbol, contract_code, open_maker_fee, open_taker_fee, close_maker_fee, close_taker_fee,
               fee_asset]
    properties:
      symbol: {type: string, description: The base currency.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair"}
      contract_type: {$ref: "../schemas.yaml#/ContractType"}
      business_type: {$ref: "../schemas.yaml#/BusinessType"}
      open_maker_fee: {type: string, format: decimal}
      open_taker_fee: {type: string, format: decimal}
      close_maker_fee: {type: string, format: decimal}
      close_taker_fee: {type: string, format: decimal}
      delivery_fee: {type: string, format: decimal, description: The rate charged when a future is delivered.}
      fee_asset: {type: string, description: The currency that fees are paid in.}

  OrderSizeLimits:
    description: The largest orders of one type.
    type: object
    required: [order_price_type]
    properties:
      order_price_type: {$ref: "schemas.yaml#/PriceType"}
      list:
        type: array
        items: {$ref: "#/schemas/OrderSizeLimit"}
        x-name: limits
        description: One entry a contract.

  OrderSizeLimit:
    description: The largest order on one contract.
    type: object
    required: [symbol, contract_code, open_limit, close_limit]
    properties:
      symbol: {type: string, description: The base currency.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair"}
      contract_type: {$ref: "../schemas.yaml#/ContractType"}
      business_type: {$ref: "../schemas.yaml#/BusinessType"}
      open_limit: {type: number, description: The most contracts in an opening order.}
      close_limit: {type: number, description: The most contracts in a closing order.}

  TransferLimit:
    description: The limits on one margin account's transfers.
    type: object
    required: [margin_mode, margin_account, transfer_in_min_each, transfer_in_max_each,
               transfer_out_min_each, transfer_out_max_each, transfer_in_max_daily, transfer_out_max_daily,
               net_transfer_in_max_daily, net_transfer_out_max_daily]
    properties:
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      margin_account: {$ref: "account.yaml#/schemas/MarginAccount"}
      symbol: {type: string, description: The base currency. Isolated only.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode", description: The contract. Isolated only.}
      transfer_in_min_each: {type: number, description: The least that one transfer may bring in.}
      transfer_in_max_each: {type: number, description: The most that one transfer may bring in.}
      transfer_out_min_each: {type: number, description: The least that one transfer may take out.}
      transfer_out_max_each: {type: number, description: The most that one transfer may take out.}
      transfer_in_max_daily: {type: number, description: The most that may come in a day.}
      transfer_out_max_daily: {type: number, description: The most that may go out a day.}
      net_transfer_in_max_daily: {type: number, description: The greatest net inflow a day.}
      net_transfer_out_max_daily: {type: number, description: The greatest net outflow a day.}

  PositionLimit:
    description: >-
      The largest position on one contract. Only cross margin gives pair, contract_type and business_type.
    type: object
    required: [symbol, contract_code, margin_mode, lever_rate, buy_limit_value, sell_limit_value, buy_limit,
               sell_limit, mark_price]
    properties:
      symbol: {type: string, description: The base currency.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair"}
      contract_type: {$ref: "../schemas.yaml#/ContractType"}
      business_type: {$ref: "../schemas.yaml#/BusinessType"}
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      lever_rate: {type: integer, description: The leverage.}
      buy_limit_value: {type: number, description: "The largest long, in USDT."}
      sell_limit_value: {type: number, description: "The largest short, in USDT."}
      buy_limit: {type: number, description: "The largest long, in contracts."}
      sell_limit: {type: number, description: "The largest short, in contracts."}
      mark_price: {type: number, description: The price at which values were turned into contracts.}

  LeveragePositionLimits:
    description: >-
      One contract's position limits. Only cross margin gives pair, contract_type and business_type.
    type: object
    required: [symbol, contract_code, margin_mode]
    properties:
      symbol: {type: string, description: The base currency.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair"}
      contract_type: {$ref: "../schemas.yaml#/ContractType"}
      business_type: {$ref: "../schemas.yaml#/BusinessType"}
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      list:
        type: array
        items: {$ref: "#/schemas/LeveragePositionLimit"}
        x-name: limits
        description: One entry a leverage.

  LeveragePositionLimit:
    description: The largest position at one leverage.
    type: object
    required: [lever_rate, buy_limit_value, sell_limit_value]
    properties:
      lever_rate: {type: integer, description: The leverage.}
      buy_limit_value: {type: number, description: "The largest long, in USDT."}
      sell_limit_value: {type: number, description: "The largest short, in USDT."}

  ApiBanReason:
    description: Why API orders were barred.
    type: string
    enum: [COR, TDN]
    x-enum-varnames: [CANCEL_RATIO, BAN_COUNT]

  ApiTradingStatus:
    description: Whether API orders are barred.
    type: object
    required: [is_disable]
    properties:
      is_disable: {$ref: "schemas.yaml#/Flag", description: Whether a ban is in force.}
      order_price_types:
        type: string
        x-separator: ","
        x-items: {type: string}
        description: The barred order types, some in upper case.
      disable_reason: {$ref: "#/schemas/ApiBanReason"}
      disable_interval: {type: integer, description: "The ban's length, in milliseconds."}
      recovery_time: {$ref: "../schemas.yaml#/Millis", description: When the ban ends.}
      COR: {$ref: "#/schemas/CancelRatioRule", x-name: cancel_ratio_rule}
      TDN: {$ref: "#/schemas/BanCountRule", x-name: ban_count_rule}

  CancelRatioRule:
    description: Your standing under the rule on cancelled orders.
    type: object
    required: [orders_threshold, orders, invalid_cancel_orders, cancel_ratio_threshold, cancel_ratio,
               is_trigger, is_active]
    properties:
      orders_threshold: {type: integer, description: The number of orders from which the rule applies.}
      orders: {type: integer, description: Orders placed.}
      invalid_cancel_orders: {type: integer, description: Cancellations that count against you.}
      cancel_ratio_threshold: {type: number, description: The ratio that brings a ban.}
      cancel_ratio: {type: number, description: Your ratio.}
      is_trigger: {$ref: "schemas.yaml#/Flag", description: Whether the rule was broken.}
      is_active: {$ref: "schemas.yaml#/Flag", description: Whether the rule is enforced.}

  BanCountRule:
    description: Your standing under the rule on repeated bans.
    type: object
    required: [disables_threshold, disables, is_trigger, is_active]
    properties:
      disables_threshold: {type: integer, description: The number of bans that breaks the rule.}
      disables: {type: integer, description: Bans so far.}
      is_trigger: {$ref: "schemas.yaml#/Flag", description: Whether the rule was broken.}
      is_active: {$ref: "schemas.yaml#/Flag", description: Whether the rule is enforced.}
