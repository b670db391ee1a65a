ticker:
  get:
    operationId: market.ticker
    summary: Get one contract's latest prices and 24-hour figures.
    security: []
    x-effect: read
    x-rate-limit: public
    x-example: {contractCode: BTCUSDT}
    parameters:
      - $ref: "schemas.yaml#/parameters/contractCode"
    responses:
      "200":
        description: The contract's ticker.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/Ticker"}}}
            example:
              data:
                contractCode: BTCUSDT
                spotIndexCode: spot_index_BTCUSDT
                fairPriceCode: fair_price_BTCUSDT
                contractName: BTC/USDT Swap
                closeCurrency: USDT
                allowTrade: true
                pause: false
                lastPrice: "-60125.5"
                lastPriceToUSD: $60131.51
                lastPriceLegal: $60131.51
                lastPriceToCNY: ￥435352.13
                changePercent24: "-1.25%"
                marketPrice: "60120.40"
                marketPriceInfo: A mean of spot prices
                fairPrice: "60123.10"
                fairePriceInfo: The index plus a premium
                price24Max: "61200.0"
                price24Min: "59480.5"
                amount24h: "412,300,150 USDT"
                quantity24h: "68512040"
                fundRate: "+0.0100%"

tickers:
  get:
    operationId: market.tickers
    summary: List every contract with its tick size, last price and 24-hour figures.
    security: []
    x-effect: read
    x-rate-limit: public
    x-example: {}
    responses:
      "200":
        description: One entry a contract.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "#/schemas/Contract"}}}
            example:
              data:
                - contractCode: BTCUSDT
                  contractName: BTC/USDT Swap
                  allowTrade: true
                  hasPosition: false
                  closeCurrency: USDT
                  quotedCurrency: USDT
                  precision: 2
                  minPriceMovement: 0.5
                  pricePrecision: 1
                  lastestPrice: 60125.5
                  changePercent24h: -0.0125
                  sumAmount24h: 412300150.25
                  sumAmount24hUSDT: 412300150.25
                  posVauleUSD: "25,400,310.75"

order_book:
  post:
    operationId: market.order_book
    summary: Get a contract's order book.
    security: []
    x-effect: read
    x-rate-limit: public
    x-example: {contractCode: BTCUSDT}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "schemas.yaml#/schemas/ContractRequest"}
    responses:
      "200":
        description: The bids and asks.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/OrderBook"}}}
            example:
              data:
                decimalplace: "1"
                intervals: ["0.5"]
                asksFilter: "60726.5"
                bidsFilter: "59524.0"
                asks:
                  - {priceD: 60126.0, orderPrice: "60126.0", orderQuantity: 4200,
                     orderQuantityShow: "4,200", exist: 0}
                bids:
                  - {priceD: 60125.5, orderPrice: "60125.5", orderQuantity: 12750,
                     orderQuantityShow: "12,750", exist: 0}

trades:
  get:
    operationId: market.trades
    summary: List a contract's latest trades.
    security: []
    x-effect: read
    x-rate-limit: public
    x-example: {contractCode: BTCUSDT, pageSize: 20}
    parameters:
      - $ref: "schemas.yaml#/parameters/contractCode"
      - name: pageSize
        in: query
        required: true
        description: How many trades to return.
        schema: {type: integer, minimum: 1}
    responses:
      "200":
        description: The trades.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "#/schemas/Trade"}}}
            example:
              data:
                - {id: 700100200, time: "16:00:00", timestamp: 1714550400.25, fillPrice: "60125.5",
                   fillQuantity: "1,200", side: "1"}

candles:
  get:
    operationId: market.candles
    summary: Get a contract's candles between two times.
    description: One call returns at most 1,000 candles.
    security: []
    x-effect: read
    x-rate-limit: public
    x-example: {contractCode: BTCUSDT, interval: 1h, startTime: 1714521600, endTime: 1714550400}
    parameters:
      - $ref: "schemas.yaml#/parameters/contractCode"
      - name: interval
        in: query
        required: true
        description: >-
          The length of a candle, such as 1m, 5m, 1h, 1d, 1w or 1M (a month). Hopex gives no full
          list.
        schema: {type: string, minLength: 1}
      - name: startTime
        in: query
        required: true
        description: The start of the range.
        schema: {type: integer, format: unix-seconds}
      - name: endTime
        in: query
        required: true
        description: The end of the range.
        schema: {type: integer, format: unix-seconds}
    responses:
      "200":
        description: The candles, in time_data.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/CandleSeries"}}}
            example:
              data:
                decimalplace: "1"
                timeData:
                  - {time: 1714521600, open: "60000.0", high: "60400.5", low: "59910.0",
                     close: "60300.0", vol: "2850000", val: "17142750.5", prevClose: "60000.0",
                     upDown: "+300.00", upDownRate: "+0.50%", direct: 1, contractValue: "0.0001"}

statistics:
  get:
    operationId: market.statistics
    summary: Get open interest and turnover for the whole exchange.
    security: []
    x-effect: read
    x-rate-limit: public
    x-example: {}
    responses:
      "200":
        description: The totals over all contracts.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/Statistics"}}}
            example:
              data:
                posVauleUSD: "40,000,000.50"
                posVauleCNY: "290,000,003.63"
                amount24hUSD: "900,000,000.00"
                amount24hCNY: "6,525,000,000.00"
                amount7dayUSD: "6,000,000,000.00"
                amount7dayCNY: "43,500,000,000.00"
                userCount: "600,250"
                dealCountUSD: "4,000,000,000,000.00"
                dealCountCNY: "29,000,000,000,000.00"

announcements:
  get:
    operationId: market.announcements
    summary: List the exchange's announcements.
    description: The client's culture option picks the language. Some appear only in zh-CN.
    security: []
    x-effect: read
    x-rate-limit: public
    x-example: {page: 1, limit: 20}
    x-paging: {style: page, param: page, size: limit, rows: result, key: id}
    parameters:
      - $ref: "schemas.yaml#/parameters/page"
      - $ref: "schemas.yaml#/parameters/limit20"
    responses:
      "200":
        description: One page of announcements.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/AnnouncementPage"}}}
            example:
              data:
                totalCount: 1
                page: 1
                pageSize: 20
                result:
                  - {id: 301, title: Planned maintenance, link: "https://example.com/notices/301",
                     lastModifiedTime: "2024-05-01 16:00:00", time: "2024-05-01",
                     timestamp: 1714550400}

schemas:
  Ticker:
    description: A contract's latest prices and 24-hour figures.
    type: object
    required: [contractCode, spotIndexCode, fairPriceCode, contractName, closeCurrency, allowTrade,
               pause, marketPriceInfo, fairePriceInfo]
    properties:
      contractCode: {type: string}
      spotIndexCode: {type: string, description: The code of the spot index.}
      fairPriceCode: {type: string, description: The code of the mark price series.}
      contractName: {type: string, description: The contract's name in the client's language.}
      closeCurrency: {type: string, description: The settlement currency.}
      allowTrade: {type: boolean, description: Whether the contract can be traded.}
      pause: {type: boolean, description: Whether trading is halted.}
      lastPrice:
        type: [string, "null"]
        format: decimal
        x-parse: unsigned_figure
        description: The last trade's price, without the up or down sign that Hopex puts before it.
      lastPriceToUSD: {$ref: "schemas.yaml#/schemas/Figure", description: The last price in US dollars.}
      lastPriceLegal: {$ref: "schemas.yaml#/schemas/Figure", description: The last price in fiat money.}
      lastPriceToCNY: {$ref: "schemas.yaml#/schemas/Figure", description: The last price in yuan.}
      changePercent24: {$ref: "schemas.yaml#/schemas/Percent", description: "The 24-hour change, in percent."}
      marketPrice: {$ref: "schemas.yaml#/schemas/Figure", description: The spot index price.}
      marketPriceInfo: {type: string, description: How the index is worked out.}
      fairPrice: {$ref: "schemas.yaml#/schemas/Figure", description: The mark price.}
      fairePriceInfo: {type: string, description: How the mark price is worked out.}
      price24Max: {$ref: "schemas.yaml#/schemas/Figure", description: The 24-hour high.}
      price24Min: {$ref: "schemas.yaml#/schemas/Figure", description: The 24-hour low.}
      amount24h: {$ref: "schemas.yaml#/schemas/Figure", description: The 24-hour turnover.}
      quantity24h: {$ref: "schemas.yaml#/schemas/Count", description: Contracts traded in 24 hours.}
      fundRate: {$ref: "schemas.yaml#/schemas/Percent", description: "The funding rate, in percent."}

  Contract:
    description: A contract's trading rules and 24-hour figures.
    type: object
    required: [contractCode, contractName, allowTrade, hasPosition, closeCurrency, quotedCurrency,
               precision, minPriceMovement, pricePrecision, lastestPrice, changePercent24h,
               sumAmount24h, sumAmount24hUSDT]
    properties:
      contractCode: {type: string}
      contractName: {type: string, description: The contract's name in the client's language.}
      allowTrade: {type: boolean, description: Whether the contract can be traded.}
      hasPosition: {type: boolean, description: Whether the caller holds a position in it.}
      closeCurrency: {type: string, description: The settlement currency.}
      quotedCurrency: {type: string, description: The currency that prices are in.}
      precision: {type: integer, description: Decimal places of the mark price.}
      minPriceMovement: {type: number, description: The tick size.}
      pricePrecision: {type: integer, description: Decimal places of an order's price.}
      lastestPrice: {type: number, description: The last trade's price.}
      changePercent24h:
        type: number
        description: "The 24-hour change as a fraction, despite its name: 0.01 is 1%."
      sumAmount24h: {type: number, description: The 24-hour turnover in the settlement currency.}
      sumAmount24hUSDT: {type: number, description: The 24-hour turnover in USDT.}
      posVauleUSD: {$ref: "schemas.yaml#/schemas/Figure", description: Open interest in US dollars.}

  OrderBook:
    description: The resting orders of one contract, summed by price.
    type: object
    required: [decimalplace, intervals, asks, bids]
    properties:
      decimalplace: {type: string, format: int64, description: Decimal places of a price.}
      intervals:
        type: array
        items: {$ref: "schemas.yaml#/schemas/PlainFigure"}
        description: The price steps that levels can be grouped by.
      asksFilter: {$ref: "schemas.yaml#/schemas/Figure", description: The upper bound of the asks shown.}
      asks: {type: array, items: {$ref: "#/schemas/Level"}}
      bidsFilter: {$ref: "schemas.yaml#/schemas/Figure", description: The lower bound of the bids shown.}
      bids: {type: array, items: {$ref: "#/schemas/Level"}}

  Level:
    description: One price in the order book.
    type: object
    required: [priceD, orderPrice, orderQuantity, exist]
    properties:
      priceD: {type: number, description: The same price as order_price.}
      orderPrice: {$ref: "schemas.yaml#/schemas/PlainFigure"}
      orderQuantity: {type: integer, description: Contracts resting at this price.}
      orderQuantityShow: {$ref: "schemas.yaml#/schemas/Count", description: The quantity as displayed.}
      exist: {type: integer, description: Not 0 where the caller has an order at this price.}

  Trade:
    description: A public trade.
    type: object
    required: [id, time, timestamp, fillPrice, side]
    properties:
      id: {type: integer}
      time: {type: string, description: "The time of day at UTC+8, as HH:MM:SS."}
      timestamp: {type: number, format: unix-seconds, description: When the trade happened.}
      fillPrice: {$ref: "schemas.yaml#/schemas/PlainFigure"}
      fillQuantity: {$ref: "schemas.yaml#/schemas/Count", description: Contracts traded.}
      side: {$ref: "schemas.yaml#/schemas/Side"}

  CandleSeries:
    description: The candles of one contract.
    type: object
    required: [decimalplace, timeData]
    properties:
      decimalplace: {type: string, format: int64, description: Decimal places of a price.}
      timeData: {type: array, items: {$ref: "#/schemas/Candle"}, description: The candles.}

  Candle:
    description: Prices and volume over one interval.
    type: object
    required: [time, open, high, low, close, vol, val, prevClose, direct, contractValue]
    properties:
      time: {type: integer, format: unix-seconds, description: When the interval starts.}
      open: {$ref: "schemas.yaml#/schemas/PlainFigure"}
      high: {$ref: "schemas.yaml#/schemas/PlainFigure"}
      low: {$ref: "schemas.yaml#/schemas/PlainFigure"}
      close: {$ref: "schemas.yaml#/schemas/PlainFigure"}
      vol: {$ref: "schemas.yaml#/schemas/PlainFigure", description: The volume in contracts.}
      val: {$ref: "schemas.yaml#/schemas/PlainFigure", description: The turnover.}
      prevClose: {$ref: "schemas.yaml#/schemas/PlainFigure", description: The previous close; it can be 0.}
      upDown: {$ref: "schemas.yaml#/schemas/Figure", description: The change in price.}
      upDownRate: {$ref: "schemas.yaml#/schemas/Percent", description: "The change, in percent."}
      direct: {type: integer, description: A long or short flag whose values Hopex does not define.}
      contractValue: {$ref: "schemas.yaml#/schemas/PlainFigure", description: The size of one contract.}

  Statistics:
    description: Totals over all contracts.
    type: object
    properties:
      posVauleUSD: {$ref: "schemas.yaml#/schemas/Figure", description: Open interest in US dollars.}
      posVauleCNY: {$ref: "schemas.yaml#/schemas/Figure", description: Open interest in yuan.}
      amount24hUSD: {$ref: "schemas.yaml#/schemas/Figure", description: 24-hour turnover in US dollars.}
      amount24hCNY: {$ref: "schemas.yaml#/schemas/Figure", description: 24-hour turnover in yuan.}
      amount7dayUSD: {$ref: "schemas.yaml#/schemas/Figure", description: 7-day turnover in US dollars.}
      amount7dayCNY: {$ref: "schemas.yaml#/schemas/Figure", description: 7-day turnover in yuan.}
      userCount: {$ref: "schemas.yaml#/schemas/Count"}
      dealCountUSD: {$ref: "schemas.yaml#/schemas/Figure", description: All-time turnover in US dollars.}
      dealCountCNY: {$ref: "schemas.yaml#/schemas/Figure", description: All-time turnover in yuan.}

  AnnouncementPage:
    description: One page of announcements.
    allOf:
      - $ref: "schemas.yaml#/schemas/Page"
      - type: object
        properties:
          result: {type: array, items: {$ref: "#/schemas/Announcement"}}

  Announcement:
    description: A notice from the exchange.
    type: object
    required: [id, title, link, lastModifiedTime, time, timestamp]
    properties:
      id: {type: integer}
      title: {type: string}
      link: {type: string, description: The address of the full text.}
      lastModifiedTime: {$ref: "schemas.yaml#/schemas/LocalTime"}
      time: {type: string, format: date, description: The day of the last change.}
      timestamp: {type: integer, format: unix-seconds, description: When it was last changed.}
