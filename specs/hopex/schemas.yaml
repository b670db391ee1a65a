parameters:
  contractCode:
    name: contractCode
    in: query
    required: true
    description: "The contract, such as BTCUSDT or ETHUSD."
    schema: {type: string, minLength: 1}
  anyContractCode:
    name: contractCode
    in: query
    description: The one contract to report on. Leave it out for all.
    schema: {type: string}
  page:
    name: page
    in: query
    description: "The page, counted from 1."
    schema: {type: integer, minimum: 1, default: 1}
  requiredPage:
    name: page
    in: query
    required: true
    description: "The page, counted from 1."
    schema: {type: integer, minimum: 1, default: 1}
  limit10:
    name: limit
    in: query
    description: The number of rows on a page.
    schema: {type: integer, minimum: 1, default: 10}
  limit20:
    name: limit
    in: query
    description: The number of rows on a page.
    schema: {type: integer, minimum: 1, default: 20}

schemas:
  # Values in replies. The x-parse functions are in hooks.py.
  PlainFigure: {type: string, format: decimal}
  Figure: {type: [string, "null"], format: decimal, x-parse: figure}
  Percent: {type: [string, "null"], format: decimal, x-parse: percent}
  Count: {type: [string, "null"], format: int64, x-parse: count}
  LocalTime: {type: string, format: local-date-time, x-utc-offset: "+08:00"}
  OptionalLocalTime:
    {type: [string, "null"], format: local-date-time, x-utc-offset: "+08:00", x-parse: optional_text}

  # Arguments.
  ContractCode:
    type: string
    minLength: 1
    description: "The contract, such as BTCUSDT or ETHUSD."
  ContractCodes:
    type: array
    items: {type: string}
    default: []
    description: The contracts to report on. An empty list means all.
  TimeBound: {type: integer, format: unix-micros, default: 0}
  ContractRequest:
    type: object
    required: [param]
    properties:
      param:
        type: object
        required: [contractCode]
        properties:
          contractCode: {$ref: "#/schemas/ContractCode"}

  Page:
    type: object
    required: [totalCount, page, pageSize]
    properties:
      totalCount:
        type: integer
        description: The number of rows on all pages. Hopex can report 0 beside a page of rows.
      page: {type: integer, description: "This page's number, counted from 1."}
      pageSize: {type: integer, description: The most rows that a page holds.}

  Side:
    description: Whether an order or a trade bought or sold. To place an order, use TradeAction.
    type: [integer, string]
    enum: [1, 2]
    x-enum-varnames: [SELL, BUY]
  SideFilter:
    description: The side that a search is limited to.
    type: integer
    enum: [0, 1, 2]
    x-enum-varnames: [ALL, SELL, BUY]
  TradeAction:
    description: What an order does to a position. Its numbers are not those of Side.
    type: integer
    enum: [1, 2, 3, 4]
    x-enum-varnames: [OPEN_LONG, OPEN_SHORT, CLOSE_SHORT, CLOSE_LONG]
    x-enum-descriptions:
      - Buy to open or add to a long position.
      - Sell to open or add to a short position.
      - Buy to reduce a short position.
      - Sell to reduce a long position.
  Direction:
    description: The direction of a position.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [LONG, SHORT]

  # What open orders, finished orders and liquidations have in common.
  OrderFields:
    type: object
    required: [orderId, contractCode, contractName, side, sideDisplay, direct, orderType,
               orderTypeVal, ctime]
    properties:
      orderId: {type: integer}
      contractCode: {type: string}
      contractName: {type: string, description: The contract's name in the client's language.}
      side: {$ref: "#/schemas/Side"}
      sideDisplay: {type: string, description: The side as a label.}
      direct: {$ref: "#/schemas/Direction", description: The position that the order acts on.}
      orderType: {type: string, description: The label of order_type_val.}
      orderTypeVal: {$ref: "#/schemas/TradeAction", description: What the order does to the position.}
      orderQuantity: {$ref: "#/schemas/Count", description: "Contracts ordered, negative for a sale."}
      orderPrice: {$ref: "#/schemas/Figure", description: The limit price; None for a market order.}
      leverage: {$ref: "#/schemas/Figure"}
      fee: {$ref: "#/schemas/Figure", description: In the settlement currency; None before any fill.}
      ctime: {$ref: "#/schemas/LocalTime", description: When the order was created.}
