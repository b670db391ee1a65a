# HTX asks for a signature on these, though they are the same for every account.
risk_limits:
  get:
    operationId: market.risk_limits
    summary: List the tiers that limit leverage by the size of a position.
    description: This call needs a key.
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "v5_schemas.yaml#/parameters/contract_code"
      - name: contract_type
        in: query
        description: Only contracts of this type.
        schema: {$ref: "schemas.yaml#/ContractType"}
      - $ref: "v5_schemas.yaml#/parameters/margin_mode"
      - {name: tier, in: query, description: Only this tier., schema: {type: integer}}
    responses:
      "200":
        description: The tiers.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/RiskLimitTier"}}
            example:
              data:
                - {contract_code: BTC-USDT, margin_mode: cross, tier: 1, max_lever: "125",
                   maintenance_margin_rate: "0.004", min_volume: "1", max_volume: "900"}

collateral_assets:
  get:
    operationId: market.collateral_assets
    summary: List the assets that count as collateral in multi-asset mode.
    description: This call needs a key.
    x-effect: read
    x-rate-limit: read
    x-example: {}
    responses:
      "200":
        description: The assets.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/CollateralAssets"}
            example:
              data: {multi_assets: [USDT, BTC]}

fee_currencies:
  get:
    operationId: market.fee_currencies
    summary: List the currencies that can pay trading fees.
    description: Choose one with `account.set_fee_currency`. This call needs a key.
    x-effect: read
    x-rate-limit: read
    x-example: {}
    responses:
      "200":
        description: The currencies.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/FeeCurrencies"}
            example:
              data: {currency: [TRX]}

RiskLimitTier:
  type: object
  description: The leverage and margin that apply to a range of position sizes.
  required: [contract_code, margin_mode, tier, max_lever, maintenance_margin_rate, min_volume, max_volume]
  properties:
    contract_code: {type: string}
    contract_type: {$ref: "schemas.yaml#/ContractType"}
    margin_mode: {$ref: "schemas.yaml#/MarginMode"}
    tier: {type: [integer, string], description: "The tier's number, from 1 for the smallest positions."}
    max_lever: {$ref: "v5_schemas.yaml#/Amount", description: The highest leverage.}
    maintenance_margin_rate: {$ref: "v5_schemas.yaml#/Amount"}
    min_volume: {$ref: "v5_schemas.yaml#/Amount", description: The smallest position of the tier.}
    max_volume: {$ref: "v5_schemas.yaml#/Amount", description: The largest position of the tier.}
    volume_unit:
      type: string
      description: >-
        The unit of the two sizes, which are contracts where it is absent. Known from sieblyio/htx-api.

CollateralAssets:
  type: object
  description: The assets that count as collateral in multi-asset mode.
  properties:
    multi_assets: {type: array, items: {type: string}}

FeeCurrencies:
  type: object
  description: The currencies that can pay trading fees.
  properties:
    currency: {type: array, items: {type: string}}
