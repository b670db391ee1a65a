place:
  post:
    operationId: orders.place
    summary: Place a limit or market order.
    description: >-
      A limit order takes `limit_price` and `quantity`, a market sell takes `quantity`, and a market
      buy takes `amount`. HKVAX allows one order in two seconds, and cancels an order that would
      trade with one of your own.
    x-effect: write
    x-rate-limit: place
    x-lookup: orders.history
    x-example: {symbol: ETH/USD, action: BUY, orderType: LMT, limitPrice: "3025.50", quantity: "0.25"}
    x-requires:
      - {when: {orderType: LMT}, all: [limitPrice, quantity]}
      - {when: {orderType: MKT, action: BUY}, all: [amount]}
      - {when: {orderType: MKT, action: SELL}, all: [quantity]}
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
                required: [symbol, action, orderType]
                properties:
                  symbol: {$ref: "schemas.yaml#/arguments/symbol"}
                  action: {$ref: "schemas.yaml#/schemas/Side", description: Whether to buy or sell.}
                  orderType: {$ref: "#/schemas/OrderType", description: Limit or market.}
                  limitPrice: {type: string, format: decimal, exclusiveMinimum: 0, description: A limit order's price.}
                  quantity:
                    type: string
                    format: decimal
                    exclusiveMinimum: 0
                    description: Size in the base coin, for all but a market buy.
                  amount:
                    type: string
                    format: decimal
                    exclusiveMinimum: 0
                    description: How much of the quote currency a market buy spends.
    responses:
      "200": {$ref: "#/responses/OrderReceipt"}

cancel:
  post:
    operationId: orders.cancel
    summary: Cancel an open order.
    x-effect: write
    x-rate-limit: []
    x-lookup: orders.get
    x-example: {orderNo: 1797835511430021121}
    requestBody: {$ref: "#/requests/order"}
    responses:
      "200": {$ref: "#/responses/OrderReceipt"}

get:
  post:
    operationId: orders.get
    summary: Get one or more orders by number.
    x-effect: read
    x-rate-limit: []
    x-example: {order_nos: [1797835511430021121]}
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
                x-name: order_nos
                type: array
                minItems: 1
                items: {type: integer}
                description: The numbers of the orders.
    responses:
      "200":
        description: The orders.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/OrderDetail"}}
            example:
              data:
                - {orderNo: 1797835511430021121, symbol: ETH/USD, action: 2, orderType: 1, status: 0,
                   priceLimit: 3025.5, quantity: 0.25, quantityRemain: 0.15, gmtCreate: 1714550400250}

history:
  post:
    operationId: orders.history
    summary: List your orders of one status, open or finished, between two times.
    x-effect: read
    x-rate-limit: []
    x-example:
      {gmtStart: 1714521600000, gmtEnd: 1714608000000, orderStatus: PARTIAL, orderType: ALL, pageRows: 100, currPage: 1}
    x-paging: {style: page, param: currPage, size: pageRows, rows: list, key: orderNo, pages: pagination.pageSize}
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
                required: [gmtStart, gmtEnd, orderStatus, orderType, pageRows, currPage]
                properties:
                  gmtStart: {$ref: "#/arguments/gmtStart"}
                  gmtEnd: {$ref: "#/arguments/gmtEnd"}
                  orderStatus: {$ref: "#/schemas/OrderStatus", description: The status to list.}
                  symbol: {$ref: "#/arguments/symbol"}
                  orderAction: {$ref: "#/arguments/orderAction"}
                  orderType: {$ref: "#/schemas/OrderTypeFilter", default: ALL, description: The type to list.}
                  pageRows: {$ref: "#/arguments/pageRows"}
                  currPage: {$ref: "#/arguments/currPage"}
    responses:
      "200":
        description: One page of orders.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/OrderPage"}
            example:
              data:
                pagination: {currPage: 1, pageSize: 1, pageRows: 100, totalRows: 1}
                list:
                  - {orderNo: 1797835511430021121, symbol: ETH/USD, action: BUY, orderType: LMT,
                     status: PARTIAL, priceLimit: "3025.50", priceAverage: "3025.50", quantity: "0.25",
                     quantityDeal: "0.10", quantityRemain: "0.15", amount: "756.375",
                     amountRemain: "453.825", fee: "0.0001", feeCurrency: ETH, gmtCreate: "1714550400250"}

fills:
  post:
    operationId: orders.fills
    summary: List your own fills.
    x-effect: read
    x-rate-limit: []
    x-example: {symbol: ETH/USD, pageRows: 100, currPage: 1}
    x-paging: {style: page, param: currPage, size: pageRows, rows: list, key: dealNo, pages: pagination.pageSize}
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
                required: [pageRows, currPage]
                properties:
                  gmtStart: {$ref: "#/arguments/gmtStart"}
                  gmtEnd: {$ref: "#/arguments/gmtEnd"}
                  symbol: {$ref: "#/arguments/symbol"}
                  orderAction: {$ref: "#/arguments/orderAction"}
                  orderType: {$ref: "#/schemas/OrderType", description: One type; leave it out for both.}
                  pageRows: {$ref: "#/arguments/pageRows"}
                  currPage: {$ref: "#/arguments/currPage"}
    responses:
      "200":
        description: One page of fills.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/FillPage"}
            example:
              data:
                pagination: {currPage: 1, pageSize: 1, pageRows: 100, totalRows: 1}
                list:
                  - {dealNo: 1797836102275309571, symbol: ETH/USD, action: BUY, orderType: LMT, price: 3025.5,
                     quantity: 0.1, amount: 302.55, fee: "0.0001", feeCurrency: ETH, utcDeal: 1714551012600}

order_fills:
  post:
    operationId: orders.order_fills
    summary: List the fills of one order.
    x-effect: read
    x-rate-limit: []
    x-example: {orderNo: 1797835511430021121}
    requestBody: {$ref: "#/requests/order"}
    responses:
      "200":
        description: The fills.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/OrderFill"}}
            example:
              data:
                - {dealTime: "1714551012600", dealPrice: "3025.50", dealQuantity: "0.10"}

arguments:
  gmtStart: {type: integer, format: unix-millis, description: Start of the range.}
  gmtEnd: {type: integer, format: unix-millis, description: End of the range.}
  symbol: {type: string, minLength: 1, description: One pair; leave it out for all.}
  orderAction: {$ref: "schemas.yaml#/schemas/Side", description: One side; leave it out for both.}
  pageRows: {type: integer, minimum: 1, maximum: 1000, default: 100, description: Rows in a page.}
  currPage: {type: integer, minimum: 1, default: 1, description: "The page to get, from 1."}

requests:
  order:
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
              required: [orderNo]
              properties:
                orderNo: {type: integer, description: The order's number.}

responses:
  OrderReceipt:
    description: The order's number.
    content:
      application/json:
        schema:
          type: object
          properties:
            data: {$ref: "#/schemas/OrderReceipt"}
        example:
          data: {orderNo: 1797835511430021121}

schemas:
  OrderType:
    description: How an order is priced.
    type: string
    enum: [LMT, MKT]
    x-enum-varnames: [LIMIT, MARKET]
  OrderTypeFilter:
    description: One type of order or both.
    type: string
    enum: [LMT, MKT, ALL]
    x-enum-varnames: [LIMIT, MARKET, ALL]
  OrderStatus:
    description: How far an order has come.
    type: string
    enum: [MISMATCH, PARTIAL, DEAL, FIRSTTRIAL, CANCEL_PARTIAL, CANCEL_MISMATCH]
    x-enum-varnames: [UNFILLED, PARTIALLY_FILLED, FILLED, CANCELLING, CANCELLED_PARTIALLY_FILLED, CANCELLED_UNFILLED]
  DetailSide:
    description: An order's direction, as `orders.get` numbers it.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [SELL, BUY]
  DetailOrderType:
    description: An order's type, as `orders.get` numbers it.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [LIMIT, MARKET]
  DetailStatus:
    description: Whether an order was cancelled, as `orders.get` numbers it.
    type: integer
    enum: [0, 1]
    x-enum-varnames: [NORMAL, CANCELLED]

  OrderReceipt:
    description: Names the order that a request placed or cancelled.
    type: object
    required: [orderNo]
    properties:
      orderNo: {type: integer}

  Order:
    description: An order, as `orders.history` lists it.
    type: object
    required: [orderNo, symbol, action, status, gmtCreate]
    properties:
      orderNo: {type: integer}
      symbol: {type: string}
      action: {$ref: "schemas.yaml#/schemas/Side"}
      orderType: {$ref: "#/schemas/OrderType"}
      status: {$ref: "#/schemas/OrderStatus"}
      priceLimit: {type: string, format: decimal, description: A limit order's price.}
      priceAverage: {type: string, format: decimal, description: The average price of its fills.}
      quantity: {type: string, format: decimal, description: Size ordered; 0 or absent for a market buy.}
      quantityDeal: {type: string, format: decimal, description: Size filled.}
      quantityRemain: {type: string, format: decimal, description: Size not yet filled.}
      amount: {type: string, format: decimal, description: "Value ordered, in the quote currency."}
      amountRemain: {type: string, format: decimal, description: Value not yet filled.}
      fee: {type: string, format: decimal, description: Fees paid in `fee_currency`.}
      feeCurrency: {type: string}
      gmtCreate: {type: string, format: unix-millis, description: When it was placed.}

  OrderDetail:
    description: An order, as `orders.get` reports it. Its side, type and status have enums of their own.
    type: object
    required: [orderNo, symbol, action, orderType, status, gmtCreate]
    properties:
      orderNo: {type: integer}
      symbol: {type: string}
      action: {$ref: "#/schemas/DetailSide"}
      orderType: {$ref: "#/schemas/DetailOrderType"}
      status: {$ref: "#/schemas/DetailStatus"}
      priceLimit: {type: number, description: A limit order's price.}
      quantity: {type: number, description: Size ordered; 0 or absent for a market buy.}
      quantityRemain: {type: number, description: Size not yet filled.}
      gmtCreate: {type: integer, format: unix-millis, description: When it was placed.}

  Fill:
    description: One trade of one of your orders.
    type: object
    required: [dealNo, symbol, action, orderType, price, quantity, amount, fee, utcDeal]
    properties:
      dealNo: {type: integer, description: The trade's id.}
      symbol: {type: string}
      action: {$ref: "schemas.yaml#/schemas/Side"}
      orderType: {$ref: "#/schemas/OrderType"}
      price: {type: number}
      quantity: {type: number, description: Size in the base coin.}
      amount: {type: number, description: Value in the quote currency.}
      fee: {type: [string, number], format: decimal, description: The fee paid in `fee_currency`.}
      feeCurrency: {type: string}
      utcDeal: {type: integer, format: unix-millis, description: When it took place.}

  OrderFill:
    description: One trade of a given order.
    type: object
    required: [dealTime, dealPrice, dealQuantity]
    properties:
      dealTime: {type: string, format: unix-millis}
      dealPrice: {type: string, format: decimal}
      dealQuantity: {type: string, format: decimal, description: Size in the base coin.}

  Pagination:
    description: Where a page stands among all pages.
    type: object
    required: [currPage, pageSize, pageRows, totalRows]
    properties:
      currPage: {type: integer, description: "This page, from 1."}
      pageSize: {type: integer, description: "The number of pages, despite its name."}
      pageRows: {type: integer, description: The most rows in a page.}
      totalRows: {type: integer, description: Rows on all pages.}

  OrderPage:
    description: One page of orders.
    type: object
    required: [pagination, list]
    properties:
      pagination: {$ref: "#/schemas/Pagination"}
      list: {type: array, items: {$ref: "#/schemas/Order"}}

  FillPage:
    description: One page of fills.
    type: object
    required: [pagination, list]
    properties:
      pagination: {$ref: "#/schemas/Pagination"}
      list: {type: array, items: {$ref: "#/schemas/Fill"}}
