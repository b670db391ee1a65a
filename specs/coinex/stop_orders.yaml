place:
  post:
    operationId: stop_orders.place
    summary: Place a limit order that waits for a trigger price.
    description: The reply has no order id; find the order in `stop_orders.open` by its `client_id`.
    x-effect: write
    x-rate-limit: [address, trade]
    x-lookup: stop_orders.open
    x-example:
      {market: BTCUSDT, side: 1, amount: "0.02", price: "59400", stop_type: 2, stop_price: "59500", client_id: guard3}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market, side, amount, price, stop_type, stop_price]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              side: {$ref: "schemas.yaml#/arguments/side"}
              amount: {$ref: "schemas.yaml#/arguments/amount"}
              price: {$ref: "schemas.yaml#/arguments/price"}
              stop_type: {$ref: "#/arguments/stop_type"}
              stop_price: {$ref: "#/arguments/stop_price"}
              effect_type: {$ref: "schemas.yaml#/arguments/effect_type"}
              option: {$ref: "schemas.yaml#/arguments/option"}
              client_id: {$ref: "schemas.yaml#/arguments/client_id"}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200": {$ref: "schemas.yaml#/responses/Acknowledgement"}

place_market:
  post:
    operationId: stop_orders.place_market
    summary: Place a market order that waits for a trigger price.
    description: The reply has no order id; find the order in `stop_orders.open` by its `client_id`.
    x-effect: write
    x-rate-limit: [address, trade]
    x-lookup: stop_orders.open
    x-example: {market: BTCUSDT, side: 1, amount: "0.02", stop_type: 2, stop_price: "59500"}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market, side, amount, stop_type, stop_price]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              side: {$ref: "schemas.yaml#/arguments/side"}
              amount: {$ref: "schemas.yaml#/arguments/amount"}
              stop_type: {$ref: "#/arguments/stop_type"}
              stop_price: {$ref: "#/arguments/stop_price"}
              client_id: {$ref: "schemas.yaml#/arguments/client_id"}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200": {$ref: "schemas.yaml#/responses/Acknowledgement"}

cancel:
  post:
    operationId: stop_orders.cancel
    summary: Cancel a stop order that has not triggered.
    x-effect: write
    x-rate-limit: [address, trade]
    x-lookup: stop_orders.get
    x-example: {market: BTCUSDT, order_id: 73100251170}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market, order_id]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              order_id: {type: integer, description: The stop order to cancel.}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200":
        description: The stop order.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/StopOrder"}
            example:
              data: &stop_order
                {order_id: 73100251170, client_id: guard3, user_id: 420017, market: BTCUSDT, type: 1,
                 side: 1, effect_type: 1, stop_type: 2, stop_price: "59500", price: "59400",
                 amount: "0.02", taker_fee: "0.0005", maker_fee: "0.0003", fee_asset: "",
                 fee_discount: "0", source: api.v1, state: 1, target: 0, create_time: 1714550520.75,
                 update_time: 1714550520.75}

cancel_all:
  post:
    operationId: stop_orders.cancel_all
    summary: Cancel every waiting stop order of a contract.
    x-effect: write
    x-rate-limit: [address, account]
    x-lookup: stop_orders.open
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
    operationId: stop_orders.get
    summary: Get one stop order and its status.
    x-effect: read
    x-rate-limit: [address, query]
    x-example: {market: BTCUSDT, order_id: 73100251170}
    parameters:
      - $ref: "schemas.yaml#/parameters/market"
      - {name: order_id, in: query, required: true, description: The stop order to get., schema: {type: integer}}
      - $ref: "schemas.yaml#/parameters/windowtime"
    responses:
      "200":
        description: The stop order.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/StopOrder"}
            example:
              data:
                {order_id: 73100251170, client_id: guard3, user_id: 420017, market: BTCUSDT, type: 1,
                 side: 1, effect_type: 1, stop_type: 2, stop_price: "59500", price: "59400",
                 amount: "0.02", taker_fee: "0.0005", maker_fee: "0.0003", source: api.v1, state: 1,
                 status: not_deal, create_time: 1714550520.75, update_time: 1714550520.75}

open:
  get:
    operationId: stop_orders.open
    summary: List the waiting stop orders of a contract.
    description: One that has triggered or been cancelled is in `stop_orders.history`.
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
        description: One page of stop orders.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/StopOrderPage"}
            example:
              data: {offset: 0, limit: 20, total: 1, records: [*stop_order]}

history:
  get:
    operationId: stop_orders.history
    summary: List the finished stop orders of a contract.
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
        description: One page of stop orders.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/FinishedStopOrderPage"}
            example:
              data:
                offset: 0
                limit: 100
                records:
                  - {order_id: 73100160428, client_id: guard2, user_id: 420017, market: BTCUSDT, type: 1,
                     side: 1, effect_type: 1, stop_type: 1, stop_price: "58800", price: "58750",
                     amount: "0.02", taker_fee: "0.0005", maker_fee: "0.0003", source: api.v1, state: 1,
                     status: 3, create_time: 1714464000.5, update_time: 1714507200.25}

arguments:
  stop_type:
    $ref: "schemas.yaml#/schemas/TriggerType"
    description: The price that the trigger watches.
  stop_price: {type: string, format: decimal, exclusiveMinimum: 0, description: The price that triggers the order.}

schemas:
  StopOrderStatus:
    description: How far a stop order has come.
    type: string
    enum: [not_deal, activated, fail, cancel]
    x-enum-varnames: [WAITING, TRIGGERED, FAILED, CANCELLED]
  StopOrderOutcome:
    description: How a stop order ended.
    type: integer
    enum: [1, 2, 3]
    x-enum-varnames: [TRIGGERED, FAILED, CANCELLED]

  StopOrderTerms:
    type: object
    required:
      [order_id, user_id, market, type, side, effect_type, stop_type, stop_price, price, amount,
       taker_fee, maker_fee, source, state, create_time, update_time]
    properties:
      order_id: {type: integer}
      client_id: {type: string, description: "Your own id, or empty if you gave none."}
      user_id: {type: integer}
      market: {type: string}
      type: {$ref: "schemas.yaml#/schemas/OrderType"}
      side: {$ref: "schemas.yaml#/schemas/Side"}
      effect_type: {$ref: "schemas.yaml#/schemas/ReportedTimeInForce"}
      stop_type: {$ref: "schemas.yaml#/schemas/TriggerType"}
      stop_price: {type: string, format: decimal, description: The price that triggers it.}
      price: {type: string, format: decimal, description: The limit price of the order that it places.}
      amount: {type: string, format: decimal, description: Size ordered.}
      taker_fee: {type: string, format: decimal, description: "The taker rate, as a fraction."}
      maker_fee: {type: string, format: decimal, description: "The maker rate, as a fraction; below 0 for a rebate."}
      fee_asset: {type: string, description: "Another coin that pays the fees, or empty."}
      fee_discount: {type: string, format: decimal, description: The discount for paying in `fee_asset`.}
      source: {type: string, description: "Where it was placed, such as `web` or `api.v1`."}
      state: {type: integer, description: A code that CoinEx does not explain; see `status`.}
      target: {type: integer, description: A code that CoinEx does not explain.}
      create_time: {type: number, format: unix-seconds}
      update_time: {type: number, format: unix-seconds}

  StopOrder:
    description: An order that waits for a trigger price.
    allOf:
      - $ref: "#/schemas/StopOrderTerms"
      - type: object
        properties:
          status: {$ref: "#/schemas/StopOrderStatus", description: Only `stop_orders.get` reports it.}

  FinishedStopOrder:
    description: A stop order that has triggered, failed or been cancelled.
    allOf:
      - $ref: "#/schemas/StopOrderTerms"
      - type: object
        required: [status]
        properties:
          status: {$ref: "#/schemas/StopOrderOutcome"}

  StopOrderPage:
    description: One page of waiting stop orders.
    allOf:
      - $ref: "schemas.yaml#/schemas/Page"
      - type: object
        required: [total, records]
        properties:
          total: {type: integer, description: Stop orders on all pages.}
          records: {type: array, items: {$ref: "#/schemas/StopOrder"}}

  FinishedStopOrderPage:
    description: One page of finished stop orders.
    allOf:
      - $ref: "schemas.yaml#/schemas/Page"
      - type: object
        required: [records]
        properties:
          records: {type: array, items: {$ref: "#/schemas/FinishedStopOrder"}}
