symbols:
  get:
    operationId: market.symbols
    summary: List the trading pairs with their precision and order limits.
    security: []
    x-effect: read
    x-rate-limit: []
    x-example: {}
    responses:
      "200":
        description: One entry a pair.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "#/schemas/Symbol"}}}
            example:
              data:
                - {symbol: btc_usdt, baseCurrency: btc, quoteCurrency: usdt, pricePrecision: 2,
                   amountPrecision: 5, symbolPartition: main, state: enable, minOrderCount: 0.0001,
                   maxOrderCount: 500, minOrderPrice: 0.01, maxOrderPrice: 1000000}

tickers:
  get:
    operationId: market.tickers
    summary: Get the latest prices and 24-hour figures of every pair.
    security: []
    x-effect: read
    x-rate-limit: tickers
    x-envelope: tickers
    x-example: {}
    responses:
      "200":
        description: One ticker a pair.
        content:
          application/json:
            schema:
              type: object
              properties: {ticker: {type: array, items: {$ref: "#/schemas/Ticker"}}}
            example:
              ticker:
                - {symbol: btc_usdt, last: "60125.50", buy: "60125.40", sell: "60125.60",
                   high: "61200.00", low: "59480.50", vol: "1820.4375", change: "-1.25"}

candles:
  get:
    operationId: market.candles
    summary: Get a pair's recent candles.
    security: []
    x-effect: read
    x-rate-limit: candles
    x-example: {symbol: btc_usdt, step: 3600}
    parameters:
      - $ref: "schemas.yaml#/parameters/symbol"
      - name: step
        in: query
        required: true
        description: The length of a candle in seconds. Hotcoin lists three minutes only for order_book.
        schema: {$ref: "#/schemas/Interval"}
    responses:
      "200":
        description: The candles.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "#/schemas/Candle"}}}
            example:
              data:
                - [1714543200000, 60000.0, 60400.5, 59910.0, 60300.0, 75.125]
                - [1714546800000, 60300.0, 60350.0, 60080.2, 60125.5, 61.5]

order_book:
  get:
    operationId: market.order_book
    summary: Get a pair's order book, and its latest candle if asked.
    security: []
    x-effect: read
    x-rate-limit: []
    x-example: {symbol: btc_usdt, step: 60}
    parameters:
      - $ref: "schemas.yaml#/parameters/symbol"
      - name: step
        in: query
        description: Also return the latest candle of this length in seconds.
        schema: {$ref: "#/schemas/Interval"}
    responses:
      "200":
        description: The book in depth, and the candle in period.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/OrderBook"}}}
            example:
              data:
                depth:
                  date: 1714550400
                  lastPrice: 60125.5
                  bids: [[60125.4, 0.75], [60124.0, 1.2]]
                  asks: [[60125.6, 0.31], [60127.1, 2.05]]
                period:
                  marketFrom: btc_usdt
                  coinVol: btc_usdt
                  type: 60
                  data: [[1714550340000, 60120.0, 60130.2, 60118.9, 60125.5, 1.875]]

trades:
  get:
    operationId: market.trades
    summary: List a pair's latest trades.
    security: []
    x-effect: read
    x-rate-limit: []
    x-example: {symbol: btc_usdt, count: 20}
    parameters:
      - $ref: "schemas.yaml#/parameters/symbol"
      - name: count
        in: query
        required: true
        description: How many trades to return.
        schema: {type: integer, minimum: 0}
    responses:
      "200":
        description: The trades and the pair's two currencies.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/RecentTrades"}}}
            example:
              data:
                sellSymbol: BTC
                buySymbol: USDT
                trades:
                  - {id: 5501, price: 60125.5, amount: 0.042, time: "16:00:00", en_type: bid, type: buy}

schemas:
  Interval:
    description: The length of a candle, in seconds.
    type: integer
    enum: [60, 180, 300, 900, 1800, 3600, 86400, 604800, 2592000]
    x-enum-varnames: [MINUTE_1, MINUTE_3, MINUTE_5, MINUTE_15, MINUTE_30, HOUR_1, DAY_1, WEEK_1,
                      MONTH_1]

  Partition:
    description: The board that a pair is listed on.
    type: string
    enum: [main, innovation]
    x-enum-varnames: [MAIN, INNOVATION]

  SymbolState:
    description: Whether a pair trades. Hotcoin uses both ENABLED and ONLINE for one that does.
    type: string
    enum: [enable, disable, online]
    x-enum-varnames: [ENABLED, DISABLED, ONLINE]

  TradeSide:
    description: The direction of a public trade.
    type: string
    enum: [bid, ask]
    x-enum-varnames: [BUY, SELL]

  Symbol:
    description: A trading pair and the limits on its orders.
    type: object
    required: [symbol, baseCurrency, quoteCurrency, pricePrecision, amountPrecision,
               symbolPartition, state, minOrderCount, maxOrderCount, minOrderPrice, maxOrderPrice]
    properties:
      symbol: {type: string}
      baseCurrency: {type: string}
      quoteCurrency: {type: string}
      pricePrecision: {type: integer, description: Decimal places of a price.}
      amountPrecision: {type: integer, description: Decimal places of a quantity.}
      symbolPartition: {$ref: "#/schemas/Partition"}
      state: {$ref: "#/schemas/SymbolState"}
      minOrderCount: {type: number, description: The least trade_amount of an order.}
      maxOrderCount: {type: number, description: The greatest trade_amount of an order.}
      minOrderPrice: {type: number, description: The lowest trade_price of an order.}
      maxOrderPrice: {type: number, description: The highest trade_price of an order.}

  Ticker:
    description: A pair's latest prices and 24-hour figures.
    type: object
    required: [symbol, last, buy, sell, high, low, vol, change]
    properties:
      symbol: {type: string}
      last: {$ref: "schemas.yaml#/schemas/Amount", description: The last trade's price.}
      buy: {$ref: "schemas.yaml#/schemas/Amount", description: The best bid.}
      sell: {$ref: "schemas.yaml#/schemas/Amount", description: The best ask.}
      high: {$ref: "schemas.yaml#/schemas/Amount", description: The 24-hour high.}
      low: {$ref: "schemas.yaml#/schemas/Amount", description: The 24-hour low.}
      vol: {$ref: "schemas.yaml#/schemas/Amount", description: The 24-hour volume.}
      change: {$ref: "schemas.yaml#/schemas/Amount", description: "The 24-hour change, in percent."}

  Candle:
    description: Prices and volume over one interval.
    type: array
    minItems: 6
    prefixItems:
      - {x-name: time, type: integer, format: unix-millis, description: When the interval starts.}
      - {x-name: open, type: number}
      - {x-name: high, type: number}
      - {x-name: low, type: number}
      - {x-name: close, type: number}
      - {x-name: volume, type: number}

  Level:
    description: One price in the order book.
    type: array
    minItems: 2
    prefixItems:
      - {x-name: price, type: number}
      - {x-name: size, type: number, description: In the base currency.}

  OrderBook:
    description: A pair's order book and latest candle.
    type: object
    required: [depth]
    properties:
      depth: {$ref: "#/schemas/Depth"}
      period: {$ref: "#/schemas/LatestCandle", description: Present only when step was given.}

  Depth:
    description: The resting orders of one pair, summed by price.
    type: object
    required: [bids, asks, date, lastPrice]
    properties:
      bids: {type: array, items: {$ref: "#/schemas/Level"}}
      asks: {type: array, items: {$ref: "#/schemas/Level"}}
      date: {type: integer, format: unix-seconds, description: When the book was read.}
      lastPrice: {type: number}

  LatestCandle:
    description: The candle that comes with an order book.
    type: object
    required: [marketFrom, coinVol, type, data]
    properties:
      marketFrom: {type: string, description: The symbol asked for.}
      coinVol: {type: string, description: "The symbol again, despite its name."}
      type: {$ref: "#/schemas/Interval", description: The step asked for.}
      data: {type: array, items: {$ref: "#/schemas/Candle"}, description: A list of one candle.}

  RecentTrades:
    description: A pair's latest trades.
    type: object
    required: [sellSymbol, buySymbol, trades]
    properties:
      sellSymbol: {type: string, description: The base currency.}
      buySymbol: {type: string, description: The quote currency.}
      trades: {type: array, items: {$ref: "#/schemas/Trade"}}

  Trade:
    description: A public trade.
    type: object
    required: [id, price, amount, time, en_type, type]
    properties:
      id: {type: [integer, string]}
      price: {type: number}
      amount: {type: [number, string], description: The quantity traded.}
      time: {type: string, description: "The time of day as HH:MM:SS, with no date."}
      en_type: {$ref: "#/schemas/TradeSide"}
      type: {type: string, description: The side as an English or Chinese label; compare en_type instead.}
