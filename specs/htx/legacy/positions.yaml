open_isolated:
  post:
    operationId: legacy.positions.open_isolated
    summary: List the open isolated positions.
    description: While any contract is settling, a call that names no contract fails with code 1080.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.open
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
        description: The positions.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LegacyPosition"}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, margin_mode: isolated, margin_account: ETH-USDT,
                      margin_asset: USDT, direction: buy, volume: 10, available: 10, frozen: 0,
                      cost_open: 3000, cost_hold: 3000, profit_unreal: 12.5, profit_rate: 0.2083,
                      profit: 12.5, position_margin: 62.5, lever_rate: 5, last_price: 3125}]

open_cross:
  post:
    operationId: legacy.positions.open_cross
    summary: List the open cross positions.
    description: With no arguments it covers both swaps and futures.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.open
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
    responses:
      "200":
        description: The positions.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LegacyPosition"}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, margin_mode: cross, margin_account: USDT,
                      margin_asset: USDT, direction: buy, volume: 10, available: 10, frozen: 0,
                      cost_open: 3000, cost_hold: 3000, profit_unreal: 12.5, profit_rate: 0.2083,
                      profit: 12.5, position_margin: 62.5, lever_rate: 5, last_price: 3125}]

leverages_isolated:
  post:
    operationId: legacy.positions.leverages_isolated
    summary: List the leverages that you may use in isolated margin.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.leverage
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
                data: {type: array, items: {$ref: "#/schemas/AvailableLeverage"}}
            example:
              data: [{contract_code: ETH-USDT, margin_mode: isolated, available_level_rate: "1,5,20"}]

leverages_cross:
  post:
    operationId: legacy.positions.leverages_cross
    summary: List the leverages that you may use in cross margin.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.leverage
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
                data: {type: array, items: {$ref: "#/schemas/AvailableLeverage"}}
            example:
              data: [{contract_code: ETH-USDT, margin_mode: cross, available_level_rate: "1,5,20"}]

set_leverage_isolated:
  post:
    operationId: legacy.positions.set_leverage_isolated
    summary: Change a contract's isolated leverage.
    description: HTX refuses the change while the contract has open orders.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.set_leverage
    x-envelope: v1
    x-effect: write
    x-rate-limit: [trade, one-in-three-seconds]
    x-lookup: legacy.account.balance_isolated
    x-example: {contract_code: ETH-USDT, lever_rate: 5}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [contract_code, lever_rate]
            properties:
              contract_code: {$ref: "../schemas.yaml#/ContractCode"}
              lever_rate: {type: integer, minimum: 1, description: The new leverage.}
    responses:
      "200":
        description: The leverage now in force.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/LegacyLeverage"}}}
            example:
              data: {contract_code: ETH-USDT, margin_mode: isolated, lever_rate: 5}

set_leverage_cross:
  post:
    operationId: legacy.positions.set_leverage_cross
    summary: Change a contract's cross leverage.
    description: HTX refuses the change while the contract has open orders.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.set_leverage
    x-envelope: v1
    x-requires: [{any: [contract_code, pair]}, {any: [contract_code, contract_type]}]
    x-effect: write
    x-rate-limit: [trade, one-in-three-seconds]
    x-lookup: legacy.account.balance_cross
    x-example: {contract_code: ETH-USDT, lever_rate: 5}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [lever_rate]
            properties:
              contract_code:
                $ref: "../schemas.yaml#/ContractCode"
                description: The contract. It overrides pair and contract_type.
              pair: {$ref: "../schemas.yaml#/Pair"}
              contract_type: {$ref: "../schemas.yaml#/ContractType"}
              lever_rate: {type: integer, minimum: 1, description: The new leverage.}
    responses:
      "200":
        description: The leverage now in force.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/LegacyLeverage"}}}
            example:
              data: {contract_code: ETH-USDT, margin_mode: cross, lever_rate: 5}

mode_isolated:
  get:
    operationId: legacy.positions.mode_isolated
    summary: Get the position mode of an isolated account.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.mode
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {margin_account: ETH-USDT}
    parameters:
      - name: margin_account
        in: query
        required: true
        description: The isolated account, such as BTC-USDT.
        schema: {type: string, minLength: 1}
    responses:
      "200":
        description: The account's mode.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LegacyPositionMode"}}
            example:
              data: [{margin_account: ETH-USDT, position_mode: dual_side}]

set_mode_isolated:
  post:
    operationId: legacy.positions.set_mode_isolated
    summary: Switch an isolated account between one-way and hedge mode.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.set_mode
    x-envelope: v1
    x-effect: write
    x-rate-limit: trade
    x-lookup: legacy.positions.mode_isolated
    x-example: {margin_account: ETH-USDT, position_mode: dual_side}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [margin_account, position_mode]
            properties:
              margin_account:
                type: string
                minLength: 1
                description: The isolated account, such as BTC-USDT.
              position_mode: {$ref: "../schemas.yaml#/PositionMode"}
    responses:
      "200":
        description: The mode now in force.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LegacyPositionMode"}}
            example:
              data: [{margin_account: ETH-USDT, position_mode: dual_side}]

mode_cross:
  get:
    operationId: legacy.positions.mode_cross
    summary: Get the position mode of the cross account.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.mode
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {margin_account: USDT}
    parameters:
      - name: margin_account
        in: query
        required: true
        description: The cross account.
        schema: {type: string, default: USDT}
    responses:
      "200":
        description: The account's mode.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LegacyPositionMode"}}
            example:
              data: [{margin_account: USDT, position_mode: dual_side}]

set_mode_cross:
  post:
    operationId: legacy.positions.set_mode_cross
    summary: Switch the cross account between one-way and hedge mode.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.set_mode
    x-envelope: v1
    x-effect: write
    x-rate-limit: trade
    x-lookup: legacy.positions.mode_cross
    x-example: {margin_account: USDT, position_mode: dual_side}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [margin_account, position_mode]
            properties:
              margin_account: {type: string, default: USDT, description: The cross account.}
              position_mode: {$ref: "../schemas.yaml#/PositionMode"}
    responses:
      "200":
        description: The mode now in force.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LegacyPositionMode"}}
            example:
              data: [{margin_account: USDT, position_mode: dual_side}]

schemas:
  LegacyPosition:
    description: >-
      An open position, isolated or cross. Only cross positions give pair, contract_type and
      business_type.
    type: object
    required: [symbol, contract_code, margin_mode, margin_account, margin_asset, direction, volume,
               available, frozen, cost_open, cost_hold, last_price, profit_unreal, profit, profit_rate,
               position_margin, lever_rate]
    properties:
      symbol: {type: string, description: The base currency.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair"}
      contract_type: {$ref: "../schemas.yaml#/ContractType"}
      business_type: {$ref: "../schemas.yaml#/BusinessType"}
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      margin_account: {$ref: "account.yaml#/schemas/MarginAccount"}
      margin_asset: {type: string, description: The currency of the margin.}
      direction: {$ref: "../schemas.yaml#/Side", description: "BUY for a long, SELL for a short."}
      volume: {type: number, description: "The size, in contracts."}
      available: {type: number, description: Contracts that can be closed.}
      frozen: {type: number, description: Contracts held by closing orders.}
      cost_open: {type: number, description: The average entry price.}
      cost_hold: {type: number, description: "The average price, as settlements have reset it."}
      last_price: {type: number, description: The contract's latest price.}
      profit_unreal: {type: number, description: Unrealized profit.}
      profit: {type: number, description: Profit since the position was opened.}
      profit_rate: {type: number, description: That profit as a fraction of the opening margin.}
      position_margin: {type: number, description: The margin that it holds.}
      lever_rate: {type: integer, description: The leverage.}
      position_mode: {$ref: "../schemas.yaml#/PositionMode"}
      withdraw_available: {type: number, description: Margin that can be removed. Only in a unified account.}
      risk_rate: {type: number, description: The margin ratio.}
      new_risk_rate: {type: [number, string], description: The margin ratio by HTX's newer formula.}
      liquidation_price: {type: number, description: The estimated liquidation price.}
      adl_risk_percent:
        type: [number, string]
        description: The rank in the auto-deleveraging queue, from 1 to 5.
      trade_partition: {type: string, description: "The trading zone, such as USDT."}
      open_adl:
        type: integer
        description: Undocumented; it appears to say whether auto-deleveraging applies.
      store_time: {type: string, description: "Undocumented, and null in the known replies."}
      market_closing_slippage: {type: number, description: "Undocumented, and null in the known replies."}
      tp_order_id: {type: string, description: The id of its take-profit order.}
      tp_trigger_price: {type: number, description: The take-profit's trigger price.}
      tp_trigger_type: {type: string, description: How the take-profit is triggered. Undocumented.}
      sl_order_id: {type: string, description: The id of its stop-loss order.}
      sl_trigger_price: {type: number, description: The stop-loss's trigger price.}
      sl_trigger_type: {type: string, description: How the stop-loss is triggered. Undocumented.}

  AvailableLeverage:
    description: >-
      The leverages open to you on one contract. Only cross margin gives pair, contract_type and
      business_type.
    type: object
    required: [contract_code, margin_mode, available_level_rate]
    properties:
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      available_level_rate:
        type: string
        x-separator: ","
        x-items: {type: integer}
        description: The leverages.
      pair: {$ref: "../schemas.yaml#/Pair"}
      contract_type: {$ref: "../schemas.yaml#/ContractType"}
      business_type: {$ref: "../schemas.yaml#/BusinessType"}

  LegacyLeverage:
    description: A contract's leverage. Only cross margin gives pair, contract_type and business_type.
    type: object
    required: [contract_code, margin_mode, lever_rate]
    properties:
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      lever_rate: {type: integer, description: The leverage.}
      pair: {$ref: "../schemas.yaml#/Pair"}
      contract_type: {$ref: "../schemas.yaml#/ContractType"}
      business_type: {$ref: "../schemas.yaml#/BusinessType"}

  LegacyPositionMode:
    description: A margin account's position mode.
    type: object
    required: [margin_account, position_mode]
    properties:
      margin_account: {$ref: "account.yaml#/schemas/MarginAccount"}
      position_mode: {$ref: "../schemas.yaml#/PositionMode"}
