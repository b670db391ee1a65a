# What only streams use.
ContractOrAll:
  type: string
  minLength: 1
  default: "*"
  description: A contract such as BTC-USDT, or `*` for all.

MatchRole:
  type: string
  description: Whether the order was resting in the book, or took from it. Streams spell it in lower case.
  enum: [maker, taker]

ServiceStatus:
  type: object
  description: Whether a service is up.
  required: [heartbeat]
  properties:
    heartbeat: {$ref: "../legacy/schemas.yaml#/Flag", description: Whether it is up.}
    estimated_recovery_time: {$ref: "../schemas.yaml#/Millis", description: Given during maintenance.}

PushedFill:
  type: object
  description: >-
    One trade of one of your orders, as a stream reports it. Unlike a `Fill`, it has no fee, and its
    `id` is text and no cursor.
  required: [id, order_id, contract_code, side, trade_price, trade_volume]
  properties:
    id: {type: string, description: The fill's own id.}
    trade_id: {$ref: "../v5_schemas.yaml#/Id"}
    order_id: {$ref: "../v5_schemas.yaml#/Id"}
    client_order_id: {$ref: "../v5_schemas.yaml#/Id"}
    contract_code: {type: string}
    contract_type: {$ref: "../schemas.yaml#/ContractType"}
    side: {$ref: "../schemas.yaml#/Side", x-aliases: [direction]}
    position_side: {$ref: "../v5_schemas.yaml#/PositionSide"}
    role: {$ref: "#/MatchRole"}
    trade_price: {$ref: "../v5_schemas.yaml#/Amount"}
    trade_volume: {$ref: "../v5_schemas.yaml#/Amount", description: The size in contracts.}
    trade_turnover: {$ref: "../v5_schemas.yaml#/Amount", description: The value traded.}
    created_time: {$ref: "../v5_schemas.yaml#/Time"}
    updated_time: {$ref: "../v5_schemas.yaml#/Time"}

OrderMatch:
  type: object
  description: An order as the matching engine saw it, with the trade that changed it if there was one.
  required: [order_id, contract_code, side, state, volume]
  properties:
    id: {type: string, description: The fill's own id.}
    trade_id: {$ref: "../v5_schemas.yaml#/Id"}
    order_id: {$ref: "../v5_schemas.yaml#/Id"}
    client_order_id: {$ref: "../v5_schemas.yaml#/Id"}
    contract_code: {type: string}
    contract_type: {$ref: "../schemas.yaml#/ContractType"}
    margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
    side: {$ref: "../schemas.yaml#/Side"}
    position_side: {$ref: "../v5_schemas.yaml#/PositionSide"}
    type: {$ref: "../v5_schemas.yaml#/OrderType"}
    state: {$ref: "../v5_schemas.yaml#/OrderState"}
    price: {$ref: "../v5_schemas.yaml#/Amount", description: The limit price.}
    price_match: {$ref: "../v5_schemas.yaml#/PriceMatch"}
    volume: {$ref: "../v5_schemas.yaml#/Amount", description: The order's size in contracts.}
    lever_rate: {type: integer, description: HTX no longer fills this.}
    time_in_force: {$ref: "../v5_schemas.yaml#/TimeInForce"}
    reduce_only: {type: boolean}
    role: {$ref: "#/MatchRole"}
    trade_price: {$ref: "../v5_schemas.yaml#/Amount"}
    trade_volume: {$ref: "../v5_schemas.yaml#/Amount", description: The contracts in this trade.}
    trade_turnover: {$ref: "../v5_schemas.yaml#/Amount", description: The value of this trade.}
    total_trade_volume: {$ref: "../v5_schemas.yaml#/Amount", description: The contracts filled so far.}
    self_match_prevent: {$ref: "../v5_schemas.yaml#/SelfMatchPrevention"}
    order_source: {$ref: "../v5_schemas.yaml#/OrderSource"}
    cancel_reason: {type: string, description: "Why the order was cancelled, in words."}
    created_time: {$ref: "../v5_schemas.yaml#/Time"}
    match_time: {$ref: "../v5_schemas.yaml#/Time"}

LegacyOrderMatch:
  description: An order as the matching engine saw it, before fees and profit are known.
  allOf:
    - {$ref: "../legacy/order_schemas.yaml#/fields/Order"}
    - {$ref: "../legacy/order_schemas.yaml#/fields/Position"}
  required: [status, trade_volume]
  properties:
    uid: {type: string, description: The user's id.}
    client_order_id: {type: integer, description: "Your own id, if the order has one."}
    price: {type: number, description: The order's price.}
    status: {$ref: "../legacy/schemas.yaml#/LegacyOrderStatus"}
    trade_volume: {type: number, description: The contracts filled.}
    is_tpsl: {$ref: "../legacy/schemas.yaml#/Flag", description: Whether it has a take-profit or stop-loss.}
    self_match_prevent: {$ref: "../legacy/schemas.yaml#/Flag", description: Whether it is kept from your own orders.}
    trade:
      type: array
      items: {$ref: "../legacy/order_schemas.yaml#/LegacyFill"}
      x-name: trades
      description: The fills behind this push.
