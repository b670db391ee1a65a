contracts:
  get:
    operationId: market.contracts
    summary: List the contracts, with their precision, least size and leverages.
    security: []
    x-effect: read
    x-rate-limit: address
    x-example: {}
    responses:
      "200":
        description: Every contract.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Contract"}}
            example:
              data:
                - name: BTCUSDT
                  type: 1
                  stock: BTC
                  money: USDT
                  available: true
                  multiplier: "1"
                  tick_size: "0.5"
                  amount_min: "0.0005"
                  amount_prec: 4
                  stock_prec: 8
                  money_prec: 2
                  fee_prec: 5
                  leverages: ["3", "5", "10", "25"]

leverage_tiers:
  get:
    operationId: market.leverage_tiers
    summary: Get the leverage and maintenance margin that each size of position is allowed.
    security: []
    x-effect: read
    x-rate-limit: address
    x-example: {}
    responses:
      "200":
        description: The tiers, by contract.
        content:
          application/json:
            schema:
              type: object
              properties:
                data:
                  type: object
                  additionalProperties: {type: array, items: {$ref: "#/schemas/LeverageTier"}}
            example:
              data:
                BTCUSDT: [["20", "25", "0.006"], ["80", "10", "0.012"]]

ticker:
  get:
    operationId: market.ticker
    summary: Get one contract's prices, volume and funding rates.
    security: []
    x-effect: read
    x-rate-limit: address
    x-example: {market: BTCUSDT}
    parameters:
      - $ref: "schemas.yaml#/parameters/market"
    responses:
      "200":
        description: The ticker and its time.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/TickerSnapshot"}
            example:
              data:
                date: 1714550400250
                ticker: &ticker
                  last: "61310.5"
                  buy: "61310.0"
                  buy_amount: "1.284"
                  sell: "61310.5"
                  sell_amount: "0.392"
                  sign_price: "61308.21"
                  index_price: "61305.875"
                  period: 86400
                  open: "60480.0"
                  high: "61920.5"
                  low: "60115.0"
                  volume: "5120.448"
                  buy_total: "41.07"
                  sell_total: "38.52"
                  position_amount: "812.365"
                  insurance: "2150340.118"
                  funding_time: 479
                  funding_rate_last: "0.00011"
                  funding_rate_next: "0.00008"
                  funding_rate_predict: "-0.00002"

tickers:
  get:
    operationId: market.tickers
    summary: Get the ticker of every contract.
    security: []
    x-effect: read
    x-rate-limit: address
    x-example: {}
    responses:
      "200":
        description: The tickers and their time.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/TickersSnapshot"}
            example:
              data:
                date: 1714550400250
                ticker: {BTCUSDT: *ticker}

order_book:
  get:
    operationId: market.order_book
    summary: Get the best bids and asks of a contract.
    security: []
    x-effect: read
    x-rate-limit: address
    x-example: {market: BTCUSDT, merge: "0", limit: 5}
    parameters:
      - $ref: "schemas.yaml#/parameters/market"
      - name: merge
        in: query
        required: true
        description: The price step that levels are grouped by; `"0"` leaves them apart.
        schema: {type: string, enum: ["10", "1", "0", "0.1", "0.01"], x-plain: true, default: "0"}
      - name: limit
        in: query
        required: true
        description: Levels on each side.
        schema: {type: integer, enum: [5, 10, 20, 50, 100], x-plain: true, default: 20}
    responses:
      "200":
        description: The book.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/OrderBook"}
            example:
              data:
                asks: [["61310.5", "0.392"], ["61312.0", "2.105"]]
                bids: [["61310.0", "1.284"], ["61307.5", "0.06"]]
                last: "61310.5"
                sign_price: "61308.21"
                index_price: "61305.875"
                time: 1714550400250

trades:
  get:
    operationId: market.trades
    summary: List a contract's latest public trades.
    security: []
    x-effect: read
    x-rate-limit: address
    x-example: {market: BTCUSDT, limit: 10}
    parameters:
      - $ref: "schemas.yaml#/parameters/market"
      - name: last_id
        in: query
        description: The id of the last trade that you have.
        schema: {type: integer, minimum: 0}
      - name: limit
        in: query
        description: The most trades to return.
        schema: {type: integer, minimum: 1}
    responses:
      "200":
        description: The trades.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Trade"}}
            example:
              data:
                - {id: 905512204, type: buy, price: "61310.5", amount: "0.024", date: 1714550399, date_ms: 1714550399840}

candles:
  get:
    operationId: market.candles
    summary: Get a contract's latest candles.
    security: []
    x-effect: read
    x-rate-limit: address
    x-example: {market: BTCUSDT, type: 1hour, limit: 2}
    parameters:
      - $ref: "schemas.yaml#/parameters/market"
      - name: type
        in: query
        required: true
        description: The span of one candle.
        schema: {$ref: "#/schemas/Interval"}
      - name: limit
        in: query
        description: The most candles to return.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 1000}
    responses:
      "200":
        description: The candles.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Candle"}}
            example:
              data:
                - [1714543200, "61020.0", "61188.5", "61240.0", "60975.5", "204.117", "12472569.28"]
                - [1714546800, "61188.5", "61310.5", "61402.0", "61150.0", "187.903", "11508964.8"]

funding_history:
  get:
    operationId: market.funding_history
    summary: List a contract's past funding rates.
    security: []
    x-effect: read
    x-rate-limit: address
    x-example: {market: BTCUSDT, offset: 0, limit: 100}
    x-paging: {style: offset, param: offset, size: limit, rows: records}
    parameters:
      - $ref: "schemas.yaml#/parameters/market"
      - $ref: "schemas.yaml#/parameters/start_time"
      - $ref: "schemas.yaml#/parameters/end_time"
      - $ref: "schemas.yaml#/parameters/offset"
      - $ref: "schemas.yaml#/parameters/history_limit"
    responses:
      "200":
        description: One page of rates.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/FundingRatePage"}
            example:
              data:
                offset: 0
                limit: 100
                records:
                  - {time: 1714521600.5, market: BTCUSDT, asset: USDT, funding_rate: "0.00011", funding_rate_real: "0.00011"}

schemas:
  ContractType:
    description: What a contract is margined in.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [LINEAR, INVERSE]
    x-enum-descriptions: [Margined in USDT., Margined in the base coin.]
  TradeSide:
    description: The direction of a public trade.
    type: string
    enum: [buy, sell]
    x-enum-varnames: [BUY, SELL]
  Interval:
    description: The span of one candle.
    type: string
    enum: [1min, 3min, 5min, 15min, 30min, 1hour, 2hour, 4hour, 6hour, 12hour, 1day, 3day, 1week]
    x-enum-varnames:
      [MINUTE_1, MINUTE_3, MINUTE_5, MINUTE_15, MINUTE_30, HOUR_1, HOUR_2, HOUR_4, HOUR_6, HOUR_12,
       DAY_1, DAY_3, WEEK_1]

  Contract:
    description: A perpetual contract and its trading rules.
    type: object
    required:
      [name, type, stock, money, multiplier, tick_size, amount_min, amount_prec, stock_prec,
       money_prec, fee_prec, leverages]
    properties:
      name: {type: string, description: What other calls take as `market`.}
      type: {$ref: "#/schemas/ContractType"}
      stock: {type: string, description: The base coin.}
      money: {type: string, description: The quote currency.}
      available: {type: boolean, description: Whether it can be traded.}
      multiplier: {type: [string, number], format: decimal, description: The size of one contract.}
      tick_size: {type: string, format: decimal, description: The least step of a price.}
      amount_min: {type: string, format: decimal, description: The least size of an order.}
      amount_prec: {type: integer, description: Decimal places of a size.}
      stock_prec: {type: integer, description: Decimal places of the base coin.}
      money_prec: {type: integer, description: Decimal places of the quote currency.}
      fee_prec: {type: integer, description: Decimal places of a fee rate.}
      leverages: {type: array, items: {type: string, format: decimal}, description: The leverages on offer.}

  LeverageTier:
    description: The terms for positions up to one size.
    type: array
    minItems: 3
    prefixItems:
      - {x-name: size, type: string, format: decimal, description: The size at which the tier ends.}
      - {x-name: leverage, type: string, format: decimal, description: The highest leverage.}
      - {x-name: maintenance_margin, type: string, format: decimal, description: "The rate, as a fraction."}

  Ticker:
    description: A contract's prices, with totals over the last `period`.
    type: object
    required:
      [last, buy, buy_amount, sell, sell_amount, sign_price, index_price, period, open, high, low,
       volume, buy_total, sell_total, position_amount, insurance, funding_time, funding_rate_last,
       funding_rate_next]
    properties:
      last: {type: string, format: decimal, description: The latest trade's price.}
      buy: {type: string, format: decimal, description: The best bid.}
      buy_amount: {type: string, format: decimal, description: Size at the best bid.}
      sell: {type: string, format: decimal, description: The best ask.}
      sell_amount: {type: string, format: decimal, description: Size at the best ask.}
      sign_price: {type: string, format: decimal, description: The mark price.}
      index_price: {type: string, format: decimal}
      period: {type: integer, description: "The seconds that `open`, `high`, `low` and `volume` cover."}
      open: {type: string, format: decimal}
      high: {type: string, format: decimal}
      low: {type: string, format: decimal}
      close: {type: string, format: decimal, description: Absent from live replies; use `last`.}
      volume: {type: string, format: decimal, x-aliases: [vol], description: Size traded.}
      buy_total: {type: string, format: decimal, description: Total size on the buy side.}
      sell_total: {type: string, format: decimal, description: Total size on the sell side.}
      position_amount: {type: string, format: decimal, description: Open interest.}
      insurance: {type: string, format: decimal, description: The insurance fund's balance.}
      funding_time: {type: integer, description: Minutes until the next funding.}
      funding_rate_last: {type: string, format: decimal, description: "The previous funding's rate, as a fraction."}
      funding_rate_next: {type: string, format: decimal, description: The coming funding's rate.}
      funding_rate_predict: {type: string, format: decimal, description: An estimate of the rate after that.}

  TickerSnapshot:
    description: One contract's ticker at a moment.
    type: object
    required: [date, ticker]
    properties:
      date: {type: integer, format: unix-millis}
      ticker: {$ref: "#/schemas/Ticker"}

  TickersSnapshot:
    description: Every contract's ticker at a moment.
    type: object
    required: [date, ticker]
    properties:
      date: {type: integer, format: unix-millis}
      ticker: {type: object, additionalProperties: {$ref: "#/schemas/Ticker"}, description: By contract.}

  Level:
    description: One price of the book.
    type: array
    minItems: 2
    prefixItems:
      - {x-name: price, type: string, format: decimal}
      - {x-name: size, type: string, format: decimal}

  OrderBook:
    description: The top of a contract's book, best prices first.
    type: object
    required: [asks, bids, last, sign_price, index_price, time]
    properties:
      asks: {type: array, items: {$ref: "#/schemas/Level"}}
      bids: {type: array, items: {$ref: "#/schemas/Level"}}
      last: {type: string, format: decimal, description: The latest trade's price.}
      sign_price: {type: string, format: decimal, description: The mark price.}
      index_price: {type: string, format: decimal}
      time: {type: integer, format: unix-millis}

  Trade:
    description: A public trade.
    type: object
    required: [id, type, price, amount, date, date_ms]
    properties:
      id: {type: integer}
      type: {$ref: "#/schemas/TradeSide"}
      price: {type: string, format: decimal}
      amount: {type: string, format: decimal}
      date: {type: integer, format: unix-seconds, description: "Its time, to the second."}
      date_ms: {type: number, format: unix-millis, description: "Its time, to the millisecond."}

  Candle:
    description: Prices and volume over one interval.
    type: array
    minItems: 7
    prefixItems: # The close comes before the high and low.
      - {x-name: time, type: integer, format: unix-seconds, description: The interval's start.}
      - {x-name: open, type: [string, number], format: decimal}
      - {x-name: close, type: [string, number], format: decimal}
      - {x-name: high, type: [string, number], format: decimal}
      - {x-name: low, type: [string, number], format: decimal}
      - {x-name: volume, type: [string, number], format: decimal, description: Size traded.}
      - {x-name: value, type: [string, number], format: decimal, description: Value traded.}
      - {x-name: market, type: string, description: Absent from live replies.}

  FundingRate:
    description: The rate of one past funding.
    type: object
    required: [time, market, asset, funding_rate, funding_rate_real]
    properties:
      time: {type: number, format: unix-seconds}
      market: {type: string}
      asset: {type: string, description: The coin that it was paid in.}
      funding_rate: {type: [string, number], format: decimal, description: "The rate as calculated, as a fraction."}
      funding_rate_real: {type: [string, number], format: decimal, description: The rate as charged.}

  FundingRatePage:
    description: One page of past funding rates.
    allOf:
      - $ref: "schemas.yaml#/schemas/Page"
      - type: object
        required: [records]
        properties:
          records: {type: array, items: {$ref: "#/schemas/FundingRate"}}
