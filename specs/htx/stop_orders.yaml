# HTX calls these algo orders. HTX.Net names `type` algo_type, `price_match` price_type and `states`
# state; the names here are those of HTX's own C# SDK, which ccxt matches wherever it has them.
# That SDK sends reduce_only as a boolean; ccxt, HTX.Net and this spec send 0 or 1.
order:
  post:
    operationId: stop_orders.place
    summary: Place a trigger, take-profit, stop-loss or trailing order.
    description: The reply is a list with one receipt. Call its `raise_for_errors()` before relying on the stop.
    x-source: ccxt 4.5.98, HTX's C# and Go SDKs, and GoCryptoTrader.
    x-effect: write
    x-rate-limit: trade
    x-lookup: stop_orders.get
    x-example:
      {contract_code: BTC-USDT, type: sl, side: sell, position_side: long, margin_mode: cross, volume: "3",
       sl_trigger_price: "58200.5"}
    x-requires:
      - {when: {type: trigger}, all: [trigger_price]}
      - {when: {type: tp}, all: [tp_trigger_price]}
      - {when: {type: sl}, all: [sl_trigger_price]}
      - {when: {type: trailing_stop}, all: [callback_rate]}
      - {any: [trigger_price, tp_trigger_price, sl_trigger_price, callback_rate]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [contract_code, type, side, position_side, margin_mode]
            properties:
              contract_code: {$ref: "schemas.yaml#/ContractCode"}
              type: {$ref: "#/schemas/StopOrderType"}
              side: {$ref: "schemas.yaml#/Side"}
              position_side: {$ref: "v5_schemas.yaml#/PositionSide"}
              margin_mode: {$ref: "schemas.yaml#/MarginMode"}
              volume: {$ref: "v5_schemas.yaml#/PositiveAmount", description: The size in contracts.}
              algo_client_order_id:
                $ref: "v5_schemas.yaml#/ClientOrderId"
                x-client-id: true
                description: Your own id for the stop order.
              trigger_price:
                $ref: "v5_schemas.yaml#/PositiveAmount"
                description: The price that fires a trigger order.
              trigger_price_type:
                $ref: "v5_schemas.yaml#/TriggerPriceType"
                description: Which price a trigger order watches.
              price:
                $ref: "v5_schemas.yaml#/PositiveAmount"
                description: The limit price of a trigger order. HTX's Go SDK reports error 1066 without it.
              price_match:
                $ref: "v5_schemas.yaml#/PriceMatch"
                description: The level of the book that prices a trigger order.
              tp_trigger_price:
                $ref: "v5_schemas.yaml#/PositiveAmount"
                description: The price that fires the take-profit.
              tp_trigger_price_type:
                $ref: "v5_schemas.yaml#/TriggerPriceType"
                description: Which price the take-profit watches.
              tp_type: {$ref: "v5_schemas.yaml#/TpslOrderType", description: How the take-profit is priced.}
              tp_order_price:
                $ref: "v5_schemas.yaml#/PositiveAmount"
                description: The take-profit's limit price.
              sl_trigger_price:
                $ref: "v5_schemas.yaml#/PositiveAmount"
                description: The price that fires the stop-loss.
              sl_trigger_price_type:
                $ref: "v5_schemas.yaml#/TriggerPriceType"
                description: Which price the stop-loss watches.
              sl_type: {$ref: "v5_schemas.yaml#/TpslOrderType", description: How the stop-loss is priced.}
              sl_order_price:
                $ref: "v5_schemas.yaml#/PositiveAmount"
                description: The stop-loss's limit price.
              active_price:
                $ref: "v5_schemas.yaml#/PositiveAmount"
                description: The price at which trailing begins.
              callback_rate:
                $ref: "v5_schemas.yaml#/PositiveAmount"
                description: The retreat that fires a trailing stop; 0.01 is 1%.
              order_price_type: {$ref: "#/schemas/TrailingStopPricing"}
              reduce_only:
                type: integer
                format: boolean
                description: Whether the order may only shrink a position.
    responses:
      "200": {$ref: "#/responses/Receipts"}
  get:
    operationId: stop_orders.get
    summary: Look up a stop order by either of its ids.
    description: The reply is a list, though it is about one order.
    x-source: ccxt 4.5.98, HTX's C# SDK and GoCryptoTrader.
    x-effect: read
    x-rate-limit: read
    x-example: {type: sl, contract_code: BTC-USDT, algo_id: "1520044871203958784"}
    x-requires: [{any: [algo_id, algo_client_order_id]}]
    parameters:
      - $ref: "#/parameters/type"
      - $ref: "#/parameters/contract_code"
      - $ref: "#/parameters/algo_id"
      - $ref: "#/parameters/algo_client_order_id"
    responses:
      "200": {$ref: "#/responses/StopOrders"}

cancel:
  post:
    operationId: stop_orders.cancel
    summary: Cancel stop orders.
    description: Each can fail by itself, so check the result's `errors` or call its `raise_for_errors()`.
    x-source: ccxt 4.5.98, HTX's Go SDK and GoCryptoTrader.
    x-effect: write
    x-rate-limit: trade
    x-lookup: stop_orders.get
    x-example: {orders: [{contract_code: BTC-USDT, algo_id: "1520044871203958784"}]}
    requestBody:
      required: true
      x-name: orders
      content:
        application/json:
          schema:
            type: array
            description: The stop orders to cancel.
            minItems: 1
            items: {$ref: "#/schemas/StopOrderToCancel"}
    responses:
      "200": {$ref: "#/responses/Receipts"}

open:
  get:
    operationId: stop_orders.open
    summary: List the stop orders of one type that are waiting to fire.
    x-source: ccxt 4.5.98, HTX's C# SDK and HTX.Net.
    x-effect: read
    x-rate-limit: read
    x-example: {type: sl, contract_code: BTC-USDT}
    x-paging:
      {style: cursor, param: from, size: limit, cursor: id, key: id, order: ascending, fixed: {direct: next}}
    parameters:
      - $ref: "#/parameters/type"
      - $ref: "#/parameters/contract_code"
      - $ref: "#/parameters/algo_id"
      - $ref: "#/parameters/algo_client_order_id"
      - $ref: "v5_schemas.yaml#/parameters/from"
      - $ref: "v5_schemas.yaml#/parameters/limit"
      - $ref: "v5_schemas.yaml#/parameters/direct"
    responses:
      "200": {$ref: "#/responses/StopOrders"}

history:
  get:
    operationId: stop_orders.history
    summary: List past stop orders of one type.
    x-source: ccxt 4.5.98, HTX's C# SDK and HTX.Net.
    x-effect: read
    x-rate-limit: read
    x-example: {type: sl, contract_code: BTC-USDT, margin_mode: cross}
    x-paging:
      {style: cursor, param: from, size: limit, cursor: id, key: id, order: ascending, fixed: {direct: next},
       window: {start: start_time, end: end_time, hours: 48}}
    parameters:
      - $ref: "#/parameters/type"
      - $ref: "#/parameters/contract_code"
      - {name: margin_mode, in: query, schema: {$ref: "schemas.yaml#/MarginMode"}}
      - name: states
        in: query
        description: Only orders in these states.
        schema: {type: string, x-separator: ",", x-items: {$ref: "#/schemas/StopOrderState"}}
      - $ref: "v5_schemas.yaml#/parameters/start_time"
      - $ref: "v5_schemas.yaml#/parameters/end_time"
      - $ref: "v5_schemas.yaml#/parameters/from"
      - $ref: "v5_schemas.yaml#/parameters/limit"
      - $ref: "v5_schemas.yaml#/parameters/direct"
    responses:
      "200": {$ref: "#/responses/StopOrders"}

parameters:
  type: {name: type, in: query, required: true, schema: {$ref: "#/schemas/StopOrderType"}}
  contract_code: {name: contract_code, in: query, schema: {$ref: "schemas.yaml#/ContractCode"}}
  algo_id:
    name: algo_id
    in: query
    description: HTX's id for the stop order.
    schema: {$ref: "v5_schemas.yaml#/Id"}
  algo_client_order_id: {name: algo_client_order_id, in: query, schema: {$ref: "v5_schemas.yaml#/ClientOrderId"}}

responses:
  Receipts:
    description: One receipt an order.
    content:
      application/json:
        schema:
          type: object
          properties:
            data: {type: array, items: {$ref: "#/schemas/StopOrderReceipt"}}
        example:
          data: [{algo_id: "1520044871203958784", algo_client_order_id: "7041"}]
  StopOrders:
    description: The stop orders.
    content:
      application/json:
        schema:
          type: object
          properties:
            data: {type: array, items: {$ref: "#/schemas/StopOrder"}}
        example:
          data:
            - {id: "170233514", algo_id: "1520044871203958784", contract_code: BTC-USDT, type: sl,
               state: active, side: sell, position_side: long, margin_mode: cross, volume: "3",
               sl_trigger_price: "58200.5", sl_type: market, created_time: "1714550400000"}

schemas:
  StopOrderType:
    type: string
    description: The kind of stop order.
    enum: [trigger, tp, sl, tpsl, trailing_stop]
    x-enum-varnames: [TRIGGER, TAKE_PROFIT, STOP_LOSS, TAKE_PROFIT_AND_STOP_LOSS, TRAILING_STOP]
  StopOrderState:
    type: string
    description: How far a stop order has got.
    enum: [active, effective, canceled, failed]
    x-enum-descriptions: [Waiting to fire., Fired., Cancelled., Failed.]
  TrailingStopPricing:
    type: string
    description: How a trailing stop is priced when it fires.
    enum: [optimal_5, optimal_10, optimal_20, formula_price]
  StopOrderToCancel:
    x-requires: [{any: [algo_id, algo_client_order_id]}]
    type: object
    description: A stop order, named by one of its two ids.
    required: [contract_code]
    properties:
      contract_code: {$ref: "schemas.yaml#/ContractCode"}
      algo_id: {$ref: "v5_schemas.yaml#/Id", description: HTX's id for the stop order.}
      algo_client_order_id: {$ref: "v5_schemas.yaml#/ClientOrderId", description: Your own id for it.}
  StopOrderReceipt:
    type: object
    description: What became of a request to place or cancel one stop order.
    x-failure: {code: code, message: message, success: [200]}
    properties:
      algo_id: {$ref: "v5_schemas.yaml#/Id"}
      algo_client_order_id: {$ref: "v5_schemas.yaml#/Id"}
      code: {type: integer, format: error-code}
      message: {type: string}
  StopOrder:
    type: object
    description: A stop order. It has only the prices that belong to its type.
    required: [id, algo_id, contract_code, type, state]
    properties:
      id: {$ref: "v5_schemas.yaml#/Id", description: The cursor for paging. The order's id is algo_id.}
      algo_id: {$ref: "v5_schemas.yaml#/Id"}
      algo_client_order_id: {$ref: "v5_schemas.yaml#/Id"}
      contract_code: {type: string}
      type: {$ref: "#/schemas/StopOrderType"}
      state: {$ref: "#/schemas/StopOrderState"}
      side: {$ref: "schemas.yaml#/Side"}
      position_side: {$ref: "v5_schemas.yaml#/PositionSide"}
      margin_mode: {$ref: "schemas.yaml#/MarginMode"}
      volume: {$ref: "v5_schemas.yaml#/Amount", description: The size in contracts.}
      trigger_price: {$ref: "v5_schemas.yaml#/Amount"}
      trigger_price_type: {$ref: "v5_schemas.yaml#/TriggerPriceType"}
      price: {$ref: "v5_schemas.yaml#/Amount", description: The limit price of a trigger order.}
      price_match: {$ref: "v5_schemas.yaml#/PriceMatch"}
      tp_trigger_price: {$ref: "v5_schemas.yaml#/Amount"}
      tp_trigger_price_type: {$ref: "v5_schemas.yaml#/TriggerPriceType"}
      tp_type: {$ref: "v5_schemas.yaml#/TpslOrderType"}
      tp_order_price: {$ref: "v5_schemas.yaml#/Amount", description: Zero for a market order.}
      sl_trigger_price: {$ref: "v5_schemas.yaml#/Amount"}
      sl_trigger_price_type: {$ref: "v5_schemas.yaml#/TriggerPriceType"}
      sl_type: {$ref: "v5_schemas.yaml#/TpslOrderType"}
      sl_order_price: {$ref: "v5_schemas.yaml#/Amount"}
      active_price: {$ref: "v5_schemas.yaml#/Amount", description: The price at which trailing begins.}
      callback_rate: {$ref: "v5_schemas.yaml#/Amount", description: The retreat that fires a trailing stop.}
      order_price_type: {$ref: "#/schemas/TrailingStopPricing"}
      reduce_only: {type: boolean}
      actual_volume: {$ref: "v5_schemas.yaml#/Amount"}
      actual_price: {$ref: "v5_schemas.yaml#/Amount"}
      actual_time: {$ref: "v5_schemas.yaml#/Time"}
      relation_order_id: {$ref: "v5_schemas.yaml#/Id", description: The id of the related ordinary order.}
      order_source: {$ref: "v5_schemas.yaml#/OrderSource"}
      created_time: {$ref: "v5_schemas.yaml#/Time"}
      updated_time: {$ref: "v5_schemas.yaml#/Time"}
