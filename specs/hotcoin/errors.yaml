# Nearly every failure has code 300, so the message decides, in English or Chinese. Hotcoin's
# document lists only the four messages for a bad order. The others are wordings from third-party
# code and the usual ones for each cause.
codes:
  - {code: 300, name: FAILED, category: other, meaning: The request failed; the message says why.}
  - code: 500
    name: SERVER_ERROR
    category: uncertain
    meaning: An exception on the server. Hotcoin documents it for its swap API only.
  - code: 40010
    name: ORDER_NOT_FOUND
    category: order_not_found
    meaning: No such order under this key. Reported by a third-party client.

messages:
  # First, so that no message which hints at an open result is read as a refusal.
  - category: uncertain
    contains: [timeout, time out, timed out, busy, system error, system exception, server error,
               internal error, unknown error, network error, network exception, 超时, 繁忙, 系统异常,
               系统错误, 服务异常, 服务器异常, 服务器错误, 内部错误, 未知错误, 网络异常, 网络错误,
               数据获取失败]

  # These two send a write again, so each phrase must be sure to mean a refusal.
  - category: clock
    contains: [timestamp out of range, timestamp expired, timestamp has expired, 时间戳过期,
               时间戳已过期, 时间戳超出范围]
  - category: rate_limited
    contains: [too many requests, rate limit exceeded, 请求过于频繁, 访问过于频繁]

  # Before authentication, as Hotcoin's message for a missing order goes on to name AccessKeyId.
  - category: order_not_found
    contains: [order not found, order does not exist, order not exist, 委单不存在, 订单不存在,
               委托不存在]
  - category: insufficient_funds
    contains: [insufficient balance, insufficient available balance, insufficient funds,
               balance is insufficient, balance not enough, balance is not enough, 余额不足]
  - category: permission
    contains: [permission, whitelist, 权限, 白名单, 已冻结, 只能查询自己]
  - category: authentication
    contains: [signature, AccessKey, api key, apikey, 签名, 用户不存在]
  - category: unavailable
    contains: [under maintenance, trading is suspended, 维护中, 暂停交易]
  - category: invalid_request
    contains: [Illegal request, Illegal tradeAmount value, Illegal tradePrice value,
               Illegal symbol format, invalid parameter, invalid symbol, 非法请求, 请使用正确的数量,
               请使用正确的价格, 币种ID错误, 币种错误, 交易类型错误, 参数错误, 交易价格必须, 交易价格不能,
               交易数量必须]

  # Last, as a definite refusal often ends with the same advice.
  - category: uncertain
    contains: [try again later, 稍后再试, 稍后重试]
