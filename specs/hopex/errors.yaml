# Hopex publishes no error codes, so the message decides. Its document gives two messages, both
# from its gateway, which words them as Kong does; Kong's other messages are here too. The rest are
# the usual wordings in Hopex's three languages, not ones seen from Hopex.
codes: []

messages:
  # First, so that no message which hints at an open result is read as a refusal.
  - category: uncertain
    contains: [timeout, time out, timed out, timing out, busy, system error, system exception,
               server error, internal error, unexpected error, unknown error, network error,
               upstream, 超时, 超時, 繁忙, 系统异常, 系統異常, 系统错误, 系統錯誤, 服务异常, 服務異常,
               服务器异常, 服务器错误, 内部错误, 內部錯誤, 未知错误, 未知錯誤, 网络异常, 網絡異常]

  # These two send a write again, so each phrase must be sure to mean a refusal.
  - category: clock
    contains: [a valid date or x-date header is required, 时间戳已过期, 時間戳已過期]
  - category: rate_limited
    contains: [API rate limit exceeded, 请求过于频繁, 請求過於頻繁, 访问过于频繁, 訪問過於頻繁]

  - category: order_not_found
    contains: [order not found, order does not exist, order not exist, 订单不存在, 訂單不存在,
               委托不存在, 委託不存在, 委托单不存在, 条件单不存在, 條件單不存在]
  - category: insufficient_funds
    contains: [insufficient balance, insufficient available balance, insufficient margin,
               insufficient funds, balance is insufficient, balance not enough,
               balance is not enough, 余额不足, 餘額不足, 保证金不足, 保證金不足]
  - category: authentication
    contains: [HMAC signature, unauthorized, invalid authentication credentials, 签名, 簽名]
  - category: permission
    contains: [cannot consume this service, IP address is not allowed, permission, 权限, 權限]
  - category: unavailable
    contains: [under maintenance, trading is suspended, 维护中, 維護中, 暂停交易, 暫停交易]
  - category: invalid_request
    contains: [invalid parameter, parameter error, 参数错误, 參數錯誤]

  # Last, as a definite refusal often ends with the same advice.
  - category: uncertain
    contains: [try again later, 稍后再试, 稍後再試, 稍后重试, 稍後重試]
