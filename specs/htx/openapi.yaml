openapi: 3.1.0
info:
  title: HTX
  version: 0.1.0
  description: >-
    USDT-margined swaps and futures on HTX. Trade through `orders`, `stop_orders`, `positions` and
    `account`, which are the v5 API. The private v1 and v3 calls are under `legacy`.
servers:
  - {url: "https://api.hbdm.com", x-name: api}
  - {url: "https://api.huobi.pro", x-name: spot}
security:
  - signature: []

x-venuekit:
  format: 1
  name: htx
  status: >-
    Market data and v5 are in service. HTX discontinued its private v1 and v3 calls after
    2026-07-13. This package has not been tried against the live service.
  dependencies: ["cryptography>=42"]
  groups:
    orders: Orders and fills, on v5.
    stop_orders: Trigger, take-profit, stop-loss and trailing orders, on v5.
    positions: Positions, leverage and margin, on v5.
    account: Balances, bills and account settings, on v5.
    transfers: Moving funds between the spot and futures accounts.
    market: Contracts, prices, order books, trades and funding.
    reference: Public v1 tables and statistics.
    system: The exchange's clock and state.
    legacy: The private v1 and v3 API, which HTX discontinued after 2026-07-13, and withdrawn calls.
    legacy.account: Balances and account records.
    legacy.positions: Positions, leverage and position modes.
    legacy.limits: Fees and limits.
    legacy.sub_accounts: Sub-accounts, and transfers to and from them.
    legacy.unified: The unified account.
    legacy.orders: Orders and fills.
    legacy.trigger_orders: Orders that are placed when the price reaches a trigger.
    legacy.tpsl_orders: Take-profit and stop-loss orders.
    legacy.trailing_orders: Trailing stops.
    legacy.withdrawn: Calls that HTX has withdrawn from its document.
  environments:
    aws: {api: "https://api.hbdm.vn"}
  options:
    sign_host:
      description: >-
        The host to sign, if not the one connected to. Colocated users must sign api.hbdm.com.
  body: {encoding: json}
  envelopes:
    v5:
      status: code
      success: [200]
      code: code
      message: [message, msg]
      payload: data
      example: {code: 200, message: Success, ts: 1714550400000}
      error-example: {data: null, ts: 1714550400000}
    v3:
      status: code
      success: [200]
      code: code
      message: msg
      payload: data
      example: {code: 200, msg: ok, ts: 1714550400000}
      error-example: {data: null, ts: 1714550400000}
    v1:
      status: status
      success: [ok]
      code: [err_code, err-code]
      message: [err_msg, err-msg]
      payload: data
      example: {status: ok, ts: 1714550400000}
      error-example: {status: error, ts: 1714550400000}
    market:
      status: status
      success: [ok]
      code: [err-code, err_code]
      message: [err-msg, err_msg]
      payload: tick
      example: {status: ok, ts: 1714550400000}
      error-example: {status: error, ts: 1714550400000}
    transfer:
      status: code
      success: [200]
      code: code
      message: message
      payload: data
      errors: transfer
      example: {code: 200, message: Succeed, success: true}
      error-example: {data: null, success: false}
  rate-limits:
    read: {limit: 72, seconds: 3}
    trade: {limit: 72, seconds: 3}
    public: {limit: 240, seconds: 3, per: address}
    market: {limit: 800, seconds: 1, per: address}
    five-a-second: {limit: 5, seconds: 1, each: true}
    one-a-second: {limit: 1, seconds: 1, each: true}
    one-in-three-seconds: {limit: 1, seconds: 3, each: true}
    ten-a-minute: {limit: 10, seconds: 60, each: true}
  mock:
    refusals:
      key: {code: 403, message: "Incorrect Access key [Access key错误]"}
      signature: {code: 403, message: "Verification failure [校验失败]"}
      clock: {code: 403, message: Invalid submission time or incorrect time format}
      parameter: {code: 1067, message: A field is invalid.}
      rate: {code: 1032, message: The number of visits has exceeded the limit.}

components:
  securitySchemes:
    signature:
      type: apiKey
      in: query
      name: Signature
      description: An HMAC-SHA256 or Ed25519 signature of the method, host, path and sorted query.
      x-fills: [AccessKeyId, SignatureMethod, SignatureVersion, Timestamp, Signature]

paths:
