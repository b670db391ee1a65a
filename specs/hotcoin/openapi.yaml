openapi: 3.1.0
info:
  title: Hotcoin
  version: 0.1.0
  description: Spot trading on Hotcoin. A symbol is base and quote in lower case, such as btc_usdt.
servers:
  - {url: "https://api.hotcoinfin.com", x-name: api}
security:
  - signature: []

x-venuekit:
  format: 1
  name: hotcoin
  status: Hotcoin's spot API is in service. This package has not been tried against it.
  groups:
    market: Symbols, prices, order books and trades. These need no keys.
    account: Balances.
    orders: Limit orders and their fills.
  environments:
    older-host: {api: "https://hkapi.hotcoin.top"}
  body: {encoding: query}
  envelopes:
    standard:
      status: code
      success: [200]
      code: code
      message: msg
      payload: data
      example: {code: 200, msg: success, time: 1714550400000}
      error-example: {code: 300, time: 1714550400000, data: null}
    tickers:
      status: status
      success: [ok]
      code: code
      message: msg
      payload: ticker
      example: {status: ok, timestamp: 1714550400}
      error-example: {status: error, timestamp: 1714550400}
  rate-limits:
    orders: {limit: 10, seconds: 1, each: true}
    tickers: {limit: 10, seconds: 1, per: address}
    candles: {limit: 20, seconds: 1, per: address}
  mock:
    refusals:
      key: {code: 300, message: Invalid AccessKeyId}
      signature: {code: 300, message: Signature verification failed}
      clock: {code: 300, message: Timestamp out of range}
      parameter: {code: 300, message: Illegal request}
      rate: {code: 300, message: Too many requests, status: 429}
  demo:
    - call: market.tickers
    - call: market.order_book
    - call: orders.place
    - {call: orders.cancel, from-previous: {id: id}}

paths:
  /v1/common/symbols: {$ref: "market.yaml#/symbols"}
  /v1/market/ticker: {$ref: "market.yaml#/tickers"}
  /v1/ticker: {$ref: "market.yaml#/candles"}
  /v1/depth: {$ref: "market.yaml#/order_book"}
  /v1/trade: {$ref: "market.yaml#/trades"}
  /v1/balance: {$ref: "account.yaml#/balance"}
  /v1/order/place: {$ref: "orders.yaml#/place"}
  /v1/order/batchOrders: {$ref: "orders.yaml#/place_batch"}
  /v1/order/cancel: {$ref: "orders.yaml#/cancel"}
  /v1/order/batchCancelOrders: {$ref: "orders.yaml#/cancel_batch"}
  /v1/order/batchCancelOpenOrders: {$ref: "orders.yaml#/cancel_all"}
  /v1/order/detailById: {$ref: "orders.yaml#/get"}
  /v1/order/entrust: {$ref: "orders.yaml#/search"}
  /v1/order/matchresults: {$ref: "orders.yaml#/fills"}
  /v1/order/counterpartiesById: {$ref: "orders.yaml#/counterparties"}

components:
  securitySchemes:
    signature:
      type: apiKey
      in: query
      name: Signature
      description: An HMAC-SHA256 of the method, host, path and sorted query.
      x-fills: [AccessKeyId, SignatureMethod, SignatureVersion, Timestamp, Signature]
