openapi: 3.1.0
info:
  title: CoinEx
  version: 0.1.0
  description: Perpetual futures on CoinEx, through version 1 of its REST API.

servers:
  - {url: "https://api.coinex.com", x-name: api}

security:
  - signature: []

components:
  securitySchemes:
    signature:
      type: apiKey
      in: header
      name: Authorization
      description: >-
        SHA-256, in lower-case hex, of the query or form body as sent followed by
        `&secret_key=` and the secret. The `AccessId` header names the key.
      x-fills: [AccessId, Authorization, timestamp]

x-venuekit:
  format: 1
  name: coinex
  status: >-
    Retired. CoinEx announced the end of this API in 2024, and its futures are reported to have
    stopped on 2026-09-22. This package has not been tried against the live service.
  groups:
    system: Connectivity and the server's clock.
    market: Contracts and their public prices, books, trades and funding rates.
    account: Balances of the futures account.
    orders: Limit and market orders, and their fills.
    stop_orders: Orders that wait for a trigger price.
    positions: Open positions, with their leverage, margin and funding.
  body: {encoding: form}
  envelopes:
    standard:
      status: code
      success: [0]
      code: code
      message: message
      payload: data
      example: {code: 0, message: OK}
      error-example: {data: {}}
  rate-limits:
    address: {limit: 400, seconds: 1, per: address}
    trade: {limit: 20, seconds: 1}
    query: {limit: 50, seconds: 1}
    account: {limit: 10, seconds: 1}
  clock: system.time
  mock:
    refusals:
      key: {code: 4005, message: unknown access id}
      signature: {code: 4006, message: authorization fail}
      clock: {code: 4010, message: timestamp outside the window}
      parameter: {code: 4004, message: invalid argument}
      rate: {code: 213, message: too many requests}
  demo:
    - {call: market.ticker}
    - {call: market.order_book}
    - {call: orders.place}
    - {call: orders.cancel, from-previous: {order_id: order_id}}

paths:
  /perpetual/v1/ping: {$ref: "system.yaml#/ping"}
  /perpetual/v1/time: {$ref: "system.yaml#/time"}
  /perpetual/v1/market/list: {$ref: "market.yaml#/contracts"}
  /perpetual/v1/market/limit_config: {$ref: "market.yaml#/leverage_tiers"}
  /perpetual/v1/market/ticker: {$ref: "market.yaml#/ticker"}
  /perpetual/v1/market/ticker/all: {$ref: "market.yaml#/tickers"}
  /perpetual/v1/market/depth: {$ref: "market.yaml#/order_book"}
  /perpetual/v1/market/deals: {$ref: "market.yaml#/trades"}
  /perpetual/v1/market/kline: {$ref: "market.yaml#/candles"}
  /perpetual/v1/market/funding_history: {$ref: "market.yaml#/funding_history"}
  /perpetual/v1/asset/query: {$ref: "account.yaml#/balance"}
  /perpetual/v1/order/put_limit: {$ref: "orders.yaml#/place"}
  /perpetual/v1/order/put_market: {$ref: "orders.yaml#/place_market"}
  /perpetual/v1/order/cancel: {$ref: "orders.yaml#/cancel"}
  /perpetual/v1/order/cancel_all: {$ref: "orders.yaml#/cancel_all"}
  /perpetual/v1/order/status: {$ref: "orders.yaml#/get"}
  /perpetual/v1/order/pending: {$ref: "orders.yaml#/open"}
  /perpetual/v1/order/finished: {$ref: "orders.yaml#/history"}
  /perpetual/v1/market/user_deals: {$ref: "orders.yaml#/fills"}
  /perpetual/v1/order/put_stop_limit: {$ref: "stop_orders.yaml#/place"}
  /perpetual/v1/order/put_stop_market: {$ref: "stop_orders.yaml#/place_market"}
  /perpetual/v1/order/cancel_stop: {$ref: "stop_orders.yaml#/cancel"}
  /perpetual/v1/order/cancel_stop_all: {$ref: "stop_orders.yaml#/cancel_all"}
  /perpetual/v1/order/stop_status: {$ref: "stop_orders.yaml#/get"}
  /perpetual/v1/order/stop_pending: {$ref: "stop_orders.yaml#/open"}
  /perpetual/v1/order/stop_finished: {$ref: "stop_orders.yaml#/history"}
  /perpetual/v1/position/pending: {$ref: "positions.yaml#/open"}
  /perpetual/v1/order/close_limit: {$ref: "positions.yaml#/close"}
  /perpetual/v1/order/close_market: {$ref: "positions.yaml#/close_market"}
  /perpetual/v1/market/adjust_leverage: {$ref: "positions.yaml#/set_leverage"}
  /perpetual/v1/position/adjust_margin: {$ref: "positions.yaml#/adjust_margin"}
  /perpetual/v1/market/position_expect: {$ref: "positions.yaml#/max_size"}
  /perpetual/v1/position/funding: {$ref: "positions.yaml#/funding_history"}
