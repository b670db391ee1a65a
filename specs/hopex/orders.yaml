place:
  post:
    operationId: orders.place
    summary: Place a limit order, or a market order if no price is given.
    description: >-
      Hopex takes no client order id. After an unknown outcome, look in orders.open and, since the
      order may have filled, in orders.history.
    x-effect: write
    x-rate-limit: private
    x-lookup: orders.open
    x-example: {contractCode: BTCUSDT, side: 1, orderQuantity: 200, orderPrice: 59000.5}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [param]
            properties:
              param:
                type: object
                required: [contractCode, side, orderQuantity]
                properties:
                  contractCode: {$ref: "schemas.yaml#/schemas/ContractCode"}
                  side:
                    $ref: "schemas.yaml#/schemas/TradeAction"
                    description: Whether to open or close, long or short. This is not a Side.
                  orderQuantity: {type: integer, exclusiveMinimum: 0, description: The number of contracts.}
                  orderPrice:
                    type: number
                    exclusiveMinimum: 0
                    description: The limit price, a multiple of the tick size. Leave it out to trade at market.
    responses:
      "200":
        description: The new order's id.
        content:
          application/json:
            schema: {type: object, properties: {data: {type: integer}}}
            example: {data: 20480001234}

cancel:
  get:
    operationId: orders.cancel
    summary: Cancel an open order.
    x-effect: write
    x-rate-limit: private
    x-lookup: orders.open
    x-example: {contractCode: BTCUSDT, orderId: 20480001234}
    parameters:
      - $ref: "schemas.yaml#/parameters/contractCode"
      - name: orderId
        in: query
        required: true
        description: The id that orders.place returned.
        schema: {type: integer}
    responses:
      "200":
        description: Whether the order was cancelled. Only True means that it was.
        content:
          application/json:
            schema: {type: object, properties: {data: {type: boolean}}}
            example: {data: true}

open:
  get:
    operationId: orders.open
    summary: List the open orders.
    x-effect: read
    x-rate-limit: private
    x-example: {contractCode: BTCUSDT}
    parameters:
      - $ref: "schemas.yaml#/parameters/anyContractCode"
    responses:
      "200":
        description: The orders that are still in the book.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "#/schemas/OpenOrder"}}}
            example:
              data:
                - {orderId: 20480001234, contractCode: BTCUSDT, contractName: BTC/USDT Swap,
                   side: "2", sideDisplay: Buy, direct: 1, orderType: Open long, orderTypeVal: 1,
                   type: "1", orderQuantity: "+200", leftQuantity: "200", fillQuantity: "0",
                   orderPrice: "59000.5", avgFillMoney: "--", leverage: "20.00", fee: "--",
                   orderMargin: 60.0000 USDT, orderStatus: "2", orderStatusDisplay: Pending,
                   ctime: "2024-05-01 16:00:00", mtime: "2024-05-01 16:00:00",
                   expireTime: "2024-05-08 16:00:00"}

history:
  post:
    operationId: orders.history
    summary: List filled and cancelled orders.
    description: >-
      Hopex states no unit for this call's times. They are sent in microseconds, the unit of its
      rows and of stop_orders.search.
    x-effect: read
    x-rate-limit: private
    x-example: {contractCodeList: [BTCUSDT], limit: 10}
    x-paging: {style: page, param: page, size: limit, rows: result, key: orderId}
    parameters:
      - $ref: "schemas.yaml#/parameters/requiredPage"
      - $ref: "schemas.yaml#/parameters/limit10"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [param]
            properties:
              param:
                type: object
                required: [contractCodeList, typeList, side, startTime, endTime]
                properties:
                  contractCodeList: {$ref: "schemas.yaml#/schemas/ContractCodes"}
                  typeList:
                    type: array
                    items: {$ref: "#/schemas/OrderType"}
                    default: []
                    description: The order types to include. An empty list means all.
                  side: {$ref: "schemas.yaml#/schemas/SideFilter", default: 0}
                  startTime: {$ref: "schemas.yaml#/schemas/TimeBound", description: The earliest time; 0 for no bound.}
                  endTime: {$ref: "schemas.yaml#/schemas/TimeBound", description: The latest time; 0 for no bound.}
    responses:
      "200":
        description: One page of finished orders.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/FinishedOrderPage"}}}
            example:
              data:
                totalCount: 0
                page: 1
                pageSize: 10
                result:
                  - {orderId: 20480001100, contractCode: BTCUSDT, contractName: BTC/USDT Swap,
                     side: "1", sideDisplay: Sell, direct: 1, orderType: Close long,
                     orderTypeVal: 4, type: "4", orderQuantity: "-2,500", fillQuantity: "-2,500",
                     orderPrice: Market Price, avgFillMoney: "60100.00", leverage: "20.00",
                     fee: 7.5125 USDT, closePosPNL: "+25.0000 USDT", orderStatus: "2",
                     orderStatusDisplay: Filled, cancelReason: "", ctime: "2024-05-01 16:00:00",
                     ftime: "2024-05-01 16:00:00", timestamp: 1714550400123456}

parameters:
  post:
    operationId: orders.parameters
    summary: Get what an order in a contract must keep to, and the leverage in force.
    x-effect: read
    x-rate-limit: private
    x-example: {contractCode: BTCUSDT}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "schemas.yaml#/schemas/ContractRequest"}
    responses:
      "200":
        description: The contract's limits for this account.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/OrderParameters"}}}
            example:
              data:
                {contractCode: BTCUSDT, contractDirect: Forward, contractValue: "0.0001",
                 valueUnit: BTC, closeCurrency: USDT, takeRate: null, userAllowTrade: true,
                 marketAllowTrade: true, minPricePrecision: 1, minPriceMovement: "0.5",
                 minPriceMovementDisplay: 0.5 USDT, longMaintenanceMarginRate: "0.004",
                 longMaintenanceMarginRateDisplay: 0.4%, shortMaintenanceMarginRate: "0.004",
                 shortMaintenanceMarginRateDisplay: 0.4%, minTradeNum: 1,
                 minTradeNumDisplay: 1 piece, availableBalance: "2140.0000",
                 availableBalanceDisplay: 2140.0000 USDT, maxBuyPrice: "61929.0",
                 minSellPrice: "58322.0", longMinLeverage: "1.00", longMaxLeverage: "50.00",
                 shortMinLeverage: "1.00", shortMaxLeverage: "50.00", longDefaultLeverage: "10.00",
                 shortDefaultLeverage: "10.00", longLeverage: "20.00", shortLeverage: "10.00",
                 openLongMargin: "0.0000", openLongMarginDisplay: 0.0000 USDT,
                 openShortMargin: "0.0000", openShortMarginDisplay: 0.0000 USDT,
                 openLongAmount: 7100, openShortAmount: 3550, closeLongAmount: 1000,
                 closeShortAmount: 0, evaluateOrderValue: 0.0000 BTC, precision: 2}

schemas:
  OrderType:
    description: How an order is priced, and whether it opens or closes.
    type: [integer, string]
    enum: [1, 2, 3, 4, 5, 6]
    x-enum-varnames: [LIMIT_OPEN, MARKET_OPEN, LIMIT_CLOSE, MARKET_CLOSE, LIMIT_PARTIAL_CLOSE,
                      MARKET_PARTIAL_CLOSE]

  # The two status lists are in the Chinese edition of Hopex's document only.
  OpenOrderStatus:
    description: The state of an order that is still in the book.
    type: [integer, string]
    enum: [1, 2]
    x-enum-varnames: [PARTIALLY_FILLED, PENDING]

  FinishedOrderStatus:
    description: How an order ended. Its numbers are not those of OpenOrderStatus.
    type: [integer, string]
    enum: [1, 2, 3]
    x-enum-varnames: [PARTIALLY_FILLED_CANCELLED, FILLED, CANCELLED]

  FillFields:
    type: object
    required: [type, orderStatusDisplay]
    properties:
      type: {$ref: "#/schemas/OrderType"}
      fillQuantity: {$ref: "schemas.yaml#/schemas/Count", description: "Contracts filled, negative for a sale."}
      avgFillMoney: {$ref: "schemas.yaml#/schemas/Figure", description: The mean fill price; None before any fill.}
      orderStatusDisplay: {type: string, description: The status as a label.}

  OpenOrder:
    description: An order that is still in the book.
    allOf:
      - $ref: "schemas.yaml#/schemas/OrderFields"
      - $ref: "#/schemas/FillFields"
      - type: object
        required: [orderStatus, mtime]
        properties:
          orderStatus: {$ref: "#/schemas/OpenOrderStatus"}
          leftQuantity: {$ref: "schemas.yaml#/schemas/Count", description: Contracts not yet filled.}
          orderMargin: {$ref: "schemas.yaml#/schemas/Figure", description: "Margin held, in the settlement currency."}
          mtime: {$ref: "schemas.yaml#/schemas/LocalTime", description: When the order last changed.}
          expireTime: {$ref: "schemas.yaml#/schemas/OptionalLocalTime", description: When the order lapses.}

  FinishedOrder:
    description: An order that was filled or cancelled.
    allOf:
      - $ref: "schemas.yaml#/schemas/OrderFields"
      - $ref: "#/schemas/FillFields"
      - type: object
        required: [orderStatus, ftime, timestamp, cancelReason]
        properties:
          orderStatus: {$ref: "#/schemas/FinishedOrderStatus"}
          closePosPNL: {$ref: "schemas.yaml#/schemas/Figure", description: Realised profit in the settlement currency.}
          cancelReason: {type: string}
          ftime: {$ref: "schemas.yaml#/schemas/LocalTime", description: When the order ended.}
          timestamp: {type: integer, format: unix-micros, description: The order's time to the microsecond.}

  FinishedOrderPage:
    description: One page of finished orders.
    allOf:
      - $ref: "schemas.yaml#/schemas/Page"
      - type: object
        properties:
          result: {type: array, items: {$ref: "#/schemas/FinishedOrder"}}

  OrderParameters:
    description: One contract's limits, margin rates and leverage for this account.
    type: object
    required: [contractCode, contractDirect, valueUnit, closeCurrency, userAllowTrade,
               marketAllowTrade, contractValue, minPricePrecision, minPriceMovement, minTradeNum,
               openLongAmount, openShortAmount, closeLongAmount, closeShortAmount, precision]
    properties:
      contractCode: {type: string}
      contractDirect: {type: string, description: Forward for a linear contract.}
      contractValue: {$ref: "schemas.yaml#/schemas/PlainFigure", description: The size of one contract in value_unit.}
      valueUnit: {type: string, description: The currency that a contract's size is in.}
      closeCurrency: {type: string, description: The settlement currency.}
      takeRate: {type: [string, "null"], format: decimal, description: "The taker fee rate, where Hopex gives one."}
      userAllowTrade: {type: boolean, description: Whether this account may trade.}
      marketAllowTrade: {type: boolean, description: Whether the contract can be traded.}
      minPricePrecision: {type: integer, description: Decimal places of an order's price.}
      minPriceMovement: {$ref: "schemas.yaml#/schemas/PlainFigure", description: The tick size.}
      minPriceMovementDisplay: {$ref: "schemas.yaml#/schemas/Figure", description: The tick size as displayed.}
      longMaintenanceMarginRate: {$ref: "schemas.yaml#/schemas/Figure", description: As a fraction.}
      longMaintenanceMarginRateDisplay: {$ref: "schemas.yaml#/schemas/Percent", description: The same rate in percent.}
      shortMaintenanceMarginRate: {$ref: "schemas.yaml#/schemas/Figure", description: As a fraction.}
      shortMaintenanceMarginRateDisplay: {$ref: "schemas.yaml#/schemas/Percent", description: The same rate in percent.}
      minTradeNum: {type: integer, description: The fewest contracts in an order.}
      minTradeNumDisplay: {$ref: "schemas.yaml#/schemas/Count", description: The same number as displayed.}
      availableBalance: {$ref: "schemas.yaml#/schemas/Figure", description: In the settlement currency.}
      availableBalanceDisplay: {$ref: "schemas.yaml#/schemas/Figure", description: The balance as displayed.}
      maxBuyPrice: {$ref: "schemas.yaml#/schemas/Figure", description: The highest price that a buy may have.}
      minSellPrice: {$ref: "schemas.yaml#/schemas/Figure", description: The lowest price that a sale may have.}
      longMinLeverage: {$ref: "schemas.yaml#/schemas/Figure"}
      longMaxLeverage: {$ref: "schemas.yaml#/schemas/Figure"}
      shortMinLeverage: {$ref: "schemas.yaml#/schemas/Figure"}
      shortMaxLeverage: {$ref: "schemas.yaml#/schemas/Figure"}
      longDefaultLeverage: {$ref: "schemas.yaml#/schemas/Figure"}
      shortDefaultLeverage: {$ref: "schemas.yaml#/schemas/Figure"}
      longLeverage: {$ref: "schemas.yaml#/schemas/Figure", description: The leverage now set for longs.}
      shortLeverage: {$ref: "schemas.yaml#/schemas/Figure", description: The leverage now set for shorts.}
      openLongMargin: {$ref: "schemas.yaml#/schemas/Figure", description: The margin to open a long.}
      openLongMarginDisplay: {$ref: "schemas.yaml#/schemas/Figure", description: That margin as displayed.}
      openShortMargin: {$ref: "schemas.yaml#/schemas/Figure", description: The margin to open a short.}
      openShortMarginDisplay: {$ref: "schemas.yaml#/schemas/Figure", description: That margin as displayed.}
      openLongAmount: {type: integer, description: Contracts that can be opened long.}
      openShortAmount: {type: integer, description: Contracts that can be opened short.}
      closeLongAmount: {type: integer, description: Long contracts that can be closed.}
      closeShortAmount: {type: integer, description: Short contracts that can be closed.}
      evaluateOrderValue: {$ref: "schemas.yaml#/schemas/Figure", description: An estimate of the order's value.}
      precision: {type: integer, description: Decimal places of the mark price.}
