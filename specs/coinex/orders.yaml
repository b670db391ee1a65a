place:
  post:
    operationId: orders.place
    summary: Place a limit order.
    x-effect: write
    x-rate-limit: [address, trade]
    x-lookup: orders.open
    x-example: {market: BTCUSDT, side: 2, amount: "0.015", price: "61250.5", client_id: grid7a}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market, side, amount, price]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              side: {$ref: "schemas.yaml#/arguments/side"}
              amount: {$ref: "schemas.yaml#/arguments/amount"}
              price: {$ref: "schemas.yaml#/arguments/price"}
              effect_type: {$ref: "schemas.yaml#/arguments/effect_type"}
              option: {$ref: "schemas.yaml#/arguments/option"}
              client_id: {$ref: "schemas.yaml#/arguments/client_id"}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200": {$ref: "schemas.yaml#/responses/Order"}

place_market:
  post:
    operationId: orders.place_market
    summary: Place a market order.
    x-effect: write
    x-rate-limit: [address, trade]
    x-lookup: orders.history
    x-example: {market: BTCUSDT, side: 2, amount: "0.015"}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market, side, amount]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              side: {$ref: "schemas.yaml#/arguments/side"}
              amount: {$ref: "schemas.yaml#/arguments/amount"}
              client_id: {$ref: "schemas.yaml#/arguments/client_id"}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200": {$ref: "schemas.yaml#/responses/Order"}

cancel:
  post:
    operationId: orders.cancel
    summary: Cancel an open order.
    x-effect: write
    x-rate-limit: [address, trade]
    x-lookup: orders.get
    x-example: {market: BTCUSDT, order_id: 73100245801}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market, order_id]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              order_id: {type: integer, description: The order to cancel.}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200": {$ref: "schemas.yaml#/responses/Order"}

cancel_all:
  post:
    operationId: orders.cancel_all
    summary: Cancel every open order of a contract.
    description: Stop orders have their own call, `stop_orders.cancel_all`.
    x-effect: write
    x-rate-limit: [address, account]
    x-lookup: orders.open
    x-example: {market: BTCUSDT}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              side: {$ref: "schemas.yaml#/arguments/side_filter"}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200": {$ref: "schemas.yaml#/responses/Acknowledgement"}

get:
  get:
    operationId: orders.get
    summary: Get one order and its status.
    x-effect: read
    x-rate-limit: [address, query]
    x-example: {market: BTCUSDT, order_id: 73100245801}
    parameters:
      - $ref: "schemas.yaml#/parameters/market"
      - {name: order_id, in: query, required: true, description: The order to get., schema: {type: integer}}
      - $ref: "schemas.yaml#/parameters/windowtime"
    responses:
      "200":
        description: The order.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "schemas.yaml#/schemas/Order"}
            example:
              data:
                {order_id: 73100245801, client_id: grid7a, position_id: 0, stop_id: 0, user_id: 420017,
                 market: BTCUSDT, type: 1, side: 2, status: part_deal, effect_type: 1, position_type: 2,
                 leverage: "5", price: "61250.5", amount: "0.015", left: "0.005", deal_stock: "612.505",
                 deal_fee: "0.1837515", taker_fee: "0.0005", maker_fee: "0.0003", source: api.v1,
                 target: 0, create_time: 1714550400.250125, update_time: 1714550461.5}

open:
  get:
    operationId: orders.open
    summary: List the open orders of a contract.
    description: An order that has filled or been cancelled is in `orders.history`.
    x-effect: read
    x-rate-limit: [address, query]
    x-example: {market: BTCUSDT, side: 0, offset: 0, limit: 20}
    x-paging: {style: offset, param: offset, size: limit, rows: records, key: order_id}
    parameters:
      - $ref: "schemas.yaml#/parameters/market"
      - $ref: "schemas.yaml#/parameters/side"
      - $ref: "schemas.yaml#/parameters/offset"
      - $ref: "schemas.yaml#/parameters/open_limit"
      - $ref: "schemas.yaml#/parameters/windowtime"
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
                offset: 0
                limit: 20
                total: 1
                records:
                  - {order_id: 73100245801, client_id: grid7a, position_id: 0, stop_id: 0, user_id: 420017,
                     market: BTCUSDT, type: 1, side: 2, effect_type: 1, position_type: 2, leverage: "5",
                     price: "61250.5", amount: "0.015", left: "0.015", deal_stock: "0", deal_fee: "0",
                     taker_fee: "0.0005", maker_fee: "0.0003", source: api.v1, target: 0,
                     create_time: 1714550400.250125, update_time: 1714550400.250125}

history:
  get:
    operationId: orders.history
    summary: List the finished orders of a contract.
    x-effect: read
    x-rate-limit: [address, account]
    x-example: {market: BTCUSDT, side: 0, offset: 0, limit: 100}
    x-paging: {style: offset, param: offset, size: limit, rows: records, key: order_id}
    parameters:
      - $ref: "schemas.yaml#/parameters/market"
      - $ref: "schemas.yaml#/parameters/side"
      - $ref: "schemas.yaml#/parameters/start_time"
      - $ref: "schemas.yaml#/parameters/end_time"
      - $ref: "schemas.yaml#/parameters/offset"
      - $ref: "schemas.yaml#/parameters/history_limit"
      - $ref: "schemas.yaml#/parameters/windowtime"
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
                offset: 0
                limit: 100
                records:
                  - {order_id: 73100198344, client_id: "", position_id: 0, stop_id: 0, user_id: 420017,
                     market: BTCUSDT, type: 2, side: 2, effect_type: 0, position_type: 2, leverage: "5",
                     price: "0", amount: "0.02", left: "0", deal_stock: "1218", deal_fee: "0.609",
                     deal_profit: "0", taker_fee: "0.0005", maker_fee: "0", source: api.v1, target: 0,
                     create_time: 1714510800.125, update_time: 1714510800.125}

fills:
  get:
    operationId: orders.fills
    summary: List your own fills in a contract.
    x-effect: read
    x-rate-limit: address
    x-example: {market: BTCUSDT, side: 0, offset: 0, limit: 100}
    # Both fills of a trade with yourself may carry one id.
    x-paging: {style: offset, param: offset, size: limit, rows: records, key: [id, order_id]}
    parameters:
      - $ref: "schemas.yaml#/parameters/market"
      - $ref: "schemas.yaml#/parameters/side"
      - $ref: "schemas.yaml#/parameters/start_time"
      - $ref: "schemas.yaml#/parameters/end_time"
      - $ref: "schemas.yaml#/parameters/offset"
      - $ref: "schemas.yaml#/parameters/history_limit"
      - $ref: "schemas.yaml#/parameters/windowtime"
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
                offset: 0
                limit: 100
                records:
                  - {id: 905488127, time: 1714510800.125, market: BTCUSDT, user_id: 420017,
                     order_id: 73100198344, position_id: 88214530, deal_order_id: 73100197002,
                     deal_user_id: 310554, deal_type: 1, side: 2, role: 2, position_type: 2, leverage: "5",
                     price: "60900", amount: "0.02", deal_stock: "1218", deal_margin: "243.6",
                     deal_profit: "0", deal_insurance: "0", deal_fee: "0.609", fee_rate: "0.0005",
                     fee_real_rate: "0.0005", fee_asset: "", fee_price: "0", fee_discount: "0",
                     open_price: "60900", position_amount: "0.02", margin_amount: "243.6"}

schemas:
  OrderPage:
    description: One page of orders.
    allOf:
      - $ref: "schemas.yaml#/schemas/Page"
      - type: object
        required: [records]
        properties:
          total: {type: integer, description: Orders on all pages. Only `orders.open` reports it.}
          records: {type: array, items: {$ref: "schemas.yaml#/schemas/Order"}}

  Fill:
    description: One trade of one of your orders.
    type: object
    required:
      [id, time, market, user_id, order_id, position_id, deal_type, side, role, position_type,
       leverage, price, amount, deal_stock, deal_margin, deal_profit, deal_insurance, deal_fee,
       fee_rate, open_price, position_amount, margin_amount]
    properties:
      id: {type: integer}
      time: {type: number, format: unix-seconds}
      market: {type: string}
      user_id: {type: integer}
      order_id: {type: integer}
      position_id: {type: integer}
      deal_order_id: {type: integer, description: The order on the other side.}
      deal_user_id: {type: integer, description: The user on the other side.}
      deal_type: {$ref: "schemas.yaml#/schemas/FillType"}
      side: {$ref: "schemas.yaml#/schemas/Side"}
      role: {$ref: "schemas.yaml#/schemas/Role"}
      position_type: {$ref: "schemas.yaml#/schemas/MarginMode"}
      leverage: {type: string, format: decimal}
      price: {type: string, format: decimal}
      amount: {type: string, format: decimal, description: Size filled.}
      deal_stock: {type: string, format: decimal, description: Value filled.}
      deal_margin: {type: string, format: decimal, description: The margin for this fill.}
      deal_profit: {type: string, format: decimal, description: Profit that it realised.}
      deal_insurance: {type: string, format: decimal, description: What it drew from or paid into the insurance fund.}
      deal_fee: {type: string, format: decimal, description: The fee paid.}
      fee_rate: {type: string, format: decimal, description: "The fee rate, as a fraction."}
      fee_real_rate: {type: string, format: decimal, description: The fee rate as charged.}
      fee_asset: {type: string, description: "Another coin that paid the fee, or empty."}
      fee_price: {type: string, format: decimal, description: The price of `fee_asset`.}
      fee_discount: {type: string, format: decimal, description: The discount for paying in `fee_asset`.}
      open_price: {type: string, format: decimal, description: The position's average entry price.}
      position_amount: {type: string, format: decimal, description: The position's size afterwards.}
      margin_amount: {type: string, format: decimal, description: The position's margin afterwards.}

  FillPage:
    description: One page of fills.
    allOf:
      - $ref: "schemas.yaml#/schemas/Page"
      - type: object
        required: [records]
        properties:
          records: {type: array, items: {$ref: "#/schemas/Fill"}}
