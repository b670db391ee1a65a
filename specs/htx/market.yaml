# Contracts, order books, trades and price series.
contracts:
  get:
    operationId: market.contracts
    summary: List the contracts, with their size, price tick and status.
    description: Futures are listed only when `business_type` asks for them.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "#/parameters/any_contract"
      - $ref: "#/parameters/pair"
      - $ref: "#/parameters/contract_type"
      - $ref: "#/parameters/business_type"
      - name: support_margin_mode
        in: query
        description: Only contracts with exactly this support. CROSS leaves out those that allow both modes.
        schema: {$ref: "#/schemas/MarginSupport"}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Contract"}}
            example:
              data:
                - {symbol: BTC, contract_code: BTC-USDT, pair: BTC-USDT, contract_size: 0.001,
                   price_tick: 0.1, contract_status: 1, support_margin_mode: all, business_type: swap,
                   contract_type: swap, create_date: "20210315", settlement_date: "1714579200000",
                   delivery_date: "", delivery_time: ""}

order_book:
  get:
    operationId: market.order_book
    summary: Get a contract's order book.
    security: []
    x-effect: read
    x-envelope: market
    x-rate-limit: market
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "#/parameters/series"
      - name: type
        in: query
        required: true
        description: How many levels to return, and how coarsely to merge their prices.
        schema: {$ref: "#/schemas/DepthStep", default: step0}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                tick: {$ref: "#/schemas/OrderBook"}
            example:
              tick:
                {bids: [[61310.4, 820], [61309.9, 45]], asks: [[61310.5, 312], [61311.2, 96]],
                 ts: 1714550400120, id: 1714550400, mrid: 100231, version: 1714550400,
                 ch: market.BTC-USDT.depth.step0}

best_quotes:
  get:
    operationId: market.best_quotes
    summary: Get the best bid and ask of one contract, or of all.
    security: []
    x-effect: read
    x-envelope: market
    x-payload: ticks
    x-rate-limit: market
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "#/parameters/any_series"
      - $ref: "#/parameters/business_type"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                ticks: {type: array, items: {$ref: "#/schemas/BestQuote"}}
            example:
              ticks:
                - {contract_code: BTC-USDT, business_type: swap, bid: [61310.4, 820], ask: [61310.5, 312],
                   mrid: 100231, ts: 1714550400120}

ticker:
  get:
    operationId: market.ticker
    summary: Get a contract's prices for the day and its volume over 24 hours.
    security: []
    x-effect: read
    x-envelope: market
    x-rate-limit: market
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "#/parameters/series"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                tick: {$ref: "#/schemas/Ticker"}
            example:
              tick:
                {id: 1714550400, ts: 1714550400120, open: "60480", close: "61310.5", high: "61920.5",
                 low: "60115", amount: "840.2", vol: "840200", trade_turnover: "51252200", count: 9310,
                 bid: [61310.4, 820], ask: [61310.5, 312]}

tickers:
  get:
    operationId: market.tickers
    summary: Get the ticker of every contract, or of one.
    description: Refreshed every 50 ms. It replaces `/linear-swap-ex/market/detail/batch_merged`.
    security: []
    x-effect: read
    x-envelope: market
    x-payload: ticks
    x-rate-limit: market
    x-example: {}
    parameters:
      - $ref: "#/parameters/any_series"
      - $ref: "#/parameters/business_type"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                ticks: {type: array, items: {$ref: "#/schemas/ContractTicker"}}
            example:
              ticks:
                - {contract_code: BTC-USDT, business_type: swap, id: 1714550400, ts: 1714550400120,
                   open: "60480", close: "61310.5", high: "61920.5", low: "60115", amount: "840.2",
                   number_of: "840200", vol: "51252200", count: 9310, bid: [61310.4, 820], ask: [61310.5,
                   312]}

candles:
  get:
    operationId: market.candles
    summary: Get a contract's candles, from the last two years.
    description: >-
      Give `size` for the latest candles, or both times for a range. With `size`, HTX ignores the times.
    security: []
    x-effect: read
    x-envelope: market
    x-payload: data
    x-rate-limit: market
    x-requires: [{any: [size, from]}, {any: [size, to]}]
    x-example: {contract_code: BTC-USDT, period: 1min, size: 1}
    parameters:
      - $ref: "#/parameters/series"
      - $ref: "#/parameters/period"
      - name: size
        in: query
        description: How many candles.
        schema: {type: integer, minimum: 1, maximum: 2000}
      - name: from
        in: query
        x-name: start_time
        description: The start of the range.
        schema: {type: integer, format: unix-seconds}
      - name: to
        in: query
        x-name: end_time
        description: The end of the range.
        schema: {type: integer, format: unix-seconds}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Candle"}}
            example:
              data:
                - {id: 1714550340, open: 61302.1, close: 61310.5, high: 61318, low: 61299.7, amount: 1.2,
                   vol: 1200, trade_turnover: 73570.8, count: 14}

mark_price_candles:
  get:
    operationId: market.mark_price_candles
    summary: Get candles of a contract's mark price.
    description: Their volumes and counts are always 0.
    security: []
    x-effect: read
    x-envelope: market
    x-payload: data
    x-rate-limit: market
    x-example: {contract_code: BTC-USDT, period: 1min, size: 1}
    parameters:
      - $ref: "#/parameters/series"
      - $ref: "#/parameters/period"
      - $ref: "#/parameters/points"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Candle"}}
            example:
              data:
                - {id: 1714550340, open: "61302.18", close: "61308.21", high: "61308.21", low: "61302.18",
                   amount: "0", vol: "0", trade_turnover: "0", count: "0"}

premium_index_candles:
  get:
    operationId: market.premium_index_candles
    summary: Get candles of a swap's premium index.
    description: Their volumes and counts are always 0.
    security: []
    x-effect: read
    x-envelope: market
    x-payload: data
    x-rate-limit: market
    x-example: {contract_code: BTC-USDT, period: 1min, size: 1}
    parameters:
      - $ref: "#/parameters/swap"
      - $ref: "#/parameters/period"
      - $ref: "#/parameters/points"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Candle"}}
            example:
              data:
                - {id: 1714550340, open: "0.00011", close: "0.00014", high: "0.00014", low: "0.00011",
                   amount: "0", vol: "0", trade_turnover: "0", count: "0"}

estimated_funding_candles:
  get:
    operationId: market.estimated_funding_candles
    summary: Get candles of a swap's estimated funding rate.
    description: Their volumes and counts are always 0.
    security: []
    x-effect: read
    x-envelope: market
    x-payload: data
    x-rate-limit: market
    x-example: {contract_code: BTC-USDT, period: 1min, size: 1}
    parameters:
      - $ref: "#/parameters/swap"
      - $ref: "#/parameters/period"
      - $ref: "#/parameters/points"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Candle"}}
            example:
              data:
                - {id: 1714550340, open: "0.00008", close: "0.00009", high: "0.00009", low: "0.00008",
                   amount: "0", vol: "0", trade_turnover: "0", count: "0"}

basis:
  get:
    operationId: market.basis
    summary: Get the history of the gap between a contract's price and its index.
    security: []
    x-effect: read
    x-envelope: market
    x-payload: data
    x-rate-limit: market
    x-example: {contract_code: BTC-USDT, period: 1min, size: 1}
    parameters:
      - $ref: "#/parameters/series"
      - $ref: "#/parameters/period"
      - $ref: "#/parameters/points"
      - name: basis_price_type
        in: query
        description: Which price of each period to compare.
        schema: {$ref: "#/schemas/BasisPriceType", default: open}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Basis"}}
            example:
              data:
                - {id: 1714550340, contract_price: "61310.5", index_price: "61300", basis: "10.5",
                   basis_rate: "0.000171288"}

last_trades:
  get:
    operationId: market.last_trades
    summary: Get the latest trade of one contract, or of each.
    security: []
    x-effect: read
    x-envelope: market
    x-rate-limit: market
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "#/parameters/any_series"
      - $ref: "#/parameters/business_type"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                tick: {$ref: "#/schemas/TradeBatch"}
            example:
              tick:
                {id: 1714550400120, ts: 1714550400120, data: [{id: 1002310000, ts: 1714550399870,
                 price: "61310.5", amount: "8", quantity: "0.008", trade_turnover: "490.484",
                 direction: buy, contract_code: BTC-USDT, business_type: swap}]}

trades:
  get:
    operationId: market.trades
    summary: Get a contract's recent trades, grouped by the order that took them.
    security: []
    x-effect: read
    x-envelope: market
    x-payload: data
    x-rate-limit: market
    x-example: {contract_code: BTC-USDT, size: 1}
    parameters:
      - $ref: "#/parameters/series"
      - name: size
        in: query
        required: true
        description: How many to return.
        schema: {type: integer, minimum: 1, maximum: 2000, default: 100}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/TradeBatch"}}
            example:
              data:
                - {id: 100231, ts: 1714550399870, data: [{id: 1002310000, ts: 1714550399870, price: 61310.5,
                   amount: 8, quantity: 0.008, trade_turnover: 490.484, direction: buy}]}

index_price:
  get:
    operationId: market.index_price
    summary: Get the index price of one swap, or of all.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "#/parameters/any_contract"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/IndexPrice"}}
            example:
              data:
                - {contract_code: BTC-USDT, index_price: 61305.875, index_ts: 1714550400000}

index_components:
  get:
    operationId: market.index_components
    summary: Get the spot prices that make up an index, with their weights.
    description: A pair's swap and futures share one index.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: [public, read]
    x-example: {contract_code: BTC-USDT}
    parameters:
      - $ref: "#/parameters/swap"
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/IndexComposition"}
            example:
              data:
                {contract_code: BTC-USDT, index_price: "61305", ts: 1714550400000,
                 components: [{exchange: huobi, symbol: BTC-USDT, symbol_price: "61304", weights: "50"},
                 {exchange: kraken, symbol: BTC-USDT, symbol_price: "61306", weights: "50"}]}

parameters:
  swap:
    name: contract_code
    in: query
    required: true
    description: A swap, such as BTC-USDT.
    schema: {$ref: "schemas.yaml#/ContractCode"}
  any_contract:
    name: contract_code
    in: query
    description: Only this contract. It overrides any other choice of contract.
    schema: {$ref: "schemas.yaml#/ContractCode"}
  series:
    name: contract_code
    in: query
    required: true
    description: >-
      A contract code, or a future by its delivery, as in BTC-USDT-CW, -NW, -CQ and -NQ (this or next
      week or quarter).
    schema: {$ref: "schemas.yaml#/ContractCode"}
  any_series:
    name: contract_code
    in: query
    description: >-
      A contract code, or a future by its delivery, as in BTC-USDT-CW, -NW, -CQ and -NQ (this or next
      week or quarter). Leave it out for all.
    schema: {$ref: "schemas.yaml#/ContractCode"}
  pair:
    name: pair
    in: query
    description: Only this pair, such as BTC-USDT.
    schema: {$ref: "schemas.yaml#/Pair"}
  contract_type:
    name: contract_type
    in: query
    description: Only contracts with this delivery.
    schema: {$ref: "schemas.yaml#/ContractType"}
  business_type:
    name: business_type
    in: query
    description: Must be FUTURES or ALL to see any future, even one named by its code.
    schema: {$ref: "schemas.yaml#/BusinessType", default: swap}
  period:
    name: period
    in: query
    required: true
    description: The time that each point covers.
    schema: {$ref: "#/schemas/CandlePeriod"}
  points:
    name: size
    in: query
    required: true
    description: How many of the latest points.
    schema: {type: integer, minimum: 1, maximum: 2000, default: 150}

schemas:
  CandlePeriod:
    type: string
    description: >-
      A candle's length. HTX lists HOUR_1 only for trade candles, and WEEK_1 only for mark price,
      premium index and estimated funding candles. MINUTE_60 works for all.
    enum: [1min, 5min, 15min, 30min, 60min, 1hour, 4hour, 1day, 1week, 1mon]
    x-enum-varnames: [MINUTE_1, MINUTE_5, MINUTE_15, MINUTE_30, MINUTE_60, HOUR_1, HOUR_4, DAY_1, WEEK_1,
                      MONTH_1]

  DepthStep:
    type: string
    description: >-
      Steps 0 to 5 and 14 to 17 give 150 levels a side, and the rest 20. Steps 0 and 6 leave prices
      unmerged. Steps 16 to 19 are for SHIB-USDT alone.
    enum: [step0, step1, step2, step3, step4, step5, step6, step7, step8, step9, step10, step11, step12,
           step13, step14, step15, step16, step17, step18, step19]

  BasisPriceType:
    type: string
    description: A price of a period. AVERAGE is midway between its high and low.
    enum: [open, close, high, low, average]

  MarginSupport:
    type: string
    description: The margin modes that a contract allows.
    enum: [cross, isolated, all]

  ContractStatus:
    type: integer
    description: Where a contract is in its life. Orders are taken only while it is TRADING.
    enum: [0, 1, 2, 3, 4, 5, 6, 7, 8]
    x-enum-varnames: [DELISTED, TRADING, PENDING_LISTING, SUSPENDED, LISTING_SUSPENDED, SETTLING,
                      DELIVERING, SETTLED, DELIVERED]

  Contract:
    description: A swap or a future.
    type: object
    required: [symbol, contract_code, pair, contract_type, business_type, contract_size, price_tick,
               support_margin_mode, contract_status]
    properties:
      symbol: {type: string, description: "The base coin, such as BTC."}
      contract_code: {type: string}
      pair: {type: string}
      contract_type: {$ref: "schemas.yaml#/ContractType"}
      business_type: {$ref: "schemas.yaml#/BusinessType"}
      contract_size: {type: number, description: The coins in one contract.}
      price_tick: {type: number, description: The step between prices.}
      support_margin_mode: {$ref: "#/schemas/MarginSupport"}
      contract_status: {$ref: "#/schemas/ContractStatus"}
      create_date: {type: string, format: date, description: The day it was listed.}
      settlement_date: {$ref: "schemas.yaml#/MillisText", description: The next settlement.}
      delivery_date: {type: string, format: date, description: None for a swap.}
      delivery_time: {$ref: "schemas.yaml#/MillisText", description: None for a swap.}
      trade_partition: {type: string, description: The currency that the contract is margined in.}
      open_type: {type: integer, description: Undocumented.}
      adjust:
        type: array
        items: {type: string}
        description: Undocumented and seen only empty, so the type of its items is unconfirmed.
      price_estimated:
        type: array
        items: {type: string}
        description: Undocumented and seen only empty, so the type of its items is unconfirmed.

  Level:
    description: One price of an order book.
    type: array
    minItems: 2
    prefixItems:
      - {x-name: price, type: number}
      - {x-name: size, type: number, description: In contracts.}

  OrderBook:
    description: The resting orders of a contract.
    type: object
    properties:
      bids: {type: array, items: {$ref: "#/schemas/Level"}, description: Highest first.}
      asks: {type: array, items: {$ref: "#/schemas/Level"}, description: Lowest first.}
      ts: {$ref: "schemas.yaml#/Millis"}
      id: {type: integer}
      mrid: {type: integer, description: The id of the last match.}
      version: {type: integer}
      ch: {type: string, description: The stream channel with the same data.}

  BestQuote:
    description: The top of an order book.
    type: object
    properties:
      contract_code: {type: string, description: Not in streams.}
      business_type: {$ref: "schemas.yaml#/BusinessType"}
      bid: {$ref: "#/schemas/Level", description: None when nobody is buying.}
      ask: {$ref: "#/schemas/Level", description: None when nobody is selling.}
      ts: {$ref: "schemas.yaml#/Millis"}
      mrid: {type: integer, description: The id of the last match.}
      id: {type: integer, description: Only in streams.}
      version: {type: integer, description: Only in streams.}
      ch: {type: string, description: Only in streams.}

  Candle:
    description: One period of a price. Volumes count both sides of each trade.
    type: object
    required: [open, high, low, close, amount, count, vol]
    properties:
      id: {type: integer, format: unix-seconds, x-name: open_time}
      open: {type: [number, string]}
      high: {type: [number, string]}
      low: {type: [number, string]}
      close: {type: [number, string], description: The last price.}
      amount: {type: [number, string], description: The volume in coins.}
      count: {type: [number, string], description: The number of trades.}
      vol: {type: [number, string], description: The volume in contracts.}
      trade_turnover:
        type: [number, string]
        description: The volume in the quote currency. The index and premium index streams leave it out.
      mrid: {type: integer, description: The id of the last match. Only in streams.}

  Ticker:
    description: >-
      Prices since midnight in UTC+8, and volumes over 24 hours, which count both sides of each trade.
    type: object
    required: [open, high, low, close, amount, count, vol, trade_turnover]
    properties:
      id: {type: integer}
      ts: {$ref: "schemas.yaml#/Millis", description: Not in streams.}
      open: {type: [number, string]}
      high: {type: [number, string]}
      low: {type: [number, string]}
      close: {type: [number, string], description: The last price.}
      amount: {type: [number, string], description: The volume in coins.}
      count: {type: [number, string], description: The number of trades.}
      vol: {type: [number, string], description: The volume in contracts.}
      trade_turnover: {type: [number, string], description: The volume in the quote currency.}
      bid: {$ref: "#/schemas/Level", x-aliases: [bids]}
      ask: {$ref: "#/schemas/Level", x-aliases: [asks]}
      mrid: {type: integer, description: The id of the last match. Only in streams.}

  ContractTicker:
    description: >-
      A ticker with its contract. Its attributes mean what a Ticker's do, though HTX names two of them
      differently here.
    type: object
    required: [contract_code, business_type, open, high, low, close, amount, count, number_of, vol]
    properties:
      contract_code: {type: string}
      business_type: {$ref: "schemas.yaml#/BusinessType"}
      id: {type: integer}
      ts: {$ref: "schemas.yaml#/Millis"}
      open: {type: [number, string]}
      high: {type: [number, string]}
      low: {type: [number, string]}
      close: {type: [number, string], description: The last price.}
      amount: {type: [number, string], description: The volume in coins.}
      count: {type: [number, string], description: The number of trades.}
      number_of:
        type: string
        format: decimal
        description: The volume in contracts, which `Ticker` calls `vol`.
      vol:
        type: string
        format: decimal
        description: The volume in the quote currency, which `Ticker` calls `trade_turnover`.
      bid: {$ref: "#/schemas/Level"}
      ask: {$ref: "#/schemas/Level"}
      trade_partition: {type: string, description: The currency that the contract is margined in.}

  Trade:
    description: A public trade.
    type: object
    required: [id, price, direction, amount]
    properties:
      id: {type: integer}
      ts: {$ref: "schemas.yaml#/Millis"}
      price: {type: [number, string]}
      direction: {$ref: "schemas.yaml#/Side", description: The taker's side.}
      amount: {type: [number, string], description: "The size in contracts, counting both sides."}
      quantity: {type: [number, string], description: The size in coins.}
      trade_turnover: {type: [number, string], description: The size in the quote currency.}
      contract_code: {type: string, description: "Only from `market.last_trades`."}
      business_type: {$ref: "schemas.yaml#/BusinessType", description: "Only from `market.last_trades`."}
      trade_partition: {type: string, description: The currency that the contract is margined in.}

  TradeBatch:
    description: Trades that were reported together.
    type: object
    required: [id]
    properties:
      id: {type: integer}
      ts: {$ref: "schemas.yaml#/Millis"}
      data: {type: array, items: {$ref: "#/schemas/Trade"}, x-name: trades}

  Basis:
    description: A contract's price against its index, in one period.
    type: object
    required: [contract_price, index_price, basis, basis_rate]
    properties:
      id: {type: integer, format: unix-seconds, x-name: open_time}
      contract_price: {type: string, format: decimal}
      index_price: {type: string, format: decimal}
      basis: {type: string, format: decimal, description: The contract price less the index price.}
      basis_rate: {type: string, format: decimal, description: The basis as a fraction of the index price.}

  IndexPrice:
    description: A swap's index price.
    type: object
    required: [contract_code, index_price]
    properties:
      contract_code: {type: string}
      index_price: {type: number}
      index_ts: {$ref: "schemas.yaml#/Millis", description: When it was calculated.}
      trade_partition: {type: string, description: The currency that the contract is margined in.}

  IndexComposition:
    description: An index price and its sources.
    type: object
    required: [contract_code, index_price]
    properties:
      contract_code: {type: string}
      index_price: {type: string, format: decimal}
      ts: {$ref: "schemas.yaml#/Millis"}
      components: {type: array, items: {$ref: "#/schemas/IndexComponent"}}

  IndexComponent:
    description: One exchange's part in an index.
    type: object
    required: [exchange, symbol, symbol_price, weights]
    properties:
      exchange: {type: string}
      symbol: {type: string, description: The spot pair.}
      symbol_price: {type: string, format: decimal}
      weights: {type: string, format: decimal, description: Its share in percent.}
