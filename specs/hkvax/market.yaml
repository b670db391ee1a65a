tickers:
  post:
    operationId: market.tickers
    summary: Get every pair's prices and volume over 24 hours.
    x-server: market
    x-effect: read
    x-rate-limit: []
    x-example: {}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [lang]
            properties:
              lang: {$ref: "schemas.yaml#/arguments/lang"}
    responses:
      "200":
        description: The tickers, in groups.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/TickerGroup"}}
            example:
              data:
                - group: USD
                  list:
                    - symbol: ETH/USD
                      lastPrice: "3060.00"
                      max: "3094.25"
                      min: "2981.50"
                      quantity: "412.8051"
                      amount: "1254927.50"
                      wavePrice: "60.00"
                      waveChange: "0.02"
                      wavePercent: "2.00"
                      direction: 1
                      priceDirection: -1
                      lastUsdPrice: "3060.00"
                      maxUsdPrice: "3094.25"
                      minUsdPrice: "2981.50"
                      areaUsdPrice: "1"
                      steps: [{code: "01", value: "0.1", decimalValue: 1}]

order_book:
  post:
    operationId: market.order_book
    summary: Get the best bids and asks of a pair.
    x-server: market
    x-effect: read
    x-rate-limit: []
    x-example: {symbol: ETH/USD, depthStep: "001"}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [lang, data]
            properties:
              lang: {$ref: "schemas.yaml#/arguments/lang"}
              data:
                type: object
                required: [symbol, depthStep]
                properties:
                  symbol: {$ref: "schemas.yaml#/arguments/symbol"}
                  depthStep:
                    type: string
                    pattern: "^[0-9]+$"
                    description: >-
                      The price step that levels are grouped by, written without its point: `"10"`,
                      `"1"`, `"01"` for 0.1, `"001"` for 0.01. A ticker's `steps` lists the pair's codes.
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
                symbol: ETH/USD
                step: "001"
                limitSize: 15
                askList: [{limitPrice: "3060.50", quantity: "2.0000", amount: "6121.00", amountAccuracy: "6121.00"}]
                bidList: [{limitPrice: "3059.75", quantity: "4.0000", amount: "12239.00", amountAccuracy: "12239.00"}]
                askQuantity: "2.0000"
                bidQuantity: "4.0000"
                latestDeal: {price: "3060.00", usdPrice: "3060.00", direction: -1}

depth_chart:
  post:
    operationId: market.depth_chart
    summary: Get the points and axes of a pair's depth chart.
    description: For the prices that orders rest at, use `market.order_book`.
    x-server: market
    x-effect: read
    x-rate-limit: []
    x-example: {symbol: ETH/USD}
    requestBody: {$ref: "#/requests/symbol"}
    responses:
      "200":
        description: The chart.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/DepthChart"}
            example:
              data:
                symbol: ETH/USD
                bids: [{price: "3057.00", quantity: "4.0000"}, {price: "3054.00", quantity: "9.5000"}]
                asks: [{price: "3063.00", quantity: "2.0000"}, {price: "3066.00", quantity: "7.2500"}]
                bidsMaxPrice: "3059.75"
                asksMinPrice: "3060.50"
                depthPercent: "0.02"
                xMinPrice: "2907.00"
                xMaxPrice: "3213.00"
                yQuantity: "9.5000"

best_price:
  post:
    operationId: market.best_price
    summary: Get the best price on one side of a pair.
    x-server: market
    x-effect: read
    x-rate-limit: []
    x-example: {symbol: ETH/USD, action: SELL}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [lang, data]
            properties:
              lang: {$ref: "schemas.yaml#/arguments/lang"}
              data:
                type: object
                required: [symbol, action]
                properties:
                  symbol: {$ref: "schemas.yaml#/arguments/symbol"}
                  action: {$ref: "schemas.yaml#/schemas/Side", description: The side to quote.}
    responses:
      "200":
        description: The price.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/BestPrice"}
            example:
              data: {symbol: ETH/USD, action: SELL, bestPrice: "3060.50"}

trades:
  post:
    operationId: market.trades
    summary: List a pair's last 12 public trades.
    x-server: market
    x-effect: read
    x-rate-limit: []
    x-example: {symbol: ETH/USD}
    requestBody: {$ref: "#/requests/symbol"}
    responses:
      "200":
        description: The trades, newest first.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Trade"}}
            example:
              data:
                - &trade
                  {dealNo: 1797835420118765569, symbol: ETH/USD, action: SELL, price: "3060.00",
                   quantity: "0.3500", utcDeal: 1714550399840}

last_trade:
  post:
    operationId: market.last_trade
    summary: Get a pair's latest public trade.
    x-server: market
    x-effect: read
    x-rate-limit: []
    x-example: {symbol: ETH/USD}
    requestBody: {$ref: "#/requests/symbol"}
    responses:
      "200":
        description: The trade.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/Trade"}
            example: {data: *trade}

candles:
  post:
    operationId: market.candles
    summary: Get a pair's candles between two times.
    x-server: market
    x-effect: read
    x-rate-limit: []
    x-example: {symbol: ETH/USD, startTime: 1714543200000, endTime: 1714550400000, range: 3600000}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [lang, data]
            properties:
              lang: {$ref: "schemas.yaml#/arguments/lang"}
              data:
                type: object
                required: [symbol, startTime, endTime, range]
                properties:
                  symbol: {$ref: "schemas.yaml#/arguments/symbol"}
                  startTime: {type: integer, format: unix-millis, description: The earliest time to cover.}
                  endTime: {type: integer, format: unix-millis, description: The latest time to cover.}
                  range: {$ref: "#/schemas/Interval", description: The span of one candle.}
    responses:
      "200":
        description: The candles.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/CandleHistory"}
            example:
              data:
                quotationHistory:
                  - {time: 1714543200000, first: "3041.00", max: "3058.25", min: "3036.50", last: "3052.75", quantity: "18.2040"}
                  - {time: 1714546800000, first: "3052.75", max: "3066.00", min: "3049.00", last: "3060.00", quantity: "21.5573"}

requests:
  symbol:
    required: true
    content:
      application/json:
        schema:
          type: object
          required: [lang, data]
          properties:
            lang: {$ref: "schemas.yaml#/arguments/lang"}
            data:
              type: object
              required: [symbol]
              properties:
                symbol: {$ref: "schemas.yaml#/arguments/symbol"}

schemas:
  Direction:
    description: Which way a price has moved.
    type: integer
    enum: [1, 0, -1]
    x-enum-varnames: [UP, UNCHANGED, DOWN]
  Interval:
    description: The span of one candle, in milliseconds.
    type: integer
    enum: [60000, 300000, 900000, 1800000, 3600000, 7200000, 14400000, 21600000, 43200000, 86400000, 604800000]
    x-enum-varnames: [MINUTE_1, MINUTE_5, MINUTE_15, MINUTE_30, HOUR_1, HOUR_2, HOUR_4, HOUR_6, HOUR_12, DAY_1, WEEK_1]

  TickerGroup:
    description: The tickers of one group of pairs.
    type: object
    required: [group, list]
    properties:
      group: {type: string, description: "The group's name, such as `USD`."}
      list: {type: array, items: {$ref: "#/schemas/Ticker"}}

  Ticker:
    description: A pair's prices and volume over 24 hours.
    type: object
    required:
      [symbol, lastPrice, max, min, quantity, amount, wavePrice, wavePercent, direction,
       lastUsdPrice, maxUsdPrice, minUsdPrice, areaUsdPrice, steps]
    properties:
      symbol: {type: string}
      lastPrice: {type: string, format: decimal}
      max: {type: string, format: decimal, description: The high.}
      min: {type: string, format: decimal, description: The low.}
      quantity: {type: string, format: decimal, description: Volume in the base coin.}
      amount: {type: string, format: decimal, description: Volume in the quote currency.}
      wavePrice: {type: string, format: decimal, description: The change in price.}
      waveChange: {type: string, format: decimal, description: "The change, as a ratio."}
      wavePercent: {type: string, format: decimal, description: "The change, in percent."}
      direction: {$ref: "#/schemas/Direction", description: The direction of that change.}
      priceDirection: {$ref: "#/schemas/Direction", description: The latest move of the price.}
      lastUsdPrice: {type: string, format: decimal, description: The last price in US dollars.}
      maxUsdPrice: {type: string, format: decimal, description: The high in US dollars.}
      minUsdPrice: {type: string, format: decimal, description: The low in US dollars.}
      areaUsdPrice: {type: string, format: decimal, description: The price of the group's currency in US dollars.}
      steps: {type: array, items: {$ref: "#/schemas/PriceStep"}, description: The steps that its book can be grouped by.}

  PriceStep:
    description: One way to group the levels of a book.
    type: object
    required: [code, value, decimalValue]
    properties:
      code: {type: string, description: What `market.order_book` takes as `depth_step`.}
      value: {type: string, format: decimal, description: The step as a price.}
      decimalValue: {type: integer, description: Its decimal places.}

  OrderBook:
    description: The top of a pair's book.
    type: object
    required: [symbol, step, limitSize, askList, bidList, askQuantity, bidQuantity, latestDeal]
    properties:
      symbol: {type: string}
      step: {type: string, description: The code of the step that levels are grouped by.}
      limitSize: {type: integer, description: The most levels shown.}
      askList: {type: array, items: {$ref: "#/schemas/Level"}}
      bidList: {type: array, items: {$ref: "#/schemas/Level"}}
      askQuantity: {type: string, format: decimal, description: The size that a display scales its ask bars to.}
      bidQuantity: {type: string, format: decimal, description: The size that a display scales its bid bars to.}
      latestDeal: {$ref: "#/schemas/LastPrice"}

  Level:
    description: One price of the book.
    type: object
    required: [limitPrice, quantity, amount, amountAccuracy]
    properties:
      limitPrice: {type: string, format: decimal, description: The level's price.}
      quantity: {type: string, format: decimal, description: Its size in the base coin.}
      amount: {type: string, format: decimal, description: "Its value: price times size."}
      amountAccuracy: {type: string, format: decimal, description: Its value at full precision.}

  LastPrice:
    description: The price of a pair's latest trade.
    type: object
    required: [price, usdPrice, direction]
    properties:
      price: {type: string, format: decimal}
      usdPrice: {type: string, format: decimal, description: The price in US dollars.}
      direction: {$ref: "#/schemas/Direction"}

  DepthChart:
    description: What is needed to draw a pair's depth.
    type: object
    required: [symbol, bids, asks, bidsMaxPrice, asksMinPrice, depthPercent, xMinPrice, xMaxPrice, yQuantity]
    properties:
      symbol: {type: string}
      bids: {type: array, items: {$ref: "#/schemas/DepthPoint"}}
      asks: {type: array, items: {$ref: "#/schemas/DepthPoint"}}
      bidsMaxPrice: {type: string, format: decimal, description: The best bid.}
      asksMinPrice: {type: string, format: decimal, description: The best ask.}
      depthPercent: {type: string, format: decimal, description: "The spread, in percent of the best bid."}
      xMinPrice: {type: string, format: decimal, description: Where the price axis starts.}
      xMaxPrice: {type: string, format: decimal, description: Where the price axis ends.}
      yQuantity: {type: string, format: decimal, description: The top of the size axis.}

  DepthPoint:
    description: One point of a depth chart.
    type: object
    required: [price, quantity]
    properties:
      price: {type: string, format: decimal}
      quantity: {type: string, format: decimal}

  BestPrice:
    description: The best price on one side of a pair.
    type: object
    required: [symbol, action, bestPrice]
    properties:
      symbol: {type: string}
      action: {$ref: "schemas.yaml#/schemas/Side"}
      bestPrice: {type: string, format: decimal}

  Trade:
    description: A public trade.
    type: object
    required: [dealNo, symbol, action, price, quantity, utcDeal]
    properties:
      dealNo: {type: integer, description: The trade's id.}
      symbol: {type: string}
      action: {$ref: "schemas.yaml#/schemas/Side"}
      price: {type: string, format: decimal}
      quantity: {type: string, format: decimal, description: Size in the base coin.}
      utcDeal: {type: integer, format: unix-millis, description: When it took place.}

  CandleHistory:
    description: The candles of a range of time.
    type: object
    required: [quotationHistory]
    properties:
      quotationHistory: {type: array, items: {$ref: "#/schemas/Candle"}, description: "The candles, oldest first."}

  Candle:
    description: Prices and volume over one interval.
    type: object
    required: [time, first, max, min, last, quantity]
    properties:
      time: {type: integer, format: unix-millis, description: The interval's start.}
      first: {type: string, format: decimal, description: The open.}
      max: {type: string, format: decimal, description: The high.}
      min: {type: string, format: decimal, description: The low.}
      last: {type: string, format: decimal, description: The close.}
      quantity: {type: string, format: decimal, description: Volume in the base coin.}
