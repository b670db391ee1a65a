# Public v1 tables and statistics. A class starts with V1 where v5 covers the same subject.
funding_rate:
  get:
    operationId: reference.funding_rate
    summary: Get a swap's current funding rate.
    description: The v5 call is `market.funding_rate`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/swap"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/V1FundingRate"}
            example:
              data:
                {symbol: BTC, contract_code: BTC-USDT, fee_asset: USDT, funding_rate: "0.000082",
                 funding_time: "1714579200000"}

funding_rates:
  get:
    operationId: reference.funding_rates
    summary: Get the current funding rate of every swap, or of one.
    description: The v5 call is `market.funding_rate`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {}
    parameters:
      - $ref: "market.yaml#/parameters/any_contract"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/V1FundingRate"}}
            example:
              data:
                - {symbol: BTC, contract_code: BTC-USDT, fee_asset: USDT, funding_rate: "0.000082",
                   funding_time: "1714579200000"}

funding_history:
  get:
    operationId: reference.funding_history
    summary: List a swap's past funding rates.
    description: The v5 call is `market.funding_history`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-paging:
      {style: page, param: page_index, size: page_size, rows: data, pages: total_page,
       key: funding_time}
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/swap"
      - $ref: "#/parameters/page_index"
      - $ref: "#/parameters/page_size"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/V1FundingPage"}
            example:
              data:
                {total_page: 1, current_page: 1, total_size: 1, data: [{symbol: BTC,
                 contract_code: BTC-USDT, fee_asset: USDT, funding_rate: "0.000075",
                 funding_time: "1714550400000", avg_premium_index: "0.000031"}]}

liquidations:
  get:
    operationId: reference.liquidations
    summary: List the liquidations of the last 90 days.
    description: >-
      It replaces `/linear-swap-api/v1/swap_liquidation_orders`. HTX gives the longest range of one call
      as both 2 and 48 hours; paging keeps to 2. The v5 call is `market.liquidations`.
    security: []
    x-effect: read
    x-envelope: v3
    x-rate-limit: public
    x-requires: [{any: [contract, pair]}]
    x-paging:
      style: cursor
      param: from_id
      cursor: query_id
      key: query_id
      order: descending
      fixed: {direct: prev}
      window: {start: start_time, end: end_time, hours: 2}
    x-example: {contract: BTC-USDT}
    parameters:
      - name: contract
        in: query
        description: The contract. It overrides `pair`.
        schema: {$ref: "schemas.yaml#/ContractCode"}
      - $ref: "market.yaml#/parameters/pair"
      - name: trade_type
        in: query
        required: true
        description: Which kind of order to list.
        schema: {$ref: "#/schemas/V1LiquidationFilter", default: 0}
      - $ref: "#/parameters/start_time"
      - $ref: "#/parameters/end_time"
      - $ref: "#/parameters/direct"
      - $ref: "#/parameters/from_id"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/V1Liquidation"}}
            example:
              data:
                - {query_id: 7301, symbol: BTC, contract_code: BTC-USDT, pair: BTC-USDT,
                   business_type: swap, direction: sell, offset: close, price: 60120.5, volume: 40,
                   amount: 0.04, trade_turnover: 2404.82, created_at: 1714550400000}

settlements:
  get:
    operationId: reference.settlements
    summary: List a contract's settlements and deliveries of the last 90 days.
    description: The v5 call is `market.settlements`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-paging:
      {style: page, param: page_index, size: page_size, rows: settlement_record, pages: total_page,
       key: [contract_code, settlement_time]}
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "#/parameters/contract"
      - $ref: "#/parameters/start_time"
      - $ref: "#/parameters/end_time"
      - $ref: "#/parameters/page_index"
      - $ref: "#/parameters/page_size"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/V1SettlementPage"}
            example:
              data:
                {total_page: 1, current_page: 1, total_size: 1, settlement_record: [{symbol: BTC,
                 contract_code: BTC-USDT, pair: BTC-USDT, business_type: swap,
                 settlement_time: 1714550400000, settlement_price: 61307.2, settlement_type: settlement,
                 clawback_ratio: 0}]}

estimated_settlement_price:
  get:
    operationId: reference.estimated_settlement_price
    summary: Get the price at which contracts are expected to settle or deliver.
    description: The v5 call is `market.estimated_settlement_price`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/any_contract"
      - $ref: "market.yaml#/parameters/pair"
      - $ref: "market.yaml#/parameters/contract_type"
      - $ref: "market.yaml#/parameters/business_type"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/V1EstimatedSettlement"}}
            example:
              data:
                - {contract_code: BTC-USDT, pair: BTC-USDT, business_type: swap, contract_type: swap,
                   settlement_type: settlement, estimated_settlement_price: 61307.2}

top_trader_accounts:
  get:
    operationId: reference.top_trader_accounts
    summary: Get the shares of top traders' accounts that are long and short.
    description: The v5 call is `market.top_trader_accounts`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT, period: 60min}
    parameters:
      - $ref: "#/parameters/ratio_contract"
      - $ref: "#/parameters/ratio_period"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/V1TopTraderRatios"}
            example:
              data:
                {symbol: BTC, contract_code: BTC-USDT, pair: BTC-USDT, business_type: swap,
                 list: [{buy_ratio: 0.56, sell_ratio: 0.41, locked_ratio: 0.03, ts: 1714550400000}]}

top_trader_positions:
  get:
    operationId: reference.top_trader_positions
    summary: Get the shares of top traders' positions that are long and short.
    description: The v5 call is `market.top_trader_positions`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT, period: 60min}
    parameters:
      - $ref: "#/parameters/ratio_contract"
      - $ref: "#/parameters/ratio_period"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/V1TopTraderRatios"}
            example:
              data:
                {symbol: BTC, contract_code: BTC-USDT, pair: BTC-USDT, business_type: swap,
                 list: [{buy_ratio: 0.52, sell_ratio: 0.48, ts: 1714550400000}]}

price_limits:
  get:
    operationId: reference.price_limits
    summary: Get the highest price to buy at and the lowest to sell at.
    description: The v5 call is `market.price_limits`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/any_contract"
      - $ref: "market.yaml#/parameters/pair"
      - $ref: "market.yaml#/parameters/contract_type"
      - $ref: "market.yaml#/parameters/business_type"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/V1PriceLimit"}}
            example:
              data:
                - {symbol: BTC, contract_code: BTC-USDT, pair: BTC-USDT, business_type: swap,
                   contract_type: swap, high_limit: 63760.1, low_limit: 58855.6}

open_interest:
  get:
    operationId: reference.open_interest
    summary: Get open interest, and the volume over 24 hours.
    description: The v5 call is `market.open_interest`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/any_contract"
      - $ref: "market.yaml#/parameters/pair"
      - $ref: "market.yaml#/parameters/contract_type"
      - $ref: "market.yaml#/parameters/business_type"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/V1OpenInterest"}}
            example:
              data:
                - {symbol: BTC, contract_code: BTC-USDT, pair: BTC-USDT, business_type: swap,
                   contract_type: swap, volume: 52000, amount: 52, value: 3188146, trade_volume: 840200,
                   trade_amount: 840.2, trade_turnover: 51252200}

open_interest_history:
  get:
    operationId: reference.open_interest_history
    summary: Get a contract's open interest over time.
    description: >-
      Name the contract by its code, or by pair and type. The v5 call `market.open_interest` gives the
      current figure.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: market
    x-requires: [{any: [contract_code, pair]}, {any: [contract_code, contract_type]}]
    x-example: {contract_code: BTC-USDT, period: 60min, amount_type: 1}
    parameters:
      - name: contract_code
        in: query
        description: The contract. It overrides `pair` and `contract_type`.
        schema: {$ref: "schemas.yaml#/ContractCode"}
      - $ref: "market.yaml#/parameters/pair"
      - $ref: "market.yaml#/parameters/contract_type"
      - name: period
        in: query
        required: true
        description: The time between points.
        schema: {$ref: "#/schemas/V1OpenInterestPeriod"}
      - name: amount_type
        in: query
        required: true
        description: The unit of `volume` in the reply.
        schema: {$ref: "#/schemas/V1OpenInterestUnit"}
      - name: size
        in: query
        description: How many points.
        schema: {type: integer, minimum: 1, maximum: 200, default: 48}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/V1OpenInterestHistory"}
            example:
              data:
                {symbol: BTC, contract_code: BTC-USDT, pair: BTC-USDT, business_type: swap,
                 contract_type: swap, tick: [{volume: 52000, amount_type: 1, value: 3188146,
                 ts: 1714550400000}]}

margin_tiers_isolated:
  get:
    operationId: reference.margin_tiers_isolated
    summary: Get how much of a balance may be used as isolated margin, at each leverage.
    description: For the tiers of v5, see `market.risk_limits`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/any_contract"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/V1MarginSchedule"}}
            example:
              data:
                - {symbol: BTC, contract_code: BTC-USDT, margin_mode: isolated, margin_account: BTC-USDT,
                   list: [{lever_rate: 10, ladders: [{min_margin_balance: 0, max_margin_balance: 400000,
                   min_margin_available: 0, max_margin_available: 400000}]}]}

margin_tiers_cross:
  get:
    operationId: reference.margin_tiers_cross
    summary: Get how much of a balance may be used as cross margin, at each leverage.
    description: For the tiers of v5, see `market.risk_limits`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/any_contract"
      - $ref: "market.yaml#/parameters/pair"
      - $ref: "market.yaml#/parameters/contract_type"
      - $ref: "market.yaml#/parameters/business_type"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/V1MarginSchedule"}}
            example:
              data:
                - {symbol: BTC, contract_code: BTC-USDT, margin_mode: cross, margin_account: USDT,
                   list: [{lever_rate: 10, ladders: [{min_margin_balance: 0, max_margin_balance: 400000,
                   min_margin_available: 0, max_margin_available: 400000}]}]}

adjustment_factors_isolated:
  get:
    operationId: reference.adjustment_factors_isolated
    summary: Get the adjustment factors of isolated margin, by leverage and size of position.
    description: For the tiers of v5, see `market.risk_limits`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/any_contract"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/V1AdjustmentSchedule"}}
            example:
              data:
                - {symbol: BTC, contract_code: BTC-USDT, margin_mode: isolated, list: [{lever_rate: 10,
                   ladders: [{ladder: 0, min_size: 0, max_size: 4999, adjust_factor: 0.06}]}]}

adjustment_factors_cross:
  get:
    operationId: reference.adjustment_factors_cross
    summary: Get the adjustment factors of cross margin, by leverage and size of position.
    description: For the tiers of v5, see `market.risk_limits`.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/any_contract"
      - $ref: "market.yaml#/parameters/pair"
      - $ref: "market.yaml#/parameters/contract_type"
      - $ref: "market.yaml#/parameters/business_type"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/V1AdjustmentSchedule"}}
            example:
              data:
                - {symbol: BTC, contract_code: BTC-USDT, margin_mode: cross, list: [{lever_rate: 10,
                   ladders: [{ladder: 0, min_size: 0, max_size: 4999, adjust_factor: 0.06}]}]}

state_isolated:
  get:
    operationId: reference.state_isolated
    summary: Find out which orders and transfers each isolated account allows now.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/any_contract"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/IsolatedState"}}
            example:
              data:
                - {symbol: BTC, contract_code: BTC-USDT, margin_mode: isolated, margin_account: BTC-USDT,
                   open: 0, close: 1, cancel: 1, transfer_in: 1, transfer_out: 1, master_transfer_sub: 1,
                   sub_transfer_master: 1, master_transfer_sub_inner_in: 1,
                   master_transfer_sub_inner_out: 1, sub_transfer_master_inner_in: 1,
                   sub_transfer_master_inner_out: 1, transfer_inner_in: 1, transfer_inner_out: 1}

trade_state_cross:
  get:
    operationId: reference.trade_state_cross
    summary: Find out which orders each contract allows now on cross margin.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: [public, read]
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/any_contract"
      - $ref: "market.yaml#/parameters/pair"
      - $ref: "market.yaml#/parameters/contract_type"
      - $ref: "market.yaml#/parameters/business_type"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/CrossTradeState"}}
            example:
              data:
                - {symbol: BTC, contract_code: BTC-USDT, pair: BTC-USDT, business_type: swap,
                   contract_type: swap, margin_mode: cross, margin_account: USDT, open: 0, close: 1,
                   cancel: 1}

transfer_state_cross:
  get:
    operationId: reference.transfer_state_cross
    summary: Find out which transfers the cross account allows now.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: [public, read]
    x-example: {margin_account: USDT}
    parameters:
      - name: margin_account
        in: query
        description: Only this account. USDT is the only one so far.
        schema: {type: string, minLength: 1}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/TransferState"}}
            example:
              data:
                - {margin_mode: cross, margin_account: USDT, transfer_in: 1, transfer_out: 1,
                   master_transfer_sub: 1, sub_transfer_master: 1, master_transfer_sub_inner_in: 1,
                   master_transfer_sub_inner_out: 1, sub_transfer_master_inner_in: 1,
                   sub_transfer_master_inner_out: 1, transfer_inner_in: 1, transfer_inner_out: 1}

insurance_fund:
  get:
    operationId: reference.insurance_fund
    summary: Get the insurance fund of all products together, valued in USDT.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: [public, read]
    x-example: {}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/InsuranceFund"}
            example:
              data:
                {insurance_fund: 281400950.25, quote_currency: USDT}

insurance_fund_history:
  get:
    operationId: reference.insurance_fund_history
    summary: List the insurance fund's balance by day.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: [public, read]
    x-paging:
      style: cursor
      param: from_id
      cursor: query_id
      key: query_id
      order: descending
      fixed: {direct: prev}
      size: limit
    x-example: {limit: 10}
    parameters:
      - $ref: "#/parameters/start_time"
      - $ref: "#/parameters/end_time"
      - $ref: "#/parameters/direct"
      - $ref: "#/parameters/from_id"
      - name: limit
        in: query
        description: How many days.
        schema: {type: integer, minimum: 1, maximum: 100, default: 10}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/InsuranceFundDay"}}
            example:
              data:
                - {query_id: 412, date: "2024-05-01", insurance_fund: 281400950.25}

contract_rules:
  get:
    operationId: reference.contract_rules
    summary: Get each pair's limits on leverage, orders, positions, prices and funding.
    description: HTX allows 20 calls in 2 seconds.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: [public, twenty-in-two-seconds]
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "market.yaml#/parameters/any_contract"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/ContractRules"}}
            example:
              data:
                - {contract_code: BTC-USDT, mode_type: 2, swap_delivery_type: 1, instrument_type: [0],
                   min_level: "1", max_level: "100", settle_period: 8, funding_rate_cap: "0.004",
                   funding_rate_floor: "-0.004", price_ticks: [{business_type: 1, price: "0.1"}],
                   order_limits: [{instrument_type: 0, open: "150000", close: "300000"}],
                   contract_infos: [{contract_code: BTC-USDT, instrument_type: 0, contract_status: 1}]}

parameters:
  contract:
    name: contract_code
    in: query
    required: true
    description: A swap such as BTC-USDT, or a future such as BTC-USDT-260626.
    schema: {$ref: "schemas.yaml#/ContractCode"}
  ratio_contract:
    name: contract_code
    in: query
    required: true
    description: A swap such as BTC-USDT, or all of a pair's futures, as in BTC-USDT-FUTURES.
    schema: {$ref: "schemas.yaml#/ContractCode"}
  ratio_period:
    name: period
    in: query
    required: true
    description: The time between points.
    schema: {$ref: "#/schemas/V1RatioPeriod"}
  start_time:
    name: start_time
    in: query
    description: The start of the range.
    schema: {$ref: "schemas.yaml#/Millis"}
  end_time:
    name: end_time
    in: query
    description: The end of the range. Now, if left out.
    schema: {$ref: "schemas.yaml#/Millis"}
  direct:
    name: direct
    in: query
    description: Which way to read from `from_id`.
    schema: {$ref: "schemas.yaml#/PageDirection"}
  from_id:
    name: from_id
    in: query
    description: The `query_id` to continue from.
    schema: {type: integer}
  page_index:
    name: page_index
    in: query
    description: The page.
    schema: {type: integer, minimum: 1, default: 1}
  page_size:
    name: page_size
    in: query
    description: The rows on a page.
    schema: {type: integer, minimum: 1, maximum: 50, default: 20}

schemas:
  # The samples give these retired fields as the text "null".
  RetiredRate: {type: [string, "null"], format: decimal, x-parse: unless_null}
  RetiredTime: {type: [string, "null"], format: unix-millis, x-parse: unless_null}

  V1LiquidationFilter:
    type: integer
    description: A kind of order. BUY and SELL are for one-way mode.
    enum: [0, 1, 2, 3, 4, 5, 6, 17, 18]
    x-enum-varnames: [ALL, OPEN_LONG, OPEN_SHORT, CLOSE_SHORT, CLOSE_LONG, LIQUIDATE_LONG, LIQUIDATE_SHORT,
                      BUY, SELL]

  V1SettlementType:
    type: string
    description: A periodic settlement, or a future's final delivery.
    enum: [settlement, delivery]

  V1RatioPeriod:
    type: string
    description: The time between long and short ratios.
    enum: [5min, 15min, 30min, 60min, 4hour, 1day]
    x-enum-varnames: [MINUTE_5, MINUTE_15, MINUTE_30, MINUTE_60, HOUR_4, DAY_1]

  V1OpenInterestPeriod:
    type: string
    description: The time between figures of open interest.
    enum: [60min, 4hour, 12hour, 1day]
    x-enum-varnames: [MINUTE_60, HOUR_4, HOUR_12, DAY_1]

  V1OpenInterestUnit:
    type: integer
    description: What open interest is counted in.
    enum: [1, 2]
    x-enum-varnames: [CONTRACTS, COINS]

  RuleMarginModes:
    type: integer
    description: The margin modes that a pair allows.
    enum: [1, 2, 3]
    x-enum-varnames: [ISOLATED, BOTH, CROSS]

  RuleProducts:
    type: integer
    description: The products that a rule covers.
    enum: [1, 2, 3]
    x-enum-varnames: [SWAP, FUTURES, BOTH]

  RuleContractType:
    type: integer
    description: A swap, or a future by its delivery.
    enum: [0, 1, 2, 3, 4]
    x-enum-varnames: [SWAP, THIS_WEEK, NEXT_WEEK, QUARTER, NEXT_QUARTER]

  V1FundingRate:
    description: A swap's funding for this period.
    type: object
    required: [symbol, contract_code, fee_asset]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      fee_asset: {type: string, description: The currency that funding is paid in.}
      funding_time: {$ref: "schemas.yaml#/MillisText"}
      settlement_time: {$ref: "schemas.yaml#/MillisText", description: When it is paid. Only in streams.}
      funding_rate: {type: string, format: decimal, description: Updated each minute.}
      estimated_rate: {$ref: "#/schemas/RetiredRate", description: HTX no longer fills this.}
      next_funding_time: {$ref: "#/schemas/RetiredTime", description: HTX no longer fills this.}

  V1PastFunding:
    description: A swap's funding for a past period.
    type: object
    required: [symbol, contract_code, fee_asset, funding_rate, avg_premium_index]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      fee_asset: {type: string, description: The currency that funding is paid in.}
      funding_time: {$ref: "schemas.yaml#/MillisText"}
      funding_rate: {type: string, format: decimal}
      avg_premium_index: {type: string, format: decimal}
      realized_rate: {$ref: "#/schemas/RetiredRate", description: HTX no longer fills this.}

  V1FundingPage:
    description: A page of past funding rates.
    type: object
    required: [total_page, current_page, total_size]
    properties:
      total_page: {type: integer}
      current_page: {type: integer}
      total_size: {type: integer, description: The rows on all pages.}
      data: {type: array, items: {$ref: "#/schemas/V1PastFunding"}}

  V1Liquidation:
    description: An order that closed a position by force.
    type: object
    required: [contract_code, symbol, pair, business_type, direction, offset, price, volume,
               amount, trade_turnover]
    properties:
      query_id: {type: integer, description: "The cursor for `from_id`. Not in streams."}
      contract_code: {type: string}
      contract_type: {$ref: "schemas.yaml#/ContractType", description: Only in streams.}
      symbol: {type: string}
      pair: {type: string}
      business_type: {$ref: "schemas.yaml#/BusinessType"}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      created_at: {$ref: "schemas.yaml#/Millis"}
      direction: {$ref: "schemas.yaml#/Side"}
      offset: {$ref: "legacy/schemas.yaml#/Offset"}
      price: {type: number, description: The bankruptcy price.}
      volume: {type: number, description: The size in contracts.}
      amount: {type: number, description: The size in coins.}
      trade_turnover: {type: number, description: The size in the quote currency.}

  V1Settlement:
    description: A past settlement or delivery.
    type: object
    required: [symbol, contract_code, pair, business_type, settlement_price, settlement_type,
               clawback_ratio]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      pair: {type: string}
      business_type: {$ref: "schemas.yaml#/BusinessType"}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      settlement_time: {$ref: "schemas.yaml#/Millis"}
      settlement_price: {type: number}
      settlement_type: {$ref: "#/schemas/V1SettlementType"}
      clawback_ratio: {type: number, description: The share of profits taken to cover losses.}

  V1SettlementPage:
    description: A page of settlements.
    type: object
    required: [total_page, current_page, total_size]
    properties:
      total_page: {type: integer}
      current_page: {type: integer}
      total_size: {type: integer, description: The rows on all pages.}
      settlement_record: {type: array, items: {$ref: "#/schemas/V1Settlement"}}

  V1EstimatedSettlement:
    description: A contract's coming settlement or delivery.
    type: object
    required: [contract_code, pair, business_type, contract_type, settlement_type]
    properties:
      contract_code: {type: string}
      pair: {type: string}
      business_type: {$ref: "schemas.yaml#/BusinessType"}
      contract_type: {$ref: "schemas.yaml#/ContractType"}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      settlement_type: {$ref: "#/schemas/V1SettlementType"}
      estimated_settlement_price:
        type: number
        description: Given only in the last 10 minutes, and refreshed every 6 seconds.

  V1TopTraderRatios:
    description: How top traders have leaned over time.
    type: object
    required: [symbol, contract_code, pair, business_type]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      pair: {type: string}
      business_type: {$ref: "schemas.yaml#/BusinessType"}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      list: {type: array, items: {$ref: "#/schemas/V1TopTraderRatio"}, x-name: points}

  V1TopTraderRatio:
    description: How top traders leaned at one time.
    type: object
    required: [buy_ratio, sell_ratio]
    properties:
      ts: {$ref: "schemas.yaml#/Millis"}
      buy_ratio: {type: number, description: The share that is net long.}
      sell_ratio: {type: number, description: The share that is net short.}
      locked_ratio: {type: number, description: The share that is evenly hedged. Only for accounts.}

  V1PriceLimit:
    description: The prices that orders must keep within.
    type: object
    required: [symbol, contract_code, pair, business_type, contract_type, high_limit, low_limit]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      pair: {type: string}
      business_type: {$ref: "schemas.yaml#/BusinessType"}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      contract_type: {$ref: "schemas.yaml#/ContractType"}
      high_limit: {type: number, description: The highest price to buy at.}
      low_limit: {type: number, description: The lowest price to sell at.}

  V1OpenInterest:
    description: Open interest and volume, each counting both sides.
    type: object
    required: [symbol, contract_code, pair, business_type, contract_type, volume, amount, value,
               trade_volume, trade_amount, trade_turnover]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      pair: {type: string}
      business_type: {$ref: "schemas.yaml#/BusinessType"}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      contract_type: {$ref: "schemas.yaml#/ContractType"}
      volume: {type: number, description: Open interest in contracts.}
      amount: {type: number, description: Open interest in coins.}
      value: {type: number, description: Open interest in the quote currency.}
      trade_volume: {type: number, description: Contracts traded in 24 hours.}
      trade_amount: {type: number, description: Coins traded in 24 hours.}
      trade_turnover: {type: number, description: Quote currency traded in 24 hours.}

  V1OpenInterestHistory:
    description: A contract's open interest over time.
    type: object
    required: [symbol, contract_code, pair, business_type, contract_type]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      pair: {type: string}
      business_type: {$ref: "schemas.yaml#/BusinessType"}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      contract_type: {$ref: "schemas.yaml#/ContractType"}
      tick:
        type: array
        items: {$ref: "#/schemas/V1OpenInterestPoint"}
        x-name: points
        description: Newest first.

  V1OpenInterestPoint:
    description: Open interest at one time.
    type: object
    required: [volume, amount_type, value]
    properties:
      ts: {$ref: "schemas.yaml#/Millis"}
      volume: {type: [number, string], description: "In the unit that `amount_type` names."}
      amount_type: {$ref: "#/schemas/V1OpenInterestUnit"}
      value: {type: [number, string], description: In the quote currency.}

  V1MarginSchedule:
    description: A contract's margin tiers.
    type: object
    required: [symbol, contract_code, margin_mode, margin_account]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      margin_mode: {$ref: "schemas.yaml#/MarginMode"}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      pair: {type: string, description: Only for cross margin.}
      contract_type: {$ref: "schemas.yaml#/ContractType", description: Only for cross margin.}
      business_type: {$ref: "schemas.yaml#/BusinessType", description: Only for cross margin.}
      margin_account: {type: string, description: "USDT for cross margin, else the contract."}
      list: {type: array, items: {$ref: "#/schemas/V1MarginLadder"}, x-name: leverages}

  V1MarginLadder:
    description: The margin tiers at one leverage.
    type: object
    required: [lever_rate]
    properties:
      lever_rate: {type: integer}
      ladders: {type: array, items: {$ref: "#/schemas/V1MarginTier"}}

  V1MarginTier:
    description: A range of balances, and the margin that they make available.
    type: object
    required: [min_margin_balance, min_margin_available]
    properties:
      min_margin_balance: {type: number, description: Inclusive.}
      max_margin_balance: {type: number, description: Exclusive. None in the top tier.}
      min_margin_available: {type: number, description: Inclusive.}
      max_margin_available: {type: number, description: Exclusive. None in the top tier.}

  V1AdjustmentSchedule:
    description: A contract's adjustment factors.
    type: object
    required: [symbol, contract_code, margin_mode]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      margin_mode: {$ref: "schemas.yaml#/MarginMode"}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      pair: {type: string, description: Only for cross margin.}
      contract_type: {$ref: "schemas.yaml#/ContractType", description: Only for cross margin.}
      business_type: {$ref: "schemas.yaml#/BusinessType", description: Only for cross margin.}
      list: {type: array, items: {$ref: "#/schemas/V1AdjustmentLadder"}, x-name: leverages}

  V1AdjustmentLadder:
    description: The adjustment factors at one leverage.
    type: object
    required: [lever_rate]
    properties:
      lever_rate: {type: number}
      ladders: {type: array, items: {$ref: "#/schemas/V1AdjustmentTier"}}

  V1AdjustmentTier:
    description: The adjustment factor for a range of net positions.
    type: object
    required: [ladder, min_size, adjust_factor]
    properties:
      ladder: {type: integer, description: "The tier's number, from 0."}
      min_size: {type: number, description: In contracts.}
      max_size: {type: number, description: In contracts. None in the top tier.}
      adjust_factor: {type: number, description: What is taken off the margin ratio to decide on liquidation.}

  TransferState:
    description: Which transfers a margin account allows now.
    type: object
    required: [margin_mode, margin_account, transfer_in, transfer_out, master_transfer_sub,
               sub_transfer_master, master_transfer_sub_inner_in, master_transfer_sub_inner_out,
               sub_transfer_master_inner_in, sub_transfer_master_inner_out, transfer_inner_in,
               transfer_inner_out]
    properties:
      margin_mode: {$ref: "schemas.yaml#/MarginMode"}
      margin_account: {type: string, description: "USDT for cross margin, else the contract."}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      transfer_in: {$ref: "legacy/schemas.yaml#/Flag", description: Into this account.}
      transfer_out: {$ref: "legacy/schemas.yaml#/Flag", description: Out of this account.}
      master_transfer_sub:
        $ref: "legacy/schemas.yaml#/Flag"
        description: From the main account to a sub-account.
      sub_transfer_master:
        $ref: "legacy/schemas.yaml#/Flag"
        description: From a sub-account to the main account.
      master_transfer_sub_inner_in:
        $ref: "legacy/schemas.yaml#/Flag"
        description: Main to sub-account, in from another margin account.
      master_transfer_sub_inner_out:
        $ref: "legacy/schemas.yaml#/Flag"
        description: Main to sub-account, out to another margin account.
      sub_transfer_master_inner_in:
        $ref: "legacy/schemas.yaml#/Flag"
        description: Sub-account to main, in from another margin account.
      sub_transfer_master_inner_out:
        $ref: "legacy/schemas.yaml#/Flag"
        description: Sub-account to main, out to another margin account.
      transfer_inner_in:
        $ref: "legacy/schemas.yaml#/Flag"
        description: In from another of the user's margin accounts.
      transfer_inner_out:
        $ref: "legacy/schemas.yaml#/Flag"
        description: Out to another of the user's margin accounts.

  IsolatedState:
    description: Which orders and transfers an isolated account allows now.
    allOf: [{$ref: "#/schemas/TransferState"}]
    type: object
    required: [symbol, contract_code, open, close, cancel]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      open: {$ref: "legacy/schemas.yaml#/Flag", description: Whether positions may be opened.}
      close: {$ref: "legacy/schemas.yaml#/Flag", description: Whether positions may be closed.}
      cancel: {$ref: "legacy/schemas.yaml#/Flag", description: Whether orders may be cancelled.}

  CrossTradeState:
    description: Which orders a contract allows now on cross margin.
    type: object
    required: [symbol, contract_code, pair, business_type, contract_type, margin_mode, margin_account, open,
               close, cancel]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      pair: {type: string}
      business_type: {$ref: "schemas.yaml#/BusinessType"}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      contract_type: {$ref: "schemas.yaml#/ContractType"}
      margin_mode: {$ref: "schemas.yaml#/MarginMode"}
      margin_account: {type: string, description: "USDT for cross margin, else the contract."}
      open: {$ref: "legacy/schemas.yaml#/Flag", description: Whether positions may be opened.}
      close: {$ref: "legacy/schemas.yaml#/Flag", description: Whether positions may be closed.}
      cancel: {$ref: "legacy/schemas.yaml#/Flag", description: Whether orders may be cancelled.}

  InsuranceFund:
    description: The fund that covers losses from liquidations.
    type: object
    required: [insurance_fund]
    properties:
      insurance_fund: {type: [number, string], description: Its balance.}
      quote_currency: {type: string, description: The currency that it is valued in.}

  InsuranceFundDay:
    description: The insurance fund on one day.
    type: object
    required: [query_id, date, insurance_fund]
    properties:
      query_id: {type: [integer, string], description: "The cursor for `from_id`."}
      date: {type: string, format: date, x-name: day}
      insurance_fund: {type: [number, string], description: Its balance in USDT.}

  ContractRules:
    description: The rules of a pair's swap and futures.
    type: object
    required: [contract_code, mode_type, swap_delivery_type, min_level, max_level]
    properties:
      contract_code: {type: string}
      instrument_index_code: {type: string, description: The index that it follows.}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      mode_type: {$ref: "#/schemas/RuleMarginModes"}
      swap_delivery_type: {$ref: "#/schemas/RuleProducts"}
      instrument_type:
        type: array
        items: {$ref: "#/schemas/RuleContractType"}
        description: The contracts on offer.
      min_level: {type: [integer, string], description: The least leverage.}
      max_level: {type: [integer, string], description: The greatest leverage.}
      settle_period: {type: integer, description: The hours between settlements.}
      real_time_settlement:
        $ref: "legacy/schemas.yaml#/Flag"
        description: Whether profit is settled as it is realised.
      funding_rate_cap: {type: [number, string]}
      funding_rate_floor: {type: [number, string]}
      transfer_profit_ratio: {type: number, description: The share of isolated profit that may be moved out.}
      cross_transfer_profit_ratio:
        type: number
        description: The share of cross profit that may be moved out.
      trigger_protect: {type: number, description: The threshold of price protection.}
      price_tick: {type: string, format: decimal, description: The step between prices.}
      instrument_value: {type: string, format: decimal, description: The coins in one contract.}
      price_ticks:
        type: array
        items: {$ref: "#/schemas/ProductRule"}
        description: The price step of each product.
      instrument_values:
        type: array
        items: {$ref: "#/schemas/ProductRule"}
        description: The contract size of each product.
      open_order_limit: {type: string, format: decimal, description: The largest order that opens.}
      offset_order_limit: {type: string, format: decimal, description: The largest order that closes.}
      long_position_limit: {type: string, format: decimal}
      short_position_limit: {type: string, format: decimal}
      order_limits: {type: array, items: {$ref: "#/schemas/OrderSizeRule"}}
      normal_limits:
        type: array
        items: {$ref: "#/schemas/PriceLimitRule"}
        description: The hard price limits.
      open_limits:
        type: array
        items: {$ref: "#/schemas/PriceLimitRule"}
        description: The price limits without the basis.
      trade_limits:
        type: array
        items: {$ref: "#/schemas/PriceLimitRule"}
        description: The price limits with the basis.
      contract_infos: {type: array, items: {$ref: "#/schemas/ContractDates"}}

  ProductRule:
    description: A price step or a contract size.
    type: object
    required: [business_type, price]
    properties:
      business_type: {$ref: "#/schemas/RuleProducts"}
      price: {type: string, format: decimal, description: The step or the size.}

  OrderSizeRule:
    description: The most contracts in one order.
    type: object
    required: [instrument_type, open, close]
    properties:
      instrument_type: {$ref: "#/schemas/RuleContractType"}
      open: {type: string, format: decimal}
      close: {type: string, format: decimal}
      open_after_closing:
        type: string
        format: decimal
        description: For an order that closes a position and opens the opposite one.

  PriceLimitRule:
    description: A limit on the prices of opening and closing orders.
    type: object
    required: [instrument_type, open, close]
    properties:
      instrument_type: {$ref: "#/schemas/RuleContractType"}
      open: {type: string, format: decimal}
      close: {type: string, format: decimal}

  ContractDates:
    description: One contract's status and dates.
    type: object
    required: [contract_code, instrument_type, contract_status]
    properties:
      contract_code: {type: string}
      instrument_type: {$ref: "#/schemas/RuleContractType"}
      contract_status: {$ref: "market.yaml#/schemas/ContractStatus"}
      create_date: {type: string, format: date, description: The day it was listed.}
      settlement_date: {$ref: "schemas.yaml#/MillisText", description: The next settlement.}
      delivery_date: {type: string, format: date, description: None for a swap.}
      delivery_time: {$ref: "schemas.yaml#/MillisText", description: None for a swap.}
