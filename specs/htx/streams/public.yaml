# Topics of the notification sockets that need no login.
liquidations:
  summary: Follow all users' liquidations.
  socket: notification
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: public.{contract_code}.liquidation_orders
  filter: contract_code
  payload: data
  schema: {type: array, items: {$ref: "../reference.yaml#/schemas/V1Liquidation"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {symbol: BTC, contract_code: BTC-USDT, pair: BTC-USDT, contract_type: swap, business_type: swap,
         direction: sell, offset: close, price: 63710, volume: 40, amount: 0.04, trade_turnover: 2548.4,
         created_at: 1767225600000}

funding_rates:
  summary: Follow the funding rates of swaps.
  socket: notification
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: public.{contract_code}.funding_rate
  filter: contract_code
  payload: data
  schema: {type: array, items: {$ref: "../reference.yaml#/schemas/V1FundingRate"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {symbol: BTC, contract_code: BTC-USDT, fee_asset: USDT, funding_rate: "0.00009",
         funding_time: "1767225660000", settlement_time: "1767254400000"}

contracts:
  summary: Follow the terms and status of contracts.
  description: >-
    The event's `kind` is `init`, `update` or `snapshot`.
  socket: notification
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: public.{contract_code}.contract_info
  filter: contract_code
  payload: data
  schema: {type: array, items: {$ref: "../market.yaml#/schemas/Contract"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {symbol: BTC, contract_code: BTC-USDT, pair: BTC-USDT, contract_type: swap, business_type: swap,
         contract_size: 0.001, price_tick: 0.1, support_margin_mode: all, contract_status: 1,
         settlement_date: "1767254400000"}

contract_rules:
  summary: Follow the limits and other rules of contracts.
  socket: notification
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: public.{contract_code}.contract_elements
  filter: contract_code
  payload: data
  schema: {$ref: "../reference.yaml#/schemas/ContractRules"}
  example: {contract_code: BTC-USDT}
  pushes:
    - {contract_code: BTC-USDT, mode_type: 2, swap_delivery_type: 3, min_level: 1, max_level: 125,
       settle_period: 8, price_tick: "0.1", instrument_value: "0.001"}

heartbeat:
  summary: Follow whether the service is up.
  description: >-
    The event's `kind` is `init` at first, and then `update`.
  socket: system
  arguments:
    service: {type: string, minLength: 1, default: linear-swap, description: The product line.}
  topic: public.{service}.heartbeat
  payload: data
  schema: {$ref: "schemas.yaml#/ServiceStatus"}
  example: {}
  pushes:
    - {heartbeat: 1}
