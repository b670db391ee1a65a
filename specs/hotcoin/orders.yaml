place:
  post:
    operationId: orders.place
    summary: Place a limit order.
    x-effect: write
    x-rate-limit: orders
    x-lookup: orders.search
    x-example: {symbol: btc_usdt, type: buy, tradePrice: 59000.5, tradeAmount: 0.02}
    parameters:
      - $ref: "schemas.yaml#/parameters/symbol"
      - name: type
        in: query
        required: true
        description: Whether to buy or sell.
        schema: {$ref: "#/schemas/Side"}
      - name: tradePrice
        in: query
        required: true
        description: The limit price.
        schema: {type: number, exclusiveMinimum: 0}
      - name: tradeAmount
        in: query
        required: true
        description: The quantity in the base currency.
        schema: {type: number, exclusiveMinimum: 0}
    responses:
      "200":
        description: The new order's id.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/PlacedOrder"}}}
            example: {data: {ID: 73001042}}

place_batch:
  post:
    operationId: orders.place_batch
    summary: Place up to ten limit orders.
    description: >-
      The call succeeds even when some of its orders are refused. Check each entry's error, or call
      raise_for_errors() on the result.
    x-effect: write
    x-rate-limit: []
    x-lookup: orders.search
    x-example:
      orders:
        - {symbol: btc_usdt, type: buy, tradePrice: "59000.5", tradeAmount: "0.02"}
        - {symbol: btc_usdt, type: sell, tradePrice: "61500", tradeAmount: "0.02"}
    requestBody:
      x-name: orders
      description: The orders to place.
      required: true
      content:
        application/json:
          schema: {type: array, minItems: 1, maxItems: 10, items: {$ref: "#/schemas/NewOrder"}}
    responses:
      "200":
        description: One result an order.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/PlacedBatch"}}}
            example:
              data:
                list:
                  - {ID: 73001043, errcode: "", errmsg: ""}
                  - {ID: 73001044, errcode: "", errmsg: ""}

cancel:
  post:
    operationId: orders.cancel
    summary: Ask for an order to be cancelled.
    description: Hotcoin cancels in the background, so the order can still fill. Confirm with orders.get.
    x-effect: write
    x-rate-limit: orders
    x-lookup: orders.get
    x-example: {id: 73001042}
    parameters:
      - $ref: "schemas.yaml#/parameters/orderId"
    responses:
      "200":
        description: The request was accepted.
        content:
          application/json:
            schema: {type: object, properties: {data: {type: "null"}}}
            example: {data: null}

cancel_batch:
  post:
    operationId: orders.cancel_batch
    summary: Ask for up to 100 orders to be cancelled.
    description: >-
      Hotcoin cancels in the background and documents no fields for this reply. Confirm each order
      with orders.get.
    x-effect: write
    x-rate-limit: []
    x-lookup: orders.get
    x-example: {orderIds: [73001043, 73001044]}
    parameters:
      - name: orderIds
        in: query
        required: true
        description: The ids of the orders.
        schema: {type: string, x-separator: ",", x-items: {type: integer}, minItems: 1, maxItems: 100}
    responses:
      "200":
        description: The request was accepted.
        content:
          application/json:
            schema: {type: object, properties: {data: {type: "null"}}}
            example: {data: null}

cancel_all:
  post:
    operationId: orders.cancel_all
    summary: Ask for the open orders of up to ten pairs to be cancelled.
    description: Hotcoin cancels in the background. Confirm with orders.search.
    x-effect: write
    x-rate-limit: []
    x-lookup: orders.search
    x-example: {symbol: [btc_usdt, eth_usdt]}
    parameters:
      - name: symbol
        in: query
        required: true
        description: The trading pairs.
        schema: {type: string, x-separator: ",", x-items: {type: string}, minItems: 1, maxItems: 10}
      - name: side
        in: query
        description: Cancel on this side only. Leave it out for both.
        schema: {$ref: "#/schemas/Side"}
    responses:
      "200":
        description: How many cancellations were accepted and refused.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/CancelCounts"}}}
            example: {data: {successCount: 2, failCount: 0}}

get:
  get:
    operationId: orders.get
    summary: Get one order by its id.
    x-effect: read
    x-rate-limit: orders
    x-example: {id: 73001042}
    parameters:
      - $ref: "schemas.yaml#/parameters/orderId"
      - name: leverAcctid
        in: query
        description: "The margin sub-account's id, for a margin order only."
        schema: {type: string}
    responses:
      "200":
        description: The order.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/Order"}}}
            example:
              data: {id: 73001042, time: "2024-05-01 16:00:00", type: 0, types: Buy, source: API,
                     price: 59000.5, count: 0.02, leftcount: 0.015, last: 59000.5,
                     successamount: 295.0025, fees: 0.00001, statusCode: 2, status: Partial filled,
                     buysymbol: USDT, sellsymbol: BTC}

search:
  get:
    operationId: orders.search
    summary: List a pair's open orders, finished orders or both.
    x-effect: read
    x-rate-limit: []
    x-example: {symbol: btc_usdt, type: 0, count: 20}
    x-paging: {style: page, param: page, size: count, rows: [entrutsCur, entrutsHis], key: id}
    parameters:
      - $ref: "schemas.yaml#/parameters/symbol"
      - name: type
        in: query
        description: Which orders to list.
        schema: {$ref: "#/schemas/OrderScope", default: 0}
      - name: page
        in: query
        description: "The page, counted from 1."
        schema: {type: integer, minimum: 1, default: 1}
      - name: count
        in: query
        required: true
        description: The number of orders on a page.
        schema: {type: integer, minimum: 1, maximum: 100, default: 7}
    responses:
      "200":
        description: One page of open orders and one of finished orders.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/OrderLists"}}}
            example:
              data:
                entrutsCur:
                  - {id: 73001042, time: "2024-05-01 16:00:00", type: 0, types: Buy, source: API,
                     price: 59000.5, count: 0.02, leftcount: 0.02, last: 0, successamount: 0,
                     fees: 0, status: Unfill, buysymbol: USDT, sellsymbol: BTC}
                entrutsHis:
                  - {id: 73000917, time: "2024-04-30 09:30:00", type: 1, types: Sell, source: WEB,
                     price: 61000, count: 0.05, leftcount: 0, last: 61000, successamount: 3050,
                     fees: 6.1, status: Filled, buysymbol: USDT, sellsymbol: BTC}

fills:
  get:
    operationId: orders.fills
    summary: List the account's fills in one pair.
    description: One call covers at most two days, within the last 61.
    x-effect: read
    x-rate-limit: []
    x-example: {symbol: btc_usdt, size: 50}
    x-paging:
      style: cursor
      param: from
      size: size
      rows: entrustdetail
      key: id
      cursor: id
      fixed: {direct: next}
    parameters:
      - $ref: "schemas.yaml#/parameters/symbol"
      - name: types
        in: query
        description: The sides to include.
        schema: {type: string, x-separator: ",", x-items: {$ref: "#/schemas/OrderSide"}}
      - name: startDate
        in: query
        description: "The first day: end_date or, by default, the day before it."
        schema: {type: string, format: date}
      - name: endDate
        in: query
        description: "The last day: today by default, and at most 60 days ago."
        schema: {type: string, format: date}
      - name: from
        in: query
        description: The id of the fill to start from.
        schema: {type: integer}
      - name: direct
        in: query
        description: Which way to go from that fill.
        schema: {$ref: "#/schemas/PageDirection", default: next}
      - name: size
        in: query
        description: The most fills to return.
        schema: {type: integer, minimum: 1, maximum: 100, default: 100}
    responses:
      "200":
        description: The fills, in entrustdetail.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/FillPage"}}}
            example:
              data:
                entrustdetail:
                  - {id: 880215, orderId: 73001042, matchId: 73001050, createdAt: 1714550460250,
                     type: "0", role: maker, price: "59000.50", filledAmount: "0.005",
                     filledFees: "0.00001"}

counterparties:
  get:
    operationId: orders.counterparties
    summary: List the orders that one order traded against.
    x-effect: read
    x-rate-limit: []
    x-example: {id: 73001042}
    parameters:
      - $ref: "schemas.yaml#/parameters/orderId"
    responses:
      "200":
        description: The matches, in entrusts.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/Counterparties"}}}
            example:
              data:
                entrusts:
                  - {id: 880216, entrustId: 73001050, matchId: 73001042, entrustType: 1,
                     sysmbol: btc_usdt, prize: 59000.5, count: 0.005, amount: 295.0025,
                     isSelfTrade: 0, createTime: "2024-05-01 16:01:00"}

schemas:
  Side:
    description: The side of an order to place or cancel.
    type: string
    enum: [buy, sell]
    x-enum-varnames: [BUY, SELL]

  OrderSide:
    description: The side of an existing order or fill, which Hotcoin gives as a number.
    type: [integer, string]
    enum: [0, 1]
    x-enum-varnames: [BUY, SELL]

  OrderStatus:
    description: The state of an order.
    type: integer
    enum: [1, 2, 3, 4, 5]
    x-enum-varnames: [UNFILLED, PARTIALLY_FILLED, FILLED, CANCELLING, CANCELLED]

  OrderSource:
    description: Where an order was placed.
    type: string
    enum: [API, WEB, APP]
    x-enum-varnames: [API, WEB, APP]

  OrderScope:
    description: Which orders a search lists.
    type: integer
    enum: [0, 1, 2]
    x-enum-varnames: [ALL, OPEN, FINISHED]

  PageDirection:
    description: The order in which fills are listed.
    type: string
    enum: [next, prev]
    x-enum-varnames: [NEXT, PREVIOUS]
    x-enum-descriptions: [From newer to older., From older to newer.]

  Role:
    description: Whether a fill took liquidity or provided it.
    type: string
    enum: [taker, maker]
    x-enum-varnames: [TAKER, MAKER]

  NewOrder:
    description: One limit order of a batch.
    type: object
    required: [symbol, type, tradePrice, tradeAmount]
    properties:
      symbol: {type: string, minLength: 1, description: "The trading pair, such as btc_usdt."}
      type: {$ref: "#/schemas/Side", description: Whether to buy or sell.}
      tradePrice: {type: string, format: decimal, exclusiveMinimum: 0, description: The limit price.}
      tradeAmount: {type: string, format: decimal, exclusiveMinimum: 0, description: The quantity in the base currency.}

  PlacedOrder:
    description: An order that Hotcoin accepted.
    type: object
    required: [ID]
    properties:
      ID: {type: integer, description: The order's id.}

  PlacedBatch:
    description: The results of a batch of orders.
    type: object
    required: [list]
    properties:
      list: {type: array, items: {$ref: "#/schemas/BatchResult"}, description: One entry an order.}

  BatchResult:
    description: What became of one order of a batch.
    type: object
    x-failure: {code: errcode, message: errmsg, success: [0, 200]}
    properties:
      ID: {type: integer, description: "The order's id, if it was placed."}
      errcode: {type: string, format: error-code, description: None if the order was placed.}
      errmsg: {type: string, description: Why the order was refused.}

  CancelCounts:
    description: The result of cancelling in bulk.
    type: object
    required: [successCount, failCount]
    properties:
      successCount: {type: integer, description: Cancellations accepted.}
      failCount: {type: integer, description: Cancellations refused; those orders may still be open.}

  Order:
    description: An order and how much of it has filled.
    type: object
    required: [id, time, type, types, source, price, count, leftcount, last, successamount, fees,
               status]
    properties:
      id: {type: integer}
      time: {$ref: "schemas.yaml#/schemas/LocalTime", description: When the order was placed.}
      type: {$ref: "#/schemas/OrderSide"}
      types: {type: string, description: The side as an English or Chinese label.}
      source: {$ref: "#/schemas/OrderSource"}
      price: {type: number, description: The limit price.}
      count: {type: number, description: The quantity ordered.}
      leftcount: {type: number, description: The quantity not filled.}
      last: {type: number, description: The price of the latest fill; 0 before any.}
      successamount: {type: number, description: "The value filled, in the quote currency."}
      fees: {type: number}
      statusCode: {$ref: "#/schemas/OrderStatus", description: Given by orders.get but not by orders.search.}
      status: {type: string, description: The status as an English or Chinese label.}
      buysymbol: {type: string, description: The quote currency; it can be empty.}
      sellsymbol: {type: string, description: The base currency; it can be empty.}

  OrderLists:
    description: A pair's open and finished orders.
    type: object
    properties:
      entrutsCur: {type: array, items: {$ref: "#/schemas/Order"}, description: The open orders.}
      entrutsHis: {type: array, items: {$ref: "#/schemas/Order"}, description: The finished orders.}

  FillPage:
    description: One page of fills.
    type: object
    properties:
      entrustdetail: {type: array, items: {$ref: "#/schemas/Fill"}, description: The fills.}

  Fill:
    description: One execution of one of the account's orders.
    type: object
    required: [id, orderId, matchId, createdAt, type, role, price, filledAmount, filledFees]
    properties:
      id: {type: integer}
      orderId: {type: integer}
      matchId: {type: integer}
      createdAt: {type: integer, format: unix-millis, description: When it was executed.}
      type: {$ref: "#/schemas/OrderSide"}
      role: {$ref: "#/schemas/Role"}
      price: {$ref: "schemas.yaml#/schemas/Amount"}
      filledAmount: {$ref: "schemas.yaml#/schemas/Amount", description: The quantity filled.}
      filledFees: {$ref: "schemas.yaml#/schemas/Amount", description: The fee charged.}

  Counterparties:
    description: The matches of one order.
    type: object
    required: [entrusts]
    properties:
      entrusts: {type: array, items: {$ref: "#/schemas/Match"}, description: One entry a match.}

  Match:
    description: A trade between two orders.
    type: object
    required: [id, entrustId, matchId, entrustType, sysmbol, prize, count, amount, isSelfTrade,
               createTime]
    properties:
      id: {type: integer}
      entrustId: {type: integer, description: The id of the order that this entry describes.}
      matchId: {type: integer}
      entrustType: {$ref: "#/schemas/OrderSide", description: That order's side.}
      sysmbol: {type: string, description: The trading pair.}
      prize: {type: number, description: The price.}
      count: {type: number, description: The quantity traded.}
      amount: {type: number, description: "The value traded, in the quote currency."}
      isSelfTrade: {type: integer, description: "1 if both orders were this account's, else 0."}
      createTime: {$ref: "schemas.yaml#/schemas/LocalTime", description: When the trade happened.}
