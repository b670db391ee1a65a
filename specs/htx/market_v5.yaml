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

funding_rate:
  get:
    operationId: market.funding_rate
    summary: Get the current funding rate of up to ten swaps.
    security: []
    x-source: ccxt 4.5.98, HTX.Net and GoCryptoTrader.
    x-effect: read
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - name: contract_code
        in: query
        required: true
        description: A swap such as BTC-USDT, or up to ten joined by commas.
        schema: {type: string, minLength: 1}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/FundingRate"}}
            example:
              data:
                - {contract_code: BTC-USDT, funding_rate: "0.000071", funding_time: "1714550400000",
                   next_funding_time: "1714579200000"}

funding_history:
  get:
    operationId: market.funding_history
    summary: List a swap's past funding rates.
    security: []
    x-source: ccxt 4.5.98, HTX.Net and GoCryptoTrader.
    x-effect: read
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    x-paging:
      {style: cursor, param: from, size: limit, cursor: id, key: id, order: ascending, fixed: {direct: next}}
    parameters:
      - $ref: "#/parameters/contract"
      - $ref: "#/parameters/start_time"
      - $ref: "#/parameters/end_time"
      - $ref: "v5_schemas.yaml#/parameters/from"
      - $ref: "#/parameters/limit"
      - $ref: "v5_schemas.yaml#/parameters/direct"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/PastFundingRate"}}
            example:
              data:
                - {id: "4127", contract_code: BTC-USDT, funding_rate: "0.000064", funding_time: "1714521600000"}

open_interest:
  get:
    operationId: market.open_interest
    summary: Get a contract's open interest and recent trading.
    security: []
    x-source: ccxt 4.5.98, HTX.Net and GoCryptoTrader.
    x-effect: read
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "#/parameters/contract"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/OpenInterest"}
            example:
              data:
                {contract_code: BTC-USDT, volume: "21500400", amount: "21500.4", value: "1316899500"}

liquidations:
  get:
    operationId: market.liquidations
    summary: List the liquidations of all traders.
    security: []
    x-source: ccxt 4.5.98, GoCryptoTrader and HTX's Python SDK.
    x-effect: read
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    x-paging:
      {style: cursor, param: from, size: limit, cursor: id, key: id, order: ascending, fixed: {direct: next}}
    parameters:
      - $ref: "#/parameters/contract_filter"
      - {name: pair, in: query, schema: {$ref: "schemas.yaml#/Pair"}}
      - $ref: "#/parameters/start_time"
      - $ref: "#/parameters/end_time"
      - $ref: "v5_schemas.yaml#/parameters/from"
      - $ref: "#/parameters/limit"
      - $ref: "v5_schemas.yaml#/parameters/direct"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Liquidation"}}
            example:
              data:
                - {id: "160244071935", contract_code: BTC-USDT, side: sell, position_side: long, volume: "14",
                   bankrupt_price: "60110.5", liquidation_time: "1714550400000"}

settlements:
  get:
    operationId: market.settlements
    summary: List past settlements.
    security: []
    x-source: ccxt 4.5.98, GoCryptoTrader and HTX's Python SDK.
    x-effect: read
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    x-paging:
      {style: cursor, param: from, size: limit, cursor: id, key: id, order: ascending, fixed: {direct: next}}
    parameters:
      - $ref: "#/parameters/contract_filter"
      - $ref: "#/parameters/start_time"
      - $ref: "#/parameters/end_time"
      - $ref: "v5_schemas.yaml#/parameters/from"
      - $ref: "#/parameters/limit"
      - $ref: "v5_schemas.yaml#/parameters/direct"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Settlement"}}
            example:
              data:
                - {id: "12055", contract_code: BTC-USDT, settlement_price: "61204.318", clawback_ratio: "0",
                   settlement_time: "1714550400000"}

top_trader_accounts:
  get:
    operationId: market.top_trader_accounts
    summary: List the shares of top traders who are long and short.
    security: []
    x-source: GoCryptoTrader, and HTX's Python and Go SDKs.
    x-effect: read
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT, period: 5min}
    parameters:
      - $ref: "#/parameters/contract"
      - $ref: "#/parameters/period"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/TopTraderRatio"}}
            example:
              data:
                - {contract_code: BTC-USDT, buy_ratio: "0.57", sell_ratio: "0.43", ts: "1714550400000"}

top_trader_positions:
  get:
    operationId: market.top_trader_positions
    summary: List the long and short shares of top traders' positions.
    security: []
    x-source: GoCryptoTrader, and HTX's Python and Go SDKs.
    x-effect: read
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT, period: 5min}
    parameters:
      - $ref: "#/parameters/contract"
      - $ref: "#/parameters/period"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/TopTraderRatio"}}
            example:
              data:
                - {contract_code: BTC-USDT, buy_ratio: "0.57", sell_ratio: "0.43", ts: "1714550400000"}

estimated_settlement_price:
  get:
    operationId: market.estimated_settlement_price
    summary: Get the price at which one contract, or each, is expected to settle.
    security: []
    x-source: GoCryptoTrader and HTX's Python SDK.
    x-effect: read
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "#/parameters/contract_filter"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/EstimatedSettlement"}}
            example:
              data:
                - {contract_code: BTC-USDT, settlement_type: settlement, estimated_settlement_price: "61248.7"}

price_limits:
  get:
    operationId: market.price_limits
    summary: Get the range of order prices that one contract, or each, accepts.
    security: []
    x-source: HTX.Net and GoCryptoTrader.
    x-effect: read
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "#/parameters/contract_filter"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/PriceLimit"}}
            example:
              data:
                - {contract_code: BTC-USDT, high_limit: "64310.5", low_limit: "58190.5"}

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

parameters:
  contract: {name: contract_code, in: query, required: true, schema: {$ref: "schemas.yaml#/ContractCode"}}
  contract_filter: {name: contract_code, in: query, schema: {$ref: "schemas.yaml#/ContractCode"}}
  start_time: {name: start_time, in: query, description: The earliest time., schema: {$ref: "schemas.yaml#/Millis"}}
  end_time: {name: end_time, in: query, description: The latest time., schema: {$ref: "schemas.yaml#/Millis"}}
  limit: {name: limit, in: query, description: The most rows to return., schema: {type: integer, minimum: 1}}
  period:
    name: period
    in: query
    required: true
    description: The time between rows, such as 5min. The v1 call also takes 15min, 30min, 60min, 4hour and 1day.
    schema: {type: string, minLength: 1}

schemas:
  FundingRate:
    type: object
    description: A swap's funding rate for this period.
    required: [contract_code]
    properties:
      contract_code: {type: string}
      funding_rate: {$ref: "v5_schemas.yaml#/Amount", description: Longs pay shorts when it is positive.}
      funding_time: {$ref: "v5_schemas.yaml#/Time", description: When this period's funding is paid.}
      next_funding_time: {$ref: "v5_schemas.yaml#/Time", description: When the next period's is paid.}
      min_funding_rate: {$ref: "v5_schemas.yaml#/Amount"}
      max_funding_rate: {$ref: "v5_schemas.yaml#/Amount"}
  PastFundingRate:
    type: object
    description: The funding rate of a past period.
    required: [id, contract_code, funding_rate]
    properties:
      id: {$ref: "v5_schemas.yaml#/Id"}
      contract_code: {type: string}
      funding_rate: {$ref: "v5_schemas.yaml#/Amount"}
      funding_time: {$ref: "v5_schemas.yaml#/Time"}
  OpenInterest:
    type: object
    description: The total of a contract's open positions.
    required: [contract_code, volume, amount, value]
    properties:
      contract_code: {type: string}
      volume: {$ref: "v5_schemas.yaml#/Amount", description: Open interest in contracts.}
      amount: {$ref: "v5_schemas.yaml#/Amount", description: Open interest in the base currency.}
      value: {$ref: "v5_schemas.yaml#/Amount", description: Open interest in the quote currency.}
      trade_volume: {$ref: "v5_schemas.yaml#/Amount", description: Recent trading in contracts.}
      trade_amount: {$ref: "v5_schemas.yaml#/Amount", description: Recent trading in the base currency.}
      trade_turnover: {$ref: "v5_schemas.yaml#/Amount", description: Recent trading in the quote currency.}
  Liquidation:
    type: object
    description: An order that closed a position by force.
    required: [id, contract_code, side, volume]
    properties:
      id: {$ref: "v5_schemas.yaml#/Id"}
      contract_code: {type: string}
      side: {$ref: "schemas.yaml#/Side"}
      position_side: {$ref: "v5_schemas.yaml#/PositionSide"}
      volume: {$ref: "v5_schemas.yaml#/Amount", description: The size in contracts.}
      amount:
        $ref: "v5_schemas.yaml#/Amount"
        description: "In ccxt's sample this equals volume, and is not in coins."
      bankrupt_price:
        $ref: "v5_schemas.yaml#/Amount"
        description: The price at which the position's margin ran out.
      trade_turnover: {$ref: "v5_schemas.yaml#/Amount", description: The value in the quote currency.}
      liquidation_time: {$ref: "v5_schemas.yaml#/Time"}
  Settlement:
    type: object
    description: One settlement of a contract.
    required: [id, contract_code, settlement_price]
    properties:
      id: {$ref: "v5_schemas.yaml#/Id"}
      contract_code: {type: string}
      settlement_price: {$ref: "v5_schemas.yaml#/Amount"}
      clawback_ratio:
        $ref: "v5_schemas.yaml#/Amount"
        description: The share of profits taken to cover losses.
      settlement_time: {$ref: "v5_schemas.yaml#/Time"}
  TopTraderRatio:
    type: object
    description: How top traders leaned at one time.
    required: [contract_code]
    properties:
      contract_code: {type: string}
      buy_ratio: {$ref: "v5_schemas.yaml#/Amount", description: The long share.}
      sell_ratio: {$ref: "v5_schemas.yaml#/Amount", description: The short share.}
      ts: {$ref: "v5_schemas.yaml#/Time"}
  EstimatedSettlement:
    type: object
    description: The price at which a contract is expected to settle.
    required: [contract_code]
    properties:
      contract_code: {type: string}
      settlement_type: {type: string, description: Whether it is a settlement or a delivery.}
      estimated_settlement_price: {$ref: "v5_schemas.yaml#/Amount"}
  PriceLimit:
    type: object
    description: The range of prices that a contract accepts.
    required: [contract_code]
    properties:
      contract_code: {type: string}
      high_limit: {$ref: "v5_schemas.yaml#/Amount", description: The highest price for a buy.}
      low_limit: {$ref: "v5_schemas.yaml#/Amount", description: The lowest price for a sell.}
