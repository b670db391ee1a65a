orders:
  summary: Follow your orders as they are placed, filled and cancelled.
  description: >-
    An order that fills in several trades can be pushed as FILLED or PARTIALLY_CANCELED more than once,
    before `trade_volume` has reached its last value.
  socket: v5
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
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

fills:
  summary: Follow the trades of your orders.
  socket: v5
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: trade
  send: {contract_code: "{contract_code}"}
  filter: contract_code
  payload: data
  schema: {type: array, items: {$ref: "schemas.yaml#/PushedFill"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {order_id: "1450000000000000101", client_order_id: "7001", contract_code: BTC-USDT,
         contract_type: swap, position_side: both, id: 710047-1450000000000000101-1, trade_id: "710047",
         role: maker, trade_price: "64000.5", trade_volume: "2", trade_turnover: "128.001", direction: buy,
         created_time: 1767225604000, updated_time: 1767225604000}

matches:
  summary: Follow your orders as the matching engine reports them.
  socket: v5
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: match_orders
  send: {contract_code: "{contract_code}"}
  filter: contract_code
  payload: data
  schema: {type: array, items: {$ref: "schemas.yaml#/OrderMatch"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {order_id: "1450000000000000101", client_order_id: "7001", contract_code: BTC-USDT,
         contract_type: swap, position_side: both, id: 710047-1450000000000000101-1, trade_id: "710047",
         role: maker, trade_price: "64000.5", trade_volume: "2", trade_turnover: "128.001", side: buy,
         type: limit, state: filled, margin_mode: cross, price: "64000.5", volume: "2",
         total_trade_volume: "2", created_time: "1767225600000", match_time: "1767225603990"}

positions:
  summary: Follow your positions.
  description: >-
    The event's `kind` is `snapshot` at first, and then the cause: `filled`, `cancel_order`, `delivered`,
    `transferred`, `liquidation`, `adl`, `funding_fee` or `set_leverage`.
  socket: v5
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: positions
  send: {contract_code: "{contract_code}"}
  filter: contract_code
  payload: data
  schema: {type: array, items: {$ref: "../positions.yaml#/Position"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {contract_code: BTC-USDT, contract_type: swap, margin_mode: cross, position_side: both,
         direction: buy, volume: "2", available: "2", open_avg_price: "64000.5", mark_price: "64247.3",
         profit_unreal: "0.4936", lever_rate: 5, state: normal, version: 3, updated_time: 1767225604000}

account:
  summary: Follow your account's balance.
  description: >-
    A change of price alone sends nothing. The event's `kind` is `snapshot` at first, and then the
    cause: `auto_exchange`, or one of those of `positions`.
  socket: v5
  private: true
  topic: account
  payload: data
  schema: {$ref: "../account.yaml#/Balance"}
  example: {}
  pushes:
    - {state: normal, equity: "2500.468", available_margin: "2474.7691", initial_margin: "25.6989",
       profit_unreal: "0.4936", version: 12, updated_time: 1767225604000, details: [{currency: USDT,
       equity: "2500.468", available: "2499.9744"}]}
