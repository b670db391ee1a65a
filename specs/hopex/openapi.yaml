openapi: 3.1.0
info:
  title: Hopex
  version: 0.1.0
  description: >-
    Perpetual swaps on Hopex. Quantities are whole contracts. Hopex formats many figures for
    display, with separators, signs and units; they are returned as numbers, and as None where
    Hopex shows a placeholder.
servers:
  - {url: "https://api2.hopex.com", x-name: api}
security:
  - signature: []

x-venuekit:
  format: 1
  name: hopex
  status: >-
    Hopex has probably closed: its public repositories have not changed since 2021. This package
    has not been tried against a live service.
  groups:
    market: Prices, order books, trades and announcements. These need no keys.
    account: Equity, balances, deposits and withdrawals.
    orders: Limit and market orders.
    stop_orders: Orders that are submitted when the price reaches a trigger.
    positions: Open positions, leverage and liquidations.
  body: {encoding: json, wrapper: param}
  options:
    culture:
      description: The language of labels, announcements and error messages.
      default: en
      enum: [en, zh-CN, zh-HK]
      send: {query: culture}
  envelopes:
    standard:
      status: ret
      success: [0]
      code: errCode
      message: errStr
      payload: data
      example: {ret: 0, errCode: null, errStr: null, env: 0, timestamp: 1714550400000}
      error-example: {ret: -1, data: null, env: 0, timestamp: 1714550400000}
  rate-limits:
    public: {limit: 10, seconds: 1, per: address, each: true}
    private: {limit: 1, seconds: 1, each: true}
  mock:
    refusals:
      key: {message: HMAC signature cannot be verified, status: 401, bare: true}
      signature: {message: HMAC signature does not match, status: 401, bare: true}
      clock:
        message: "HMAC signature cannot be verified, a valid date or x-date header is required"
        status: 401
        bare: true
      rate: {message: API rate limit exceeded, status: 429, bare: true}
      parameter: {message: Invalid parameter}
  demo:
    - call: market.ticker
    - call: market.order_book
    - call: orders.place
    - {call: orders.cancel, from-previous: {orderId: .}}

paths:
  /api/v1/ticker: {$ref: "market.yaml#/ticker"}
  /api/v1/markets: {$ref: "market.yaml#/tickers"}
  /api/v1/depth: {$ref: "market.yaml#/order_book"}
  /api/v1/trades: {$ref: "market.yaml#/trades"}
  /api/v1/kline: {$ref: "market.yaml#/candles"}
  /api/v1/indexStat: {$ref: "market.yaml#/statistics"}
  /api/v1/index_notify: {$ref: "market.yaml#/announcements"}
  /api/v1/userinfo: {$ref: "account.yaml#/summary"}
  /api/v1/wallet: {$ref: "account.yaml#/balance"}
  /api/v1/account_records: {$ref: "account.yaml#/transfers"}
  /api/v1/order: {$ref: "orders.yaml#/place"}
  /api/v1/cancel_order: {$ref: "orders.yaml#/cancel"}
  /api/v1/order_info: {$ref: "orders.yaml#/open"}
  /api/v1/order_history: {$ref: "orders.yaml#/history"}
  /api/v1/get_orderParas: {$ref: "orders.yaml#/parameters"}
  /api/v1/condition_order: {$ref: "stop_orders.yaml#/place"}
  /api/v1/cancel_condition_order: {$ref: "stop_orders.yaml#/cancel"}
  /api/v1/condition_order_info: {$ref: "stop_orders.yaml#/search"}
  /api/v1/position: {$ref: "positions.yaml#/open"}
  /api/v1/set_leverage: {$ref: "positions.yaml#/set_leverage"}
  /api/v1/liquidation_history: {$ref: "positions.yaml#/liquidations"}

components:
  securitySchemes:
    signature:
      type: apiKey
      in: header
      name: Authorization
      description: An HMAC-SHA256 of the date, the request line and the body's digest.
      x-fills: [Authorization, Date, Digest]
