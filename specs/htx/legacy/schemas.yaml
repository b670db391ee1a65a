# What several groups of the legacy API have in common.
Offset:
  type: string
  description: Whether an order opens or closes a position. BOTH is for one-way mode.
  enum: [open, close, both]
Flag: {type: integer, enum: [0, 1], x-enum-varnames: [NO, YES], description: A yes or no.}
PriceType:
  type: string
  description: How an order is priced, and how long it lasts.
  enum: [limit, market, post_only, ioc, fok, opponent, opponent_ioc, opponent_fok,
         lightning, lightning_ioc, lightning_fok, optimal_5, optimal_5_ioc, optimal_5_fok,
         optimal_10, optimal_10_ioc, optimal_10_fok, optimal_20, optimal_20_ioc, optimal_20_fok,
         formula_price]
LegacyOrderSource:
  type: string
  description: Where an order came from.
  enum: [system, web, api, m, risk, settlement, ios, android, windows, mac, trigger, tpsl, ADL]
  x-enum-varnames: [SYSTEM, WEB, API, MOBILE_WEB, RISK, SETTLEMENT, IOS, ANDROID, WINDOWS, MAC,
                    TRIGGER, TPSL, ADL]
LegacyOrderType:
  type: integer
  description: Why an order exists.
  enum: [1, 2, 3, 4, 22]
  x-enum-varnames: [QUOTE, CANCELLATION, LIQUIDATION, DELIVERY, AUTO_DELEVERAGING]
LegacyOrderStatus:
  type: integer
  description: The state of an order.
  enum: [1, 2, 3, 4, 5, 6, 7, 10, 11]
  x-enum-varnames: [PREPARING, READY, SUBMITTED, PARTLY_FILLED, PARTLY_FILLED_AND_CANCELLED, FILLED,
                    CANCELLED, FAILED, CANCELLING]
TriggerType:
  type: string
  description: On which side of the trigger price an order fires.
  enum: [ge, le]
  x-enum-varnames: [AT_OR_ABOVE, AT_OR_BELOW]
LegacyPlacedOrder:
  type: object
  description: An order that HTX accepted.
  required: [order_id, order_id_str]
  properties:
    order_id: {type: integer, description: The order's id.}
    order_id_str: {type: string, description: "The same id, as text."}
    client_order_id: {type: integer, description: "Your own id, if the order has one."}
CancelFailure:
  type: object
  description: An order that was not cancelled.
  x-failure: {code: err_code, message: err_msg}
  required: [order_id, err_code, err_msg]
  properties:
    order_id: {type: string, description: The id that was asked for.}
    err_code: {type: integer, format: error-code}
    err_msg: {type: string}
CancelResult:
  type: object
  description: What became of each order. The call succeeds even when every cancellation fails.
  properties:
    successes:
      type: string
      x-separator: ","
      x-items: {type: string}
      description: The ids whose cancellation was accepted.
    errors:
      type: array
      items: {$ref: "#/CancelFailure"}
      description: The orders that were not cancelled.
