arguments:
  contract_code:
    $ref: "../schemas.yaml#/ContractCode"
    default: "*"
    description: A contract such as BTC-USDT, or `*` for all.

orders:
  summary: Follow your orders as they are placed, filled and cancelled.
  description: >-
    An order that fills in several trades can be pushed as FILLED or PARTIALLY_CANCELED more than once,
    before `trade_volume` has reached its last value.
  socket: v5
  private: true
  arguments:
    contract_code: {$ref: "#/arguments/contract_code"}
  topic: orders
  send: {contract_code: "{contract_code}"}
  filter: contract_code
  payload: data
  schema: {$ref: "../orders.yaml#/Order"}
  example: {contract_code: BTC-USDT}
  pushes:
    - {order_id: "1450000000000000101", client_order_id: "7001", contract_code: BTC-USDT, contract_type: swap,
       margin_mode: cross, side: buy, position_side: both, type: limit, state: new, price: "64000.5",
       volume: "2", trade_volume: "0", lever_rate: 5, time_in_force: gtc, created_time: 1767225600000}
    - {order_id: "1450000000000000101", client_order_id: "7001", contract_code: BTC-USDT, contract_type: swap,
       margin_mode: cross, side: buy, position_side: both, type: limit, state: filled, price: "64000.5",
       volume: "2", trade_volume: "2", trade_avg_price: "64000.5", trade_turnover: "128.001",
       fee: "-0.0256002", lever_rate: 5, time_in_force: gtc, created_time: 1767225600000,
       updated_time: 1767225604000}
