# What the v5 groups have in common.
PositionSide:
  type: string
  description: Which position is meant. LONG and SHORT are for hedge mode, and BOTH for one-way mode.
  enum: [long, short, both]
OrderType:
  type: string
  description: How an order is priced.
  enum: [market, limit, post_only]
  x-enum-descriptions:
    - Fills at the prices in the book.
    - Fills at its price or better.
    - A limit order that is cancelled if it would fill on arrival.
TimeInForce:
  type: string
  description: How long an order stays in the book.
  enum: [gtc, ioc, fok]
  x-enum-descriptions:
    - Until it fills or is cancelled.
    - What does not fill at once is cancelled.
    - It fills whole at once, or is cancelled.
OrderState:
  type: string
  description: How far an order has got.
  enum: [new, partially_filled, filled, partially_canceled, canceled, rejected]
PriceMatch:
  type: string
  description: A price taken from the other side of the book, at its best level or 5, 10 or 20 levels in.
  enum: [opponent, optimal_5, optimal_10, optimal_20]
TpslOrderType:
  type: string
  description: How a take-profit or stop-loss is priced once it triggers.
  enum: [market, limit, optimal_5, optimal_10, optimal_20]
TriggerPriceType:
  type: string
  description: The price that a trigger watches. HTX's document spells the mark price in two ways.
  enum: [last, mark, market]
  x-enum-descriptions:
    - The last traded price.
    - The mark price, as the page on getting an order spells it.
    - The mark price, as the pages on placing orders spell it.
SelfMatchPrevention:
  type: string
  description: What happens when two of your own orders would trade.
  enum: [cancel_taker, cancel_maker, cancel_both, allow]
OrderSource:
  type: string
  description: Where an order came from.
  enum: [system, web, api, m, risk, settlement, ios, android, windows, mac, trigger, tpsl, ADL]
  x-enum-varnames:
    [SYSTEM, WEB, API, MOBILE_WEB, RISK, SETTLEMENT, IOS, ANDROID, WINDOWS, MAC, TRIGGER, TPSL, ADL]

Id: {type: [string, integer], format: int64}
ClientOrderId:
  type: [string, integer]
  format: int64
  minimum: 1
  maximum: 9223372036854775807
  description: Your own id for the order.
Amount: {type: string, format: decimal}
PositiveAmount: {type: [string, number], format: decimal, exclusiveMinimum: 0}
Time: {type: [string, integer], format: unix-millis}

parameters:
  contract_code:
    name: contract_code
    in: query
    description: Only this contract, such as BTC-USDT.
    schema: {$ref: "schemas.yaml#/ContractCode"}
  margin_mode:
    name: margin_mode
    in: query
    description: Only this margin mode.
    schema: {$ref: "schemas.yaml#/MarginMode"}
  start_time:
    name: start_time
    in: query
    description: The start of the range, within the last 90 days. By default 48 hours ago.
    schema: {$ref: "schemas.yaml#/MillisText"}
  end_time:
    name: end_time
    in: query
    description: The end of the range.
    schema: {$ref: "schemas.yaml#/MillisText"}
  from:
    name: from
    in: query
    x-name: from_id
    description: The `id` of the row to read on from.
    schema: {type: integer, minimum: 0}
  limit:
    name: limit
    in: query
    description: The most rows to return.
    schema: {type: integer, minimum: 1, maximum: 100, default: 10}
  direct:
    name: direct
    in: query
    description: Which way to read from `from_id`.
    schema: {$ref: "schemas.yaml#/PageDirection"}
