# Arguments and models of the legacy order groups.
arguments:
  Isolated:
    type: object
    required: [contract_code]
    properties:
      contract_code: {$ref: "../schemas.yaml#/ContractCode", description: "The swap, such as BTC-USDT."}
  CrossByPair:
    type: object
    properties:
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair", description: "The pair, such as BTC-USDT. A contract_code wins."}
  Cross:
    allOf: [{$ref: "#/arguments/CrossByPair"}]
    properties:
      contract_type:
        $ref: "../schemas.yaml#/ContractType"
        description: With pair, names the contract in place of contract_code.
  Intent:
    type: object
    required: [direction]
    properties:
      direction: {$ref: "../schemas.yaml#/Side"}
      offset:
        $ref: "schemas.yaml#/Offset"
        description: Open or close, which hedge mode requires. In one-way mode, both or nothing.
      reduce_only:
        $ref: "schemas.yaml#/Flag"
        description: Whether the order may only shrink the position. For one-way mode, and off by default.
  Exits:
    type: object
    properties:
      tp_trigger_price: {type: number, exclusiveMinimum: 0, description: The price that fires the take-profit.}
      tp_order_price: {type: number, exclusiveMinimum: 0, description: The take-profit's limit price.}
      tp_order_price_type: {$ref: "#/arguments/ExitPriceType"}
      sl_trigger_price: {type: number, exclusiveMinimum: 0, description: The price that fires the stop-loss.}
      sl_order_price: {type: number, exclusiveMinimum: 0, description: The stop-loss's limit price.}
      sl_order_price_type: {$ref: "#/arguments/ExitPriceType"}
  ExitPriceType:
    type: string
    enum: [market, limit, optimal_5, optimal_10, optimal_20]
    x-plain: true
    description: How the closing order is priced. State it, as HTX gives both market and limit as the default.
  Protection:
    type: object
    properties:
      price_protect:
        type: boolean
        default: false
        description: Whether price protection applies to the take-profit and stop-loss.
  OwnId:
    type: object
    properties:
      client_order_id:
        type: integer
        minimum: 1
        maximum: 9223372036854775807
        x-client-id: true
        description: Your own id for the order. It finds the order for eight hours.
  Order:
    x-requires:
      - {when: {order_price_type: limit}, all: [price]}
      - {when: {order_price_type: post_only}, all: [price]}
      - {when: {order_price_type: ioc}, all: [price]}
      - {when: {order_price_type: fok}, all: [price]}
      - {when: {tp_order_price_type: limit}, all: [tp_order_price]}
      - {when: {sl_order_price_type: limit}, all: [sl_order_price]}
    allOf: [{$ref: "#/arguments/Intent"}, {$ref: "#/arguments/OwnId"}, {$ref: "#/arguments/Exits"}]
    required: [volume, lever_rate, order_price_type]
    properties:
      volume: {type: integer, minimum: 1, description: The number of contracts.}
      price: {type: number, exclusiveMinimum: 0, description: "For limit, post_only, ioc and fok orders."}
      lever_rate: {type: integer, minimum: 1, description: "The leverage, which must match any open position's."}
      order_price_type:
        type: string
        enum: [limit, market, post_only, ioc, fok, opponent, opponent_ioc, opponent_fok,
               optimal_5, optimal_5_ioc, optimal_5_fok, optimal_10, optimal_10_ioc, optimal_10_fok,
               optimal_20, optimal_20_ioc, optimal_20_fok]
        x-plain: true
        description: >-
          How the order is priced. Opponent takes the best opposite price, and optimal_N reaches N levels in.
      self_match_prevent:
        $ref: "schemas.yaml#/Flag"
        default: 1
        description: Whether to cancel the taker when it would trade with an order of your own.
  Ids: {type: string, x-separator: ",", x-items: {type: string, format: int64}, minItems: 1}
  TenIds:
    type: object
    required: [order_id]
    properties:
      order_id: {$ref: "#/arguments/Ids", maxItems: 10, description: The ids of the orders.}
  BySide:
    type: object
    properties:
      direction: {$ref: "../schemas.yaml#/Side", description: Only orders on this side.}
  BySideAndOffset:
    allOf: [{$ref: "#/arguments/BySide"}]
    properties:
      offset: {type: string, enum: [open, close], x-plain: true, description: Only orders of this kind.}
  Page:
    type: object
    properties:
      page_index: {type: integer, minimum: 1, default: 1, description: "The page, from 1."}
      page_size: {type: integer, minimum: 1, maximum: 50, default: 20, description: Rows a page.}
  ByTradeType:
    type: object
    properties:
      trade_type:
        type: integer
        enum: [0, 1, 2, 3, 4, 17, 18]
        x-plain: true
        default: 0
        description: Which kind of trade to list. Any LegacyTradeType but the liquidations.
  Sorted:
    type: object
    properties:
      sort_by:
        type: string
        enum: [created_at, update_time]
        x-plain: true
        default: created_at
        description: The time to sort by, newest first.
  Finished:
    allOf: [{$ref: "#/arguments/Page"}, {$ref: "#/arguments/Sorted"}]
    required: [status, create_date]
    properties:
      status:
        type: string
        x-separator: ","
        x-items: {type: integer, enum: [0, 4, 5, 6], x-plain: true}
        minItems: 1
        default: [0]
        description: "The states to list: 0 all, 4 order placed, 5 order refused, 6 cancelled."
      create_date: {type: integer, minimum: 1, default: 90, description: "How many days back to look, up to 90."}
  Range:
    type: object
    required: [trade_type]
    properties:
      contract: {$ref: "../schemas.yaml#/ContractCode"}
      trade_type: {$ref: "#/LegacyTradeType", default: 0}
      start_time: {$ref: "../schemas.yaml#/Millis", description: "The start, at most 48 hours before the end."}
      end_time: {$ref: "../schemas.yaml#/Millis", description: "The end, in the last 90 days. Now by default."}
      direct: {$ref: "../schemas.yaml#/PageDirection"}
      from_id: {type: integer, description: "The last page's least query_id for prev, or its greatest for next."}
  RangeByPair:
    allOf: [{$ref: "#/arguments/Range"}]
    properties:
      pair: {$ref: "../schemas.yaml#/Pair", description: "The pair, such as BTC-USDT. A contract wins."}
  ByState:
    type: object
    required: [type, status]
    properties:
      type: {type: integer, enum: [1, 2], x-plain: true, default: 1, description: "1 all, 2 finished."}
      status:
        type: string
        x-separator: ","
        x-items: {type: integer, enum: [0, 3, 4, 5, 6, 7], x-plain: true}
        minItems: 1
        default: [0]
        description: >-
          The states to list: 0 all, 3 submitted, 4 partly filled, 5 partly filled and cancelled, 6 filled,
          7 cancelled.
  ByPriceType:
    type: object
    properties:
      price_type: {$ref: "schemas.yaml#/PriceType", description: Only orders priced in this way.}
  Detail:
    allOf: [{$ref: "#/arguments/Page"}]
    required: [order_id]
    properties:
      order_id: {type: integer, description: The order's id.}
      created_at: {$ref: "../schemas.yaml#/Millis", description: When the order was placed.}
      order_type: {$ref: "schemas.yaml#/LegacyOrderType"}
  Lightning:
    allOf: [{$ref: "#/arguments/OwnId"}]
    required: [direction]
    properties:
      direction: {$ref: "../schemas.yaml#/Side", description: "Sell to close a long, or buy to close a short."}
      order_price_type:
        type: string
        enum: [market, lightning, lightning_ioc, lightning_fok]
        x-plain: true
        default: market
        description: How the order is priced. The lightning types reach 30 levels into the book.

responses:
  Placed:
    description: The new order's id.
    content:
      application/json:
        schema: {type: object, properties: {data: {$ref: "schemas.yaml#/LegacyPlacedOrder"}}}
        example: {data: {order_id: 1250000000000000101, order_id_str: "1250000000000000101"}}
  Cancelled:
    description: The cancellations that were accepted, and those that were not.
    content:
      application/json:
        schema: {type: object, properties: {data: {$ref: "schemas.yaml#/CancelResult"}}}
        example: {data: {successes: "1250000000000000101", errors: []}}

# Parts of several models.
fields:
  Contract:
    type: object
    properties:
      symbol: {type: string, description: "The base currency, such as BTC."}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair", description: "The pair, such as BTC-USDT. Cross margin only."}
      contract_type: {$ref: "../schemas.yaml#/ContractType", description: Swap or delivery. Cross margin only.}
      business_type: {$ref: "../schemas.yaml#/BusinessType", description: Swap or futures. Cross margin only.}
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      margin_account: {type: string, description: "USDT for cross margin, or else the contract's code."}
      trade_partition: {type: string, description: "The currency that the contract settles in, where sent."}
  Order:
    allOf: [{$ref: "#/fields/Contract"}]
    required: [order_id, order_id_str, direction, volume, order_price_type, created_at]
    properties:
      order_id: {type: [integer, string], description: The order's id.}
      order_id_str: {type: string, description: "The same id, as text."}
      direction: {$ref: "../schemas.yaml#/Side"}
      volume: {type: number, description: The number of contracts.}
      order_price_type: {$ref: "schemas.yaml#/PriceType"}
      order_type: {$ref: "schemas.yaml#/LegacyOrderType"}
      order_source: {$ref: "schemas.yaml#/LegacyOrderSource"}
      created_at: {$ref: "../schemas.yaml#/Millis", description: When the order was placed.}
      update_time: {$ref: "../schemas.yaml#/Millis", description: "When it last changed, where the call says."}
      canceled_at: {$ref: "../schemas.yaml#/Millis", description: "When it was cancelled, where the call says."}
  Position:
    type: object
    required: [symbol, contract_code, offset, lever_rate]
    properties:
      offset: {$ref: "schemas.yaml#/Offset"}
      lever_rate: {type: integer, description: The leverage.}
      reduce_only: {$ref: "schemas.yaml#/Flag", description: Whether it may only shrink the position.}
  Outcome:
    type: object
    properties:
      triggered_price: {type: number, description: The market price at which it fired.}
      relation_order_id: {type: string, description: "Its order's id, or -1. Not in open lists."}
      fail_code: {type: integer, format: error-code, description: Why the order that it placed was refused.}
      fail_reason: {type: string, description: "That refusal, in words."}
  Page:
    type: object
    required: [total_page, current_page, total_size]
    properties:
      total_page: {type: integer, description: The number of pages.}
      current_page: {type: integer, description: "This page, from 1."}
      total_size: {type: integer, description: The number of orders on all pages.}

LegacyTradeType:
  type: integer
  description: Which kind of trade to list.
  enum: [0, 1, 2, 3, 4, 5, 6, 17, 18]
  x-enum-varnames: [ALL, OPEN_LONG, OPEN_SHORT, CLOSE_SHORT, CLOSE_LONG, LIQUIDATE_LONG, LIQUIDATE_SHORT,
                    ONE_WAY_BUY, ONE_WAY_SELL]
LegacyLiquidationType:
  type: string
  description: What kind of liquidation an order is part of.
  enum: ["0", "1", "2", "3"]
  x-enum-varnames: [NONE, NETTING, PARTIAL, FULL]
LegacyStopStatus:
  type: integer
  description: The state of a trigger, take-profit, stop-loss or trailing order.
  enum: [1, 2, 3, 4, 5, 6, 8, 9, 10, 11, 12]
  x-enum-varnames: [INACTIVE, WAITING, SUBMITTING, ORDER_PLACED, ORDER_REFUSED, CANCELLED, CANCEL_NOT_FOUND,
                    CANCELLING, FAILED, EXPIRED, EXPIRED_INACTIVE]

LegacyIsolatedOrderRequest:
  description: One isolated-margin order of a batch.
  allOf: [{$ref: "#/arguments/Isolated"}, {$ref: "#/arguments/Order"}, {$ref: "#/arguments/Protection"}]
LegacyCrossOrderRequest:
  description: One cross-margin order of a batch. It needs contract_code, or pair and contract_type.
  allOf: [{$ref: "#/arguments/Cross"}, {$ref: "#/arguments/Order"}, {$ref: "#/arguments/Protection"}]
LegacyPlacedBatch:
  type: object
  description: What became of each order. The call succeeds even when every order is refused.
  properties:
    success:
      type: array
      x-aliases: [successes]
      items: {$ref: "#/LegacyBatchOrder"}
      description: The orders that were accepted.
    errors: {type: array, items: {$ref: "#/LegacyBatchFailure"}, description: The orders that were refused.}
LegacyBatchOrder:
  description: An order of a batch that HTX accepted.
  allOf: [{$ref: "schemas.yaml#/LegacyPlacedOrder"}]
  required: [index]
  properties:
    index: {type: integer, description: "Its place in the batch, from 1."}
LegacyBatchFailure:
  type: object
  description: An order of a batch that HTX refused.
  x-failure: {code: err_code, message: err_msg}
  required: [index, err_code, err_msg]
  properties:
    index: {type: integer, description: "Its place in the batch, from 1."}
    err_code: {type: integer, format: error-code}
    err_msg: {type: string}
LegacyCountdown:
  type: object
  description: The timer that cancels all orders.
  properties:
    current_time: {$ref: "../schemas.yaml#/Millis", description: The time by HTX's clock.}
    trigger_time: {$ref: "../schemas.yaml#/Millis", description: When the orders will be cancelled.}

LegacyOrder:
  description: An order. Some fields come from certain calls only, as noted on each.
  allOf: [{$ref: "#/fields/Order"}, {$ref: "#/fields/Position"}]
  required: [price, status, trade_volume, trade_turnover, fee, fee_asset, margin_frozen, profit]
  properties:
    client_order_id: {type: integer, description: "Your own id, if the order has one. Not in history."}
    price: {type: number, description: The order's price.}
    status: {$ref: "schemas.yaml#/LegacyOrderStatus"}
    order_price_type:
      $ref: "schemas.yaml#/PriceType"
      type: [string, integer]
      description: >-
        How the order is priced. History may send a number that HTX does not explain, which is kept as an
        unknown member.
    order_type: {$ref: "schemas.yaml#/LegacyOrderType", type: [integer, string]}
    created_at: {$ref: "../schemas.yaml#/Millis", x-aliases: [create_date], description: When it was placed.}
    trade_volume: {type: number, description: The contracts filled.}
    trade_turnover: {type: number, description: The value filled.}
    trade_avg_price: {type: number, description: The average fill price. None or 0 before the first fill.}
    fee: {type: number, description: "The fees so far, negative when paid."}
    fee_asset: {type: string, description: The currency of the fees.}
    fee_amount: {type: number, description: "The fee in the HTX token, where sent."}
    fee_quote_amount: {type: number, description: "The fee in the quote currency, where sent."}
    margin_frozen: {type: number, description: The margin that the order holds.}
    margin_asset: {type: string, description: The currency of the margin.}
    profit: {type: number, description: "Profit on closing, without what earlier settlements paid out."}
    real_profit: {type: number, description: "Profit against the opening price, settlements included."}
    is_tpsl: {$ref: "schemas.yaml#/Flag", description: Whether it has a take-profit or stop-loss.}
    liquidation_type: {$ref: "#/LegacyLiquidationType"}
    canceled_source: {type: string, description: "What cancelled it, such as timeout-canceled-order."}
    self_match_prevent: {$ref: "schemas.yaml#/Flag", description: Whether it is kept from your own orders.}
    query_id: {type: integer, description: The cursor for from_id. History only.}
    instrument_price: {type: number, description: The liquidation price. Detail only.}
    final_interest: {type: number, description: The account's equity at liquidation. Detail only.}
    adjust_value: {type: number, description: The adjustment factor at liquidation. Detail only.}
    uid: {type: string, description: The user's id. Only in streams.}
    trades:
      type: array
      items: {$ref: "#/LegacyFill"}
      x-aliases: [trade]
      description: In a detail, a page of its fills. In a stream, the fills behind this push.
    total_page: {type: integer, description: The number of pages of fills. Detail only.}
    current_page: {type: integer, description: This page of fills. Detail only.}
    total_size: {type: integer, description: The number of fills on all pages. Detail only.}
    tpsl_order_info:
      type: array
      items: {$ref: "#/LegacyTpslOrder"}
      description: Its take-profit and stop-loss. Only from the attached calls of legacy.tpsl_orders.
LegacyOrderPage:
  description: A page of open orders.
  allOf: [{$ref: "#/fields/Page"}]
  properties:
    orders: {type: array, items: {$ref: "#/LegacyOrder"}}
    self_match_prevent: {$ref: "schemas.yaml#/Flag", description: Documented on the page. See each order's own.}
    canceled_source: {type: string, description: Documented on the page. See each order's own.}
LegacyFill:
  description: One fill. Within an order's detail it lacks the fields that name the order and the contract.
  allOf: [{$ref: "#/fields/Contract"}]
  required: [id, trade_id, trade_price, trade_volume, trade_turnover, role]
  properties:
    id: {type: string, description: The fill's unique id.}
    trade_id: {type: integer, x-aliases: [match_id], description: "The match, which one taker's fills share."}
    query_id: {type: integer, description: The cursor for from_id.}
    order_id: {type: integer, description: The order's id.}
    order_id_str: {type: string, description: "The same id, as text."}
    order_source: {$ref: "schemas.yaml#/LegacyOrderSource"}
    direction: {$ref: "../schemas.yaml#/Side"}
    offset: {$ref: "schemas.yaml#/Offset"}
    reduce_only: {$ref: "schemas.yaml#/Flag", description: Whether the order could only shrink the position.}
    trade_price: {type: number, description: The fill's price.}
    trade_volume: {type: number, description: The contracts filled.}
    trade_turnover: {type: number, description: The value filled.}
    trade_fee: {type: number, description: "The fee, negative when paid. Not in the streams of matches."}
    fee_asset: {type: string, description: The currency of the fee.}
    role: {type: string, description: "In an order's detail, taker or maker. Elsewhere, Taker or Maker."}
    created_at: {$ref: "../schemas.yaml#/Millis", x-aliases: [create_date], description: When it traded.}
    profit:
      type: number
      x-aliases: [offset_profitloss]
      description: Profit on closing, without what earlier settlements paid out.
    real_profit: {type: number, description: "Profit against the opening price, settlements included."}
    fee_asse: {type: string, description: "A second fee currency field, so spelt by HTX. Detail only."}
    price:
      type: string
      format: decimal
      x-name: deduction_price
      description: The USDT price of the currency that the fee was taken in. Detail only.
    ht_price: {type: string, format: decimal, description: The price of the HT token. Only from search_fills.}
    self_match_prevent: {$ref: "schemas.yaml#/Flag", description: The order's setting. Only in streams.}

LegacyTriggerOrder:
  description: An order that is placed when the price reaches a trigger.
  allOf: [{$ref: "#/fields/Order"}, {$ref: "#/fields/Position"}, {$ref: "#/fields/Outcome"}]
  required: [status, trigger_type, trigger_price]
  properties:
    status: {$ref: "#/LegacyStopStatus"}
    trigger_type: {$ref: "schemas.yaml#/TriggerType"}
    trigger_price: {type: number, description: The price that fires it.}
    order_price: {type: number, description: The limit price of the order that it places.}
    triggered_at: {$ref: "../schemas.yaml#/Millis", description: When it fired. History only.}
    order_insert_at: {$ref: "../schemas.yaml#/Millis", description: When its order was placed. History only.}
LegacyTriggerOrderPage:
  description: A page of trigger orders.
  allOf: [{$ref: "#/fields/Page"}]
  properties:
    orders: {type: array, items: {$ref: "#/LegacyTriggerOrder"}}

LegacyTpslType:
  type: string
  description: Which way an order leaves a position.
  enum: [tp, sl]
  x-enum-varnames: [TAKE_PROFIT, STOP_LOSS]
LegacyPlacedTpsl:
  type: object
  description: The take-profit and stop-loss that were set.
  properties:
    tp_order: {$ref: "schemas.yaml#/LegacyPlacedOrder", description: "The take-profit, if one was asked for."}
    sl_order: {$ref: "schemas.yaml#/LegacyPlacedOrder", description: "The stop-loss, if one was asked for."}
LegacyTpslOrder:
  description: A take-profit or stop-loss. Within its opening order it lacks the fields that name the contract.
  allOf: [{$ref: "#/fields/Order"}, {$ref: "#/fields/Outcome"}]
  required: [status, tpsl_order_type, trigger_type, trigger_price]
  properties:
    status: {$ref: "#/LegacyStopStatus"}
    tpsl_order_type: {$ref: "#/LegacyTpslType"}
    trigger_type: {$ref: "schemas.yaml#/TriggerType"}
    trigger_price: {type: number, description: The price that fires it.}
    order_price: {type: number, description: "The limit price of the closing order, or 0."}
    price_protect: {type: boolean, description: Whether price protection applies.}
    source_order_id: {type: string, description: "The id of the opening order that set it, if any."}
    relation_tpsl_order_id: {type: string, description: "The id of the other half of its pair, or -1."}
LegacyTpslOrderPage:
  description: A page of take-profit and stop-loss orders.
  allOf: [{$ref: "#/fields/Page"}]
  properties:
    orders: {type: array, items: {$ref: "#/LegacyTpslOrder"}}

LegacyTrailingOrder:
  description: An order that is placed when the price turns back from its best.
  allOf: [{$ref: "#/fields/Order"}, {$ref: "#/fields/Position"}, {$ref: "#/fields/Outcome"}]
  required: [status, callback_rate, active_price, is_active]
  properties:
    status: {$ref: "#/LegacyStopStatus"}
    callback_rate: {type: number, description: How far the price must turn back. 0.01 is 1%.}
    active_price: {type: number, description: The price at which trailing starts.}
    is_active: {$ref: "schemas.yaml#/Flag", description: Whether trailing has started.}
    market_limit_price: {type: number, description: "The low for a buy, or the high for a sell. History only."}
    formula_price: {type: number, description: That low or high moved by the callback rate. History only.}
    real_volume: {type: number, description: The contracts in the order that it placed. History only.}
LegacyTrailingOrderPage:
  description: A page of trailing orders.
  allOf: [{$ref: "#/fields/Page"}]
  properties:
    orders: {type: array, items: {$ref: "#/LegacyTrailingOrder"}}
