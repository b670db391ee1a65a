margin:
  post:
    operationId: positions.adjust_margin
    summary: Add margin to an isolated position, or take some out.
    x-source: sieblyio/htx-api, GoCryptoTrader, and HTX's C# and Go SDKs.
    x-effect: write
    x-rate-limit: trade
    x-lookup: account.bills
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
