openapi: 3.1.0
info:
  title: HKVAX
  version: 0.1.0
  description: >-
    Spot trading on HKVAX. Every call is signed, market data included: `api_key` is the RSA public
    key and `secret` the private key.


    The July 2021 revision of HKVAX's document puts one more `/quotation` before the market paths.
    To follow it, pass `servers={"market": "https://api.trade.hkvax.com/v1/quotation"}`.

servers:
  - {url: "https://api.trade.hkvax.com/v1", x-name: api}
  - {url: "https://api.trade.hkvax.com/v1", x-name: market}

security:
  - signature: []

components:
  securitySchemes:
    signature:
      type: apiKey
      in: header
      name: SIGNATURE
      description: >-
        RSA PKCS#1 v1.5 with SHA-256 over the body as sent, in base64. The `APIKEY` header holds
        the public key.
      x-fills: [APIKEY, SIGNATURE]

x-venuekit:
  format: 1
  name: hkvax
  status: >-
    Unconfirmed. The company was licensed in 2024, but only its 2021 documents name these URLs.
    This package has not been tried against the live service.
  dependencies: ["cryptography>=42"]
  groups:
    market: Tickers, books, trades and candles.
    account: Balances.
    orders: Orders and their fills.
  environments:
    sim-trade:
      api: https://api.simtrade.hkvax.com/v1
      market: https://api.simtrade.hkvax.com/v1
  body: {encoding: json, wrapper: data}
  headers: {DEVICESOURCE: web}
  options:
    lang:
      description: The language of the exchange's messages.
      default: en-US
      enum: [en-US, zh-CN]
      send: {header: Lang, body: lang}
    device_id:
      description: Any text that stands for this device.
      default: venuekit
      send: {header: DEVICEID}
    client_name:
      description: A name or id of your choice for this program.
      default: venuekit
      send: {header: Client}
  envelopes:
    standard:
      status: code
      success: ["000000"]
      code: code
      message: msg
      payload: data
      example: {code: "000000", msg: success}
      error-example: {data: null}
      sometimes: [success, traceId]
  rate-limits:
    place: {limit: 1, seconds: 2}
  mock:
    refusals: # Requests carry no time, and no code is documented for an unknown key.
      key: {code: "500100", message: unknown public key}
      signature: {code: "500100", message: signature does not match}
      parameter: {code: "100006", message: invalid parameter}
      rate: {code: "100152", message: too many orders}
  demo:
    - {call: market.order_book}
    - {call: market.last_trade}
    - {call: orders.place}
    - {call: orders.cancel, from-previous: {order_no: order_no}}

paths:
  /quotation/quotation/query/symbolQuotationGroupBy: {$ref: "market.yaml#/tickers"}
  /quotation/order/query/orderBook: {$ref: "market.yaml#/order_book"}
  /quotation/quotation/query/depthData: {$ref: "market.yaml#/depth_chart"}
  /quotation/order/query/marketBestPrice: {$ref: "market.yaml#/best_price"}
  /quotation/order/query/dealList: {$ref: "market.yaml#/trades"}
  /quotation/quotation/query/latestTradeQuotation: {$ref: "market.yaml#/last_trade"}
  /quotation/kline/get/quotationHistory: {$ref: "market.yaml#/candles"}
  /user/cex/user/asset/query/currencyAsset: {$ref: "account.yaml#/balance"}
  /order/cex/user/order/create: {$ref: "orders.yaml#/place"}
  /order/cex/user/order/cancel: {$ref: "orders.yaml#/cancel"}
  /user/cex/user/mm/query/orderDetail: {$ref: "orders.yaml#/get"}
  /user/cex/user/order/query/orderList: {$ref: "orders.yaml#/history"}
  /user/cex/user/order/query/dealOrderList: {$ref: "orders.yaml#/fills"}
  /user/cex/user/order/query/dealDetail: {$ref: "orders.yaml#/order_fills"}
