open:
  get:
    operationId: positions.open
    summary: List open positions.
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "v5_schemas.yaml#/parameters/contract_code"
    responses:
      "200":
        description: The positions.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/Position"}}
            example:
              data:
                - {contract_code: BTC-USDT, contract_type: swap, margin_mode: cross, position_side: both,
                   direction: buy, volume: "3", available: "3", open_avg_price: "61250.5",
                   mark_price: "61400", lever_rate: 5, initial_margin: "36.84", profit_unreal: "0.4485",
                   margin_currency: USDT, created_time: "1714550461500"}

close:
  post:
    operationId: positions.close
    summary: Close the whole of one position at the market price.
    x-effect: write
    x-rate-limit: trade
    x-lookup: orders.get
    x-example: {contract_code: BTC-USDT, margin_mode: cross, position_side: both, client_order_id: 7001}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [contract_code, margin_mode]
            properties:
              contract_code: {$ref: "schemas.yaml#/ContractCode"}
              margin_mode: {$ref: "schemas.yaml#/MarginMode"}
              position_side:
                $ref: "v5_schemas.yaml#/PositionSide"
                description: >-
                  LONG or SHORT in hedge mode, and BOTH in one-way mode. HTX's document marks it required
                  yet calls BOTH the default, and ccxt 4.5.98 leaves it out.
              client_order_id: {$ref: "v5_schemas.yaml#/ClientOrderId", x-client-id: true}
    responses:
      "200": {$ref: "orders.yaml#/responses/OrderIds"}

close_all:
  post:
    operationId: positions.close_all
    summary: Close every position, in every contract, at the market price.
    description: Each order succeeds or fails by itself, so check the result or call its `raise_for_errors()`.
    x-effect: write
    x-rate-limit: trade
    x-lookup: positions.open
    x-example: {}
    responses:
      "200": {$ref: "orders.yaml#/responses/OrderResults"}

leverage:
  get:
    operationId: positions.leverage
    summary: List the leverage set for each contract, and what it may be set to.
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "v5_schemas.yaml#/parameters/contract_code"
      - $ref: "v5_schemas.yaml#/parameters/margin_mode"
      - name: position_side
        in: query
        description: Only this position. Known from JKorf/HTX.Net.
        schema: {$ref: "v5_schemas.yaml#/PositionSide"}
    responses:
      "200":
        description: The settings.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/Leverage"}}
            example:
              data:
                - {contract_code: BTC-USDT, contract_type: swap, margin_mode: cross, lever_rate: 10,
                   available_lever: [1, 2, 3, 5, 10, 20]}
  post:
    operationId: positions.set_leverage
    summary: Set the leverage of a contract.
    x-effect: write
    x-rate-limit: trade
    x-lookup: positions.leverage
    x-example: {contract_code: BTC-USDT, margin_mode: cross, lever_rate: 10}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [contract_code, margin_mode, lever_rate]
            properties:
              contract_code: {$ref: "schemas.yaml#/ContractCode"}
              margin_mode: {$ref: "schemas.yaml#/MarginMode"}
              lever_rate: {type: integer, minimum: 1, description: The new leverage.}
              position_side:
                $ref: "v5_schemas.yaml#/PositionSide"
                description: The position to set it for. Known from JKorf/HTX.Net.
    responses:
      "200":
        description: The new setting.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/Leverage"}
            example:
              data: {contract_code: BTC-USDT, margin_mode: cross, lever_rate: 10}

mode:
  get:
    operationId: positions.mode
    summary: Get whether the account is in one-way or hedge mode.
    x-effect: read
    x-rate-limit: read
    x-example: {}
    responses:
      "200": {$ref: "#/responses/Mode"}
  post:
    operationId: positions.set_mode
    summary: Switch the account between one-way and hedge mode.
    x-effect: write
    x-rate-limit: trade
    x-lookup: positions.mode
    x-example: {position_mode: single_side}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [position_mode]
            properties:
              position_mode: {$ref: "schemas.yaml#/PositionMode"}
    responses:
      "200": {$ref: "#/responses/Mode"}

margin:
  post:
    operationId: positions.adjust_margin
    summary: Add margin to an isolated position, or take some out.
    x-source: sieblyio/htx-api, GoCryptoTrader, and HTX's C# and Go SDKs.
    x-effect: write
    x-rate-limit: trade
    x-lookup: positions.open
    x-example: {contract_code: BTC-USDT, position_side: long, type: add, amount: "25.5"}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [contract_code, position_side, type, amount]
            properties:
              contract_code: {$ref: "schemas.yaml#/ContractCode"}
              position_side: {$ref: "v5_schemas.yaml#/PositionSide"}
              type:
                title: MarginAdjustment
                type: string
                description: Which way the margin moves.
                enum: [add, reduce]
              amount: {$ref: "v5_schemas.yaml#/PositiveAmount", description: How much margin to move.}
              currency: {type: string, description: "The margin's currency, such as USDT."}
    responses:
      "200":
        description: Nothing. The sources show both null and an empty object.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: "null"}
            example: {data: null}

risk_limit:
  get:
    operationId: positions.risk_limit
    summary: Get the risk limits that now apply to your positions.
    x-source: HTX.Net, GoCryptoTrader and sieblyio/htx-api.
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: BTC-USDT, margin_mode: cross}
    parameters:
      - {name: contract_code, in: query, schema: {$ref: "schemas.yaml#/ContractCode"}}
      - {name: margin_mode, in: query, schema: {$ref: "schemas.yaml#/MarginMode"}}
      - {name: position_side, in: query, schema: {$ref: "v5_schemas.yaml#/PositionSide"}}
    responses:
      "200": {$ref: "#/responses/RiskLimits"}

risk_limit_tiers:
  get:
    operationId: positions.risk_limit_tiers
    summary: List your account's risk-limit tiers for a contract.
    x-source: HTX's Java and C# SDKs, GoCryptoTrader and sieblyio/htx-api.
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: BTC-USDT, margin_mode: cross}
    parameters:
      - {name: contract_code, in: query, required: true, schema: {$ref: "schemas.yaml#/ContractCode"}}
      - {name: margin_mode, in: query, schema: {$ref: "schemas.yaml#/MarginMode"}}
    responses:
      "200": {$ref: "#/responses/RiskLimits"}

responses:
  Mode:
    description: The mode in force.
    content:
      application/json:
        schema:
          type: object
          properties:
            data: {$ref: "#/PositionModeSetting"}
        example:
          data: {position_mode: single_side}
  RiskLimits:
    description: The limits.
    content:
      application/json:
        schema:
          type: object
          properties:
            data: {type: array, items: {$ref: "#/schemas/PositionRiskLimit"}}
        example:
          data:
            - {contract_code: BTC-USDT, margin_mode: cross, max_lever: "75", min_volume: "0",
               max_volume: "12000", volume_unit: cont, maintenance_margin_rate: "0.0045"}

Position:
  type: object
  description: An open position.
  required: [contract_code, margin_mode, position_side, direction, volume, available, open_avg_price]
  properties:
    contract_code: {type: string}
    contract_type: {$ref: "schemas.yaml#/ContractType"}
    margin_mode: {$ref: "schemas.yaml#/MarginMode"}
    position_side: {$ref: "v5_schemas.yaml#/PositionSide"}
    direction: {$ref: "schemas.yaml#/Side", description: "BUY for a long position, SELL for a short one."}
    volume: {$ref: "v5_schemas.yaml#/Amount", description: The size in contracts.}
    available: {$ref: "v5_schemas.yaml#/Amount", description: The contracts that are free to close.}
    open_avg_price: {$ref: "v5_schemas.yaml#/Amount", description: The average entry price.}
    mark_price: {$ref: "v5_schemas.yaml#/Amount"}
    last_price: {$ref: "v5_schemas.yaml#/Amount"}
    liquidation_price: {$ref: "v5_schemas.yaml#/Amount", description: "An estimate, which can be negative."}
    lever_rate: {type: [integer, string], description: The leverage.}
    adl_risk_percent:
      type: [integer, string]
      description: The risk of auto-deleveraging, as a rank from 1 (least) to 5.
    margin: {$ref: "v5_schemas.yaml#/Amount", description: The position's margin. Known from ccxt 4.5.98.}
    initial_margin: {$ref: "v5_schemas.yaml#/Amount"}
    maintenance_margin: {$ref: "v5_schemas.yaml#/Amount"}
    margin_rate: {$ref: "v5_schemas.yaml#/Amount", description: The margin ratio.}
    margin_currency: {type: string}
    profit_unreal: {$ref: "v5_schemas.yaml#/Amount", description: The unrealised profit.}
    profit_rate:
      $ref: "v5_schemas.yaml#/Amount"
      description: The unrealised profit as a fraction of the margin.
    symbol: {type: string, description: The base coin. Only in streams.}
    position_mode: {$ref: "schemas.yaml#/PositionMode", description: Only in streams.}
    state:
      title: PositionState
      type: string
      description: Whether a position is being closed by force. Only in streams.
      enum: [normal, liq, adl]
      x-enum-varnames: [NORMAL, LIQUIDATING, ADL]
    profit: {$ref: "v5_schemas.yaml#/Amount", description: Undocumented. Only in streams.}
    fee: {$ref: "v5_schemas.yaml#/Amount", description: The fee for closing. Only in streams.}
    funding_fee: {$ref: "v5_schemas.yaml#/Amount", description: The funding so far. Only in streams.}
    total_trade_fee:
      $ref: "v5_schemas.yaml#/Amount"
      description: The trading fees so far. Only in streams, and known from ccxt 4.5.98.
    break_even_price: {$ref: "v5_schemas.yaml#/Amount", description: "Only in streams, and known from ccxt 4.5.98."}
    version: {type: integer, description: The position's revision. Only in streams.}
    created_time: {$ref: "v5_schemas.yaml#/Time"}
    updated_time: {$ref: "v5_schemas.yaml#/Time"}

Leverage:
  type: object
  description: The leverage set for a contract.
  required: [contract_code, margin_mode, lever_rate]
  properties:
    contract_code: {type: string}
    contract_type: {$ref: "schemas.yaml#/ContractType", description: Only from `positions.leverage`.}
    margin_mode: {$ref: "schemas.yaml#/MarginMode"}
    position_side:
      $ref: "v5_schemas.yaml#/PositionSide"
      description: The position that it is set for. Known from sieblyio/htx-api.
    lever_rate: {type: integer, description: The leverage.}
    available_lever:
      type: array
      items: {type: integer}
      description: What it may be set to. Only from `positions.leverage`.

PositionModeSetting:
  type: object
  description: The account's position mode.
  required: [position_mode]
  properties:
    position_mode: {$ref: "schemas.yaml#/PositionMode"}

schemas:
  PositionRiskLimit:
    type: object
    description: The leverage allowed and margin needed for positions in one range of sizes.
    required: [contract_code]
    properties:
      contract_code: {type: string}
      contract_type: {$ref: "schemas.yaml#/ContractType"}
      margin_mode: {$ref: "schemas.yaml#/MarginMode"}
      position_side: {$ref: "v5_schemas.yaml#/PositionSide"}
      tier: {type: string, format: int64, description: "The tier's number, in the list of tiers."}
      max_lever: {$ref: "v5_schemas.yaml#/Amount", description: The highest leverage.}
      maintenance_margin_rate: {$ref: "v5_schemas.yaml#/Amount"}
      min_volume: {$ref: "v5_schemas.yaml#/Amount", description: Where the range starts.}
      max_volume: {$ref: "v5_schemas.yaml#/Amount", description: Where the range ends.}
      volume_unit: {type: string, description: The unit of the range.}
