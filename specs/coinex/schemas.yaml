# What more than one group uses.

parameters:
  market:
    {name: market, in: query, required: true, schema: {$ref: "#/arguments/market"}}
  side:
    name: side
    in: query
    required: true
    description: Which side to list.
    schema: {$ref: "#/schemas/SideFilter", default: 0}
  start_time:
    name: start_time
    in: query
    description: Start of the range. CoinEx states no unit; a datetime goes out in seconds, as replies have it.
    schema: {type: integer, format: unix-seconds}
  end_time:
    name: end_time
    in: query
    description: End of the range, in the unit of `start_time`.
    schema: {type: integer, format: unix-seconds}
  offset:
    name: offset
    in: query
    required: true
    description: How many rows to skip.
    schema: {type: integer, minimum: 0, default: 0}
  history_limit:
    name: limit
    in: query
    required: true
    description: Rows in a page.
    schema: {type: integer, minimum: 1, default: 100}
  open_limit:
    name: limit
    in: query
    required: true
    description: Rows in a page.
    schema: {type: integer, minimum: 1, maximum: 100, default: 20}
  windowtime:
    {name: windowtime, in: query, schema: {$ref: "#/arguments/windowtime"}}

arguments:
  market: {type: string, minLength: 1, description: "The contract, such as `BTCUSDT`."}
  side: {$ref: "#/schemas/Side", description: Whether to buy or sell.}
  side_filter: {$ref: "#/schemas/SideFilter", description: Which side to cancel.}
  amount:
    type: string
    format: decimal
    exclusiveMinimum: 0
    description: Size, in the base coin for a linear contract and in contracts for an inverse one.
  price: {type: string, format: decimal, exclusiveMinimum: 0, description: The limit price.}
  effect_type:
    $ref: "#/schemas/TimeInForce"
    default: 1
    description: How long the order stays on the book.
  option: {$ref: "#/schemas/OrderOption", default: 0, description: Whether the order may only add liquidity.}
  client_id:
    type: string
    pattern: "^[A-Za-z0-9]+$"
    x-client-id: true
    description: Your own id for the order, in letters or in letters and digits. Case matters.
  windowtime:
    type: integer
    minimum: 1
    default: 5000
    description: For how many milliseconds after signing the request stays valid.

responses:
  Acknowledgement:
    description: The request was accepted.
    content:
      application/json:
        schema:
          type: object
          properties:
            data: {$ref: "#/schemas/Acknowledgement"}
        example: {data: {status: success}}
  Order:
    description: The order.
    content:
      application/json:
        schema:
          type: object
          properties:
            data: {$ref: "#/schemas/Order"}
        example:
          data:
            order_id: 73100245801
            client_id: grid7a
            position_id: 0
            stop_id: 0
            user_id: 420017
            market: BTCUSDT
            type: 1
            side: 2
            effect_type: 1
            position_type: 2
            leverage: "5"
            price: "61250.5"
            amount: "0.015"
            left: "0.015"
            deal_stock: "0"
            deal_fee: "0"
            deal_profit: "0"
            deal_asset_fee: "0"
            taker_fee: "0.0005"
            maker_fee: "0.0003"
            fee_asset: ""
            fee_discount: "0"
            last_deal_id: 0
            last_deal_time: 0
            last_deal_price: "0"
            last_deal_amount: "0"
            last_deal_role: 0
            last_deal_type: 0
            source: api.v1
            target: 0
            create_time: 1714550400.250125
            update_time: 1714550400.250125

schemas:
  Side:
    description: The direction of an order or fill.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [SELL, BUY]
  SideFilter:
    description: One side or both.
    type: integer
    enum: [0, 1, 2]
    x-enum-varnames: [ALL, SELL, BUY]
  OrderType:
    description: How an order is priced.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [LIMIT, MARKET]
  TimeInForce:
    description: How long an order stays on the book.
    type: integer
    enum: [1, 2, 3]
    x-enum-varnames: [GTC, IOC, FOK]
    x-enum-descriptions:
      - Until it fills or is cancelled.
      - Fills what it can at once; the rest is cancelled.
      - Fills whole at once or not at all.
  ReportedTimeInForce:
    description: A `TimeInForce` in a reply, where a market order has none. The values are the same.
    type: integer
    enum: [0, 1, 2, 3]
    x-enum-varnames: [NONE, GTC, IOC, FOK]
  OrderOption:
    description: A restriction on how a limit order trades.
    type: integer
    enum: [0, 1]
    x-enum-varnames: [NONE, MAKER_ONLY]
    x-enum-descriptions: [No restriction., Refused if it would trade at once.]
  MarginMode:
    description: Whether a position has its own margin or shares the account's.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [ISOLATED, CROSS]
  TriggerType:
    description: The price that a trigger watches.
    type: integer
    enum: [1, 2, 3]
    x-enum-varnames: [LAST_PRICE, MARK_PRICE, INDEX_PRICE]
  Role:
    description: Whether a fill added liquidity or took it.
    type: integer
    enum: [0, 1, 2]
    x-enum-varnames: [NONE, MAKER, TAKER]
    x-enum-descriptions: [The order has no fill yet., Added liquidity., Took liquidity.]
  FillType:
    description: What a fill did to the position.
    type: integer
    enum: [0, 1, 2, 3, 4, 5, 6, 7]
    x-enum-varnames: [NONE, OPEN, INCREASE, REDUCE, CLOSE, SYSTEM_CLOSE, LIQUIDATION, AUTO_DELEVERAGE]
    x-enum-descriptions:
      - The order has no fill yet.
      - Opened it.
      - Added to it.
      - Took from it.
      - Closed it.
      - The exchange closed it.
      - It was liquidated.
      - It was cut by auto-deleveraging.
  OrderStatus:
    description: How far an order has come.
    type: string
    enum: [not_deal, part_deal, done, cancel]
    x-enum-varnames: [UNFILLED, PARTIALLY_FILLED, FILLED, CANCELLED]

  Acknowledgement:
    description: Confirms a request that returns no order.
    type: object
    x-parse: parse_acknowledgement
    required: [status]
    properties:
      status: {type: string, description: "`success`."}

  Page:
    type: object
    required: [offset, limit]
    properties:
      offset: {type: integer, description: Rows skipped before this page.}
      limit: {type: integer, description: The most rows that this page could hold.}

  Order:
    description: A limit or market order.
    type: object
    required:
      [order_id, position_id, stop_id, user_id, market, type, side, effect_type, position_type,
       leverage, price, amount, left, deal_stock, deal_fee, taker_fee, maker_fee, source, target,
       create_time, update_time]
    properties:
      order_id: {type: integer}
      client_id: {type: string, description: "Your own id, or empty if you gave none."}
      position_id: {type: integer, description: "The position that it closes, or 0."}
      stop_id: {type: integer, description: "The stop order that placed it, or 0."}
      user_id: {type: integer}
      market: {type: string}
      type: {$ref: "#/schemas/OrderType"}
      side: {$ref: "#/schemas/Side"}
      status: {$ref: "#/schemas/OrderStatus", description: Only `orders.get` reports it.}
      effect_type: {$ref: "#/schemas/ReportedTimeInForce"}
      position_type: {$ref: "#/schemas/MarginMode"}
      leverage: {type: string, format: decimal}
      price: {type: string, format: decimal, description: The limit price; 0 for a market order.}
      amount: {type: string, format: decimal, description: Size ordered.}
      left: {type: string, format: decimal, description: Size not yet filled.}
      deal_stock: {type: string, format: decimal, description: Value filled so far.}
      deal_fee: {type: string, format: decimal, description: Fees paid so far.}
      deal_profit: {type: string, format: decimal, description: Profit that its fills realised.}
      deal_asset_fee: {type: string, format: decimal, description: Fees paid in `fee_asset`.}
      taker_fee: {type: string, format: decimal, description: "The taker rate, as a fraction."}
      maker_fee: {type: string, format: decimal, description: "The maker rate, as a fraction; below 0 for a rebate."}
      fee_asset: {type: string, description: "Another coin that pays the fees, or empty."}
      fee_discount: {type: string, format: decimal, description: The discount for paying in `fee_asset`.}
      last_deal_id: {type: integer, description: "The latest fill, or 0."}
      last_deal_time: {type: number, format: unix-seconds}
      last_deal_price: {type: string, format: decimal}
      last_deal_amount: {type: string, format: decimal}
      last_deal_role: {$ref: "#/schemas/Role"}
      last_deal_type: {$ref: "#/schemas/FillType"}
      source: {type: string, description: "Where it was placed, such as `web` or `api.v1`."}
      target: {type: integer, description: A code that CoinEx does not explain.}
      create_time: {type: number, format: unix-seconds}
      update_time: {type: number, format: unix-seconds}
