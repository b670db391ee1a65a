order:
  post:
    operationId: orders.place
    summary: Place an order.
    description: >-
      In hedge mode `position_side` is needed: buying LONG or selling SHORT opens a position, and the
      opposite side closes it. Isolated margin is newer than HTX's document, and is known from ccxt 4.5.98.
    x-effect: write
    x-rate-limit: trade
    x-lookup: orders.get
    x-example:
      {contract_code: BTC-USDT, margin_mode: cross, side: buy, type: limit, volume: 3, price: "61250.5",
       client_order_id: 7001}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "#/NewOrder"}
    responses:
      "200": {$ref: "#/responses/OrderIds"}
  get:
    operationId: orders.get
    summary: Get one order, open or finished.
    description: Given both ids, HTX goes by `order_id`.
    x-effect: read
    x-rate-limit: read
    x-requires: [{any: [order_id, client_order_id]}]
    x-example: {contract_code: BTC-USDT, client_order_id: 7001}
    parameters:
      - $ref: "v5_schemas.yaml#/parameters/contract_code"
      - $ref: "v5_schemas.yaml#/parameters/margin_mode"
      - $ref: "#/parameters/order_id"
      - $ref: "#/parameters/client_order_id"
    responses:
      "200":
        description: The order.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/Order"}
            example:
              data:
                {id: "1400100200300400777", order_id: "1400100200300400501", client_order_id: "7001",
                 contract_code: BTC-USDT, contract_type: swap, margin_mode: cross, side: buy,
                 position_side: both, type: limit, state: partially_filled, price: "61250.5", volume: "3",
                 lever_rate: 5, time_in_force: gtc, reduce_only: false, trade_volume: "1",
                 trade_avg_price: "61250.5", trade_turnover: "61.2505", fee: "-0.0122501",
                 fee_currency: USDT, order_source: api, created_time: "1714550400250",
                 updated_time: "1714550461500"}

place_batch:
  post:
    operationId: orders.place_batch
    summary: Place several orders.
    description: Each order succeeds or fails by itself, so check the result or call its `raise_for_errors()`.
    x-effect: write
    x-rate-limit: trade
    x-lookup: orders.get
    x-example:
      orders:
        - {contract_code: BTC-USDT, margin_mode: cross, side: buy, type: limit, volume: 3, price: "61250.5",
           client_order_id: 7001}
        - {contract_code: BTC-USDT, margin_mode: cross, side: buy, type: limit, volume: 3, price: "61200",
           client_order_id: 7002}
    requestBody:
      required: true
      x-name: orders
      content:
        application/json:
          schema: {type: array, minItems: 1, items: {$ref: "#/NewOrder"}, description: The orders.}
    responses:
      "200": {$ref: "#/responses/OrderResults"}

cancel:
  post:
    operationId: orders.cancel
    summary: Cancel an open order.
    x-effect: write
    x-rate-limit: trade
    x-lookup: orders.get
    x-requires: [{any: [order_id, client_order_id]}]
    x-example: {contract_code: BTC-USDT, order_id: 1400100200300400501}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [contract_code]
            properties:
              contract_code: {$ref: "schemas.yaml#/ContractCode"}
              order_id: {$ref: "v5_schemas.yaml#/Id", description: HTX's id for the order.}
              client_order_id: {$ref: "v5_schemas.yaml#/ClientOrderId"}
    responses:
      "200": {$ref: "#/responses/OrderIds"}

cancel_batch:
  post:
    operationId: orders.cancel_batch
    summary: Cancel up to 10 orders of one contract.
    description: Each order succeeds or fails by itself, so check the result or call its `raise_for_errors()`.
    x-effect: write
    x-rate-limit: trade
    x-lookup: orders.get
    x-requires: [{any: [order_id, client_order_id]}]
    x-example: {contract_code: BTC-USDT, order_id: [1400100200300400501, 1400100200300400502]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [contract_code]
            properties:
              contract_code: {$ref: "schemas.yaml#/ContractCode"}
              order_id:
                type: array
                minItems: 1
                maxItems: 10
                items: {$ref: "v5_schemas.yaml#/Id"}
                description: HTX's ids for the orders.
              client_order_id:
                type: array
                minItems: 1
                maxItems: 10
                items: {$ref: "v5_schemas.yaml#/ClientOrderId"}
                description: Your own ids for the orders.
    responses:
      "200": {$ref: "#/responses/OrderResults"}

cancel_all:
  post:
    operationId: orders.cancel_all
    summary: Cancel every open order, or those that match.
    description: With no arguments it cancels the orders of every contract. Each succeeds or fails by itself.
    x-effect: write
    x-rate-limit: trade
    x-lookup: orders.open
    x-example: {contract_code: BTC-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            properties:
              contract_code: {$ref: "schemas.yaml#/ContractCode", description: Only this contract.}
              side: {$ref: "schemas.yaml#/Side", description: Only this side.}
              position_side:
                $ref: "v5_schemas.yaml#/PositionSide"
                description: Only orders for this position.
    responses:
      "200": {$ref: "#/responses/OrderResults"}

open:
  get:
    operationId: orders.open
    summary: List open orders.
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: BTC-USDT}
    x-paging: {style: cursor, param: from, size: limit, cursor: id, key: order_id, order: ascending,
               fixed: {direct: next}}
    parameters:
      - $ref: "v5_schemas.yaml#/parameters/contract_code"
      - $ref: "v5_schemas.yaml#/parameters/margin_mode"
      - $ref: "#/parameters/order_id"
      - $ref: "#/parameters/client_order_id"
      - $ref: "v5_schemas.yaml#/parameters/from"
      - $ref: "v5_schemas.yaml#/parameters/limit"
      - $ref: "v5_schemas.yaml#/parameters/direct"
    responses:
      "200":
        description: One page of orders.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/Order"}}
            example:
              data:
                - {id: "1400100200300400777", order_id: "1400100200300400501", client_order_id: "7001",
                   contract_code: BTC-USDT, contract_type: swap, margin_mode: cross, side: buy,
                   position_side: both, type: limit, state: partially_filled, price: "61250.5", volume: "3",
                   lever_rate: 5, time_in_force: gtc, reduce_only: false, trade_volume: "1",
                   trade_avg_price: "61250.5", trade_turnover: "61.2505", fee: "-0.0122501",
                   fee_currency: USDT, order_source: api, created_time: "1714550400250",
                   updated_time: "1714550461500"}

history:
  get:
    operationId: orders.history
    summary: List the finished orders of a contract.
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: BTC-USDT, margin_mode: cross}
    x-paging: {style: cursor, param: from, size: limit, cursor: id, key: order_id, order: ascending,
               fixed: {direct: next}, window: {start: start_time, end: end_time, hours: 48}}
    parameters:
      - {name: contract_code, in: query, required: true, schema: {$ref: "schemas.yaml#/ContractCode"}}
      - {name: margin_mode, in: query, required: true, schema: {$ref: "schemas.yaml#/MarginMode"}}
      - name: state
        in: query
        description: Only orders in these states, of FILLED, PARTIALLY_CANCELED and CANCELED.
        schema: {type: string, x-separator: ",", x-items: {$ref: "v5_schemas.yaml#/OrderState"}}
      - name: states
        in: query
        description: The same filter, under the name that ccxt 4.5.98 sends. HTX's document has only `state`.
        schema: {type: string, x-separator: ",", x-items: {$ref: "v5_schemas.yaml#/OrderState"}}
      - {name: type, in: query, description: Only this type., schema: {$ref: "v5_schemas.yaml#/OrderType"}}
      - name: price_match
        in: query
        description: Only orders that took their price from the book in this way.
        schema: {$ref: "v5_schemas.yaml#/PriceMatch"}
      - $ref: "v5_schemas.yaml#/parameters/start_time"
      - $ref: "v5_schemas.yaml#/parameters/end_time"
      - $ref: "v5_schemas.yaml#/parameters/from"
      - $ref: "v5_schemas.yaml#/parameters/limit"
      - $ref: "v5_schemas.yaml#/parameters/direct"
    responses:
      "200":
        description: One page of orders.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/Order"}}
            example:
              data:
                - {id: "1400100200300400777", order_id: "1400100200300400501", client_order_id: "7001",
                   contract_code: BTC-USDT, contract_type: swap, margin_mode: cross, side: buy,
                   position_side: both, type: limit, state: filled, price: "61250.5", volume: "3",
                   lever_rate: 5, time_in_force: gtc, reduce_only: false, trade_volume: "3",
                   trade_avg_price: "61250.5", trade_turnover: "183.7515", fee: "-0.0367503",
                   fee_currency: USDT, order_source: api, created_time: "1714550400250",
                   updated_time: "1714550461500"}

fills:
  get:
    operationId: orders.fills
    summary: List your fills.
    description: HTX's document gives their reach as both three days and 90 days.
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: BTC-USDT}
    x-paging: {style: cursor, param: from, size: limit, cursor: id, key: id, order: ascending,
               fixed: {direct: next}, window: {start: start_time, end: end_time, hours: 48}}
    parameters:
      - $ref: "v5_schemas.yaml#/parameters/contract_code"
      - $ref: "#/parameters/order_id"
      - $ref: "v5_schemas.yaml#/parameters/start_time"
      - $ref: "v5_schemas.yaml#/parameters/end_time"
      - $ref: "v5_schemas.yaml#/parameters/from"
      - $ref: "v5_schemas.yaml#/parameters/limit"
      - $ref: "v5_schemas.yaml#/parameters/direct"
    responses:
      "200":
        description: One page of fills.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/Fill"}}
            example:
              data:
                - {id: "1400100200300400888", trade_id: "88120045", order_id: "1400100200300400501",
                   contract_code: BTC-USDT, margin_mode: cross, side: buy, position_side: both, type: limit,
                   order_type: "1", role: MAKER, trade_price: "61250.5", trade_volume: "1",
                   trade_turnover: "61.2505", trade_fee: "0.0122501", fee_currency: USDT,
                   created_time: "1714550461500"}

cancel_after:
  post:
    operationId: orders.cancel_after
    summary: Start, renew or stop a countdown that cancels all your open orders.
    description: Keep calling this while your program is healthy, so that its orders go if it hangs.
    x-source: >-
      sieblyio/htx-api, HTX's Go SDK and GoCryptoTrader. The unit and least value of time_out are from
      HTX's document of the v1 call.
    x-effect: write
    x-rate-limit: trade
    x-example: {on_off: "1", time_out: 30000}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [on_off]
            properties:
              on_off:
                title: CountdownSwitch
                type: string
                description: Whether the countdown is to run.
                enum: ["1", "0"]
                x-enum-varnames: ["ON", "OFF"]
              time_out: {type: string, format: int64, minimum: 5000, description: The countdown in milliseconds.}
    responses:
      "200":
        description: The countdown.
        content:
          application/json:
            schema:
              type: object
              properties:
                data:
                  title: CancelCountdown
                  type: object
                  description: When open orders will be cancelled, by HTX's clock.
                  properties:
                    current_time: {$ref: "v5_schemas.yaml#/Time"}
                    trigger_time: {$ref: "v5_schemas.yaml#/Time", description: When the countdown ends.}
            example:
              data: {current_time: "1714550400000", trigger_time: "1714550430000"}

parameters:
  order_id:
    {name: order_id, in: query, description: HTX's id for the order., schema: {$ref: "v5_schemas.yaml#/Id"}}
  client_order_id: {name: client_order_id, in: query, schema: {$ref: "v5_schemas.yaml#/ClientOrderId"}}

responses:
  OrderIds:
    description: The ids of the order.
    content:
      application/json:
        schema:
          type: object
          properties:
            data: {$ref: "#/OrderIds"}
        example:
          data: {order_id: "1400100200300400501", client_order_id: "7001"}
  OrderResults:
    description: A result for each order, not always in the order asked.
    content:
      application/json:
        schema:
          type: object
          properties:
            data: {type: array, items: {$ref: "#/OrderResult"}}
        example:
          data:
            [{order_id: "1400100200300400501", client_order_id: "7001", code: 200, message: Success},
             {order_id: "1400100200300400502", client_order_id: "7002", code: 200, message: Success}]

NewOrder:
  x-requires:
    - {when: {type: limit}, any: [price, price_match]}
    - {when: {type: post_only}, any: [price, price_match]}
    - {at-most-one: [price, price_match]}
  type: object
  description: An order to place.
  required: [contract_code, margin_mode, side, type, volume]
  properties:
    contract_code: {$ref: "schemas.yaml#/ContractCode"}
    margin_mode: {$ref: "schemas.yaml#/MarginMode"}
    side: {$ref: "schemas.yaml#/Side"}
    type: {$ref: "v5_schemas.yaml#/OrderType"}
    volume: {$ref: "v5_schemas.yaml#/PositiveAmount", description: "The size in contracts, not in coins."}
    price: {$ref: "v5_schemas.yaml#/PositiveAmount", description: The limit price. A market order has none.}
    price_match:
      $ref: "v5_schemas.yaml#/PriceMatch"
      description: Take the price from the book, in place of `price`.
    position_side:
      $ref: "v5_schemas.yaml#/PositionSide"
      description: LONG or SHORT in hedge mode. One-way mode takes BOTH, the default.
    client_order_id: {$ref: "v5_schemas.yaml#/ClientOrderId", x-client-id: true}
    reduce_only:
      type: integer
      format: boolean
      description: Whether the order may only shrink a position.
    time_in_force: {$ref: "v5_schemas.yaml#/TimeInForce", default: gtc}
    tp_trigger_price:
      $ref: "v5_schemas.yaml#/PositiveAmount"
      description: The price that triggers an attached take-profit.
    tp_order_price: {$ref: "v5_schemas.yaml#/PositiveAmount", description: The take-profit's limit price.}
    tp_type:
      $ref: "v5_schemas.yaml#/TpslOrderType"
      default: market
      description: How the take-profit is priced.
    tp_trigger_price_type:
      $ref: "v5_schemas.yaml#/TriggerPriceType"
      default: last
      description: The price that the take-profit watches.
    sl_trigger_price:
      $ref: "v5_schemas.yaml#/PositiveAmount"
      description: The price that triggers an attached stop-loss.
    sl_order_price: {$ref: "v5_schemas.yaml#/PositiveAmount", description: The stop-loss's limit price.}
    sl_type:
      $ref: "v5_schemas.yaml#/TpslOrderType"
      default: market
      description: How the stop-loss is priced.
    sl_trigger_price_type:
      $ref: "v5_schemas.yaml#/TriggerPriceType"
      default: last
      description: The price that the stop-loss watches.
    price_protect:
      type: boolean
      default: false
      description: Turn on price protection for the take-profit and stop-loss.
    self_match_prevent:
      $ref: "v5_schemas.yaml#/SelfMatchPrevention"
      default: cancel_taker
      description: Which order to cancel if two of yours would trade. HTX lists ALLOW only in replies.

OrderIds:
  type: object
  description: The order that a call placed or cancelled.
  required: [order_id]
  properties:
    order_id: {$ref: "v5_schemas.yaml#/Id"}
    client_order_id:
      $ref: "v5_schemas.yaml#/Id"
      description: Your own id. Without one, it is absent or repeats `order_id`.

OrderResult:
  type: object
  description: What became of one order of several.
  x-failure: {code: code, message: message, success: [200]}
  properties:
    order_id: {$ref: "v5_schemas.yaml#/Id"}
    client_order_id: {$ref: "v5_schemas.yaml#/Id"}
    code: {type: integer, format: error-code, description: "200, or why this order failed."}
    message: {type: string}

Order:
  type: object
  description: An order.
  required: [order_id, contract_code, margin_mode, side, position_side, type, state, volume, trade_volume]
  properties:
    id: {$ref: "v5_schemas.yaml#/Id", description: "The cursor for paging, not the order's id. Not in streams."}
    order_id: {$ref: "v5_schemas.yaml#/Id"}
    client_order_id: {$ref: "v5_schemas.yaml#/Id", description: "Your own id, or else one that HTX gave."}
    contract_code: {type: string}
    contract_type: {$ref: "schemas.yaml#/ContractType"}
    margin_mode: {$ref: "schemas.yaml#/MarginMode"}
    side: {$ref: "schemas.yaml#/Side"}
    position_side: {$ref: "v5_schemas.yaml#/PositionSide"}
    type: {$ref: "v5_schemas.yaml#/OrderType"}
    state:
      $ref: "v5_schemas.yaml#/OrderState"
      description: >-
        One sample in HTX's document has the number 3 here for an open order, which is kept as it came.
    price: {$ref: "v5_schemas.yaml#/Amount", description: "The limit price, or 0 for a market order."}
    price_match: {$ref: "v5_schemas.yaml#/PriceMatch"}
    volume: {$ref: "v5_schemas.yaml#/Amount", description: The size in contracts.}
    lever_rate: {type: integer, description: The leverage.}
    time_in_force: {$ref: "v5_schemas.yaml#/TimeInForce"}
    reduce_only: {type: boolean}
    trade_volume: {$ref: "v5_schemas.yaml#/Amount", description: The contracts filled.}
    trade_avg_price:
      $ref: "v5_schemas.yaml#/Amount"
      description: The average fill price, or 0 before a fill.
    trade_turnover: {$ref: "v5_schemas.yaml#/Amount", description: The value filled.}
    fee: {$ref: "v5_schemas.yaml#/Amount", description: The fees in USDT. A fee paid is negative.}
    fee_currency:
      type: string
      description: What the fees were paid in. Several currencies are joined by commas.
    profit:
      $ref: "v5_schemas.yaml#/Amount"
      description: The profit from closing, against the position's average price.
    real_profit: {$ref: "v5_schemas.yaml#/Amount", description: The realised profit. Known from ccxt 4.5.98.}
    tp_trigger_price: {$ref: "v5_schemas.yaml#/Amount", description: The price that triggers the take-profit.}
    tp_order_price: {$ref: "v5_schemas.yaml#/Amount", description: The take-profit's limit price.}
    tp_type:
      $ref: "v5_schemas.yaml#/TpslOrderType"
      description: With no take-profit, it is absent or has the value 0.
    tp_trigger_price_type: {$ref: "v5_schemas.yaml#/TriggerPriceType"}
    sl_trigger_price: {$ref: "v5_schemas.yaml#/Amount", description: The price that triggers the stop-loss.}
    sl_order_price: {$ref: "v5_schemas.yaml#/Amount", description: The stop-loss's limit price.}
    sl_type:
      $ref: "v5_schemas.yaml#/TpslOrderType"
      description: With no stop-loss, it is absent or has the value 0.
    sl_trigger_price_type: {$ref: "v5_schemas.yaml#/TriggerPriceType"}
    price_protect: {type: boolean, description: Whether the take-profit and stop-loss have price protection.}
    self_match_prevent: {$ref: "v5_schemas.yaml#/SelfMatchPrevention"}
    order_source: {$ref: "v5_schemas.yaml#/OrderSource"}
    cancel_reason: {type: string, description: "Why the order was cancelled, in words."}
    amend_origin_volume:
      $ref: "v5_schemas.yaml#/Amount"
      description: The size before an amendment. Only in streams, and known from ccxt 4.5.98.
    amend_source: {type: string, description: "Undocumented. Only in streams, and known from ccxt 4.5.98."}
    amend_result: {type: string, description: "Undocumented. Only in streams, and known from ccxt 4.5.98."}
    created_time: {$ref: "v5_schemas.yaml#/Time"}
    updated_time: {$ref: "v5_schemas.yaml#/Time"}

Fill:
  type: object
  description: One trade of one of your orders.
  required: [id, trade_id, order_id, contract_code, side, trade_price, trade_volume]
  properties:
    id: {$ref: "v5_schemas.yaml#/Id", description: The cursor for paging.}
    trade_id: {$ref: "v5_schemas.yaml#/Id"}
    order_id: {$ref: "v5_schemas.yaml#/Id"}
    client_order_id: {$ref: "v5_schemas.yaml#/Id"}
    contract_code: {type: string}
    contract_type: {$ref: "schemas.yaml#/ContractType"}
    margin_mode: {$ref: "schemas.yaml#/MarginMode"}
    side: {$ref: "schemas.yaml#/Side"}
    position_side: {$ref: "v5_schemas.yaml#/PositionSide"}
    type: {$ref: "v5_schemas.yaml#/OrderType"}
    order_type:
      title: FillCause
      type: string
      description: What brought a fill about.
      enum: ["1", "3", "4", "22"]
      x-enum-varnames: [TRADE, LIQUIDATION, DELIVERY, ADL]
    role:
      title: FillRole
      type: string
      description: Whether the order was resting in the book, or took from it.
      enum: [MAKER, TAKER]
    trade_price: {$ref: "v5_schemas.yaml#/Amount"}
    trade_volume: {$ref: "v5_schemas.yaml#/Amount", description: The size in contracts.}
    trade_turnover: {$ref: "v5_schemas.yaml#/Amount", description: Contracts times contract size times price.}
    trade_fee:
      $ref: "v5_schemas.yaml#/Amount"
      description: The fee in USDT. A fee paid is positive, unlike an order's `fee`.
    fee_currency:
      type: string
      description: What the fee was paid in. Several currencies are joined by commas.
    deduction_price:
      $ref: "v5_schemas.yaml#/Amount"
      description: The price in USDT of the currency that paid the fee.
    profit: {$ref: "v5_schemas.yaml#/Amount", description: The profit from closing.}
    order_source: {$ref: "v5_schemas.yaml#/OrderSource"}
    created_time: {$ref: "v5_schemas.yaml#/Time"}
    updated_time: {$ref: "v5_schemas.yaml#/Time"}
