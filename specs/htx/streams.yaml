protocols:
  market:
    compression: gzip
    heartbeat: 5
    ping: {ping: $value}
    pong: {pong: $value}
    subscribe: {sub: $topic, id: $id}
    unsubscribe: {unsub: $topic, id: $id}
    accept: {status: ok, id: $id, subbed: $topic}
    refuse: {status: error, id: $id, err-code: $code, err-msg: $message}
    failure: {status: error}
    push: {ch: $topic, ts: $time}
    errors: stream
    refusals:
      topic: {code: bad-request, message: invalid topic}
  notification:
    compression: gzip
    heartbeat: 5
    ping: {op: ping, ts: $value}
    pong: {op: pong, ts: $value}
    subscribe: {op: sub, topic: $topic, cid: $id}
    unsubscribe: {op: unsub, topic: $topic, cid: $id}
    accept: {op: sub, cid: $id, topic: $topic, err-code: 0}
    refuse: {op: sub, cid: $id, err-code: $code, err-msg: $message}
    failure: {op: error}
    push: {op: notify, topic: $topic, ts: $time, event: $kind}
    login: {op: auth, type: api}
    errors: stream
    refusals:
      login: {code: 2003, message: "Verification failure [校验失败]"}
      anonymous: {code: 2002, message: Authentication required.}
      topic: {code: 2010, message: Topic error.}

sockets:
  market: {path: /linear-swap-ws, protocol: market}
  index: {path: /ws_index, protocol: market}
  v5: {path: /ws/v5/notification, protocol: notification}
  notification: {path: /linear-swap-notification, protocol: notification}
  system: {path: /center-notification, protocol: notification}

books:
  order_book:
    summary: Keep a contract's order book, and yield it after each change.
    channel: order_book_updates
    bids: bids
    asks: asks
    version: version
    snapshot: {event: snapshot}

channels:
  order_book_updates: {$ref: "streams/market.yaml#/order_book_updates"}
  trades: {$ref: "streams/market.yaml#/trades"}
  depth: {$ref: "streams/market.yaml#/depth"}
  best_quotes: {$ref: "streams/market.yaml#/best_quotes"}
  ticker: {$ref: "streams/market.yaml#/ticker"}
  candles: {$ref: "streams/market.yaml#/candles"}
  index_candles: {$ref: "streams/index.yaml#/index_candles"}
  mark_price_candles: {$ref: "streams/index.yaml#/mark_price_candles"}
  premium_index_candles: {$ref: "streams/index.yaml#/premium_index_candles"}
  estimated_funding_candles: {$ref: "streams/index.yaml#/estimated_funding_candles"}
  basis: {$ref: "streams/index.yaml#/basis"}
  orders: {$ref: "streams/v5.yaml#/orders"}
  fills: {$ref: "streams/v5.yaml#/fills"}
  matches: {$ref: "streams/v5.yaml#/matches"}
  positions: {$ref: "streams/v5.yaml#/positions"}
  account: {$ref: "streams/v5.yaml#/account"}
  liquidations: {$ref: "streams/public.yaml#/liquidations"}
  funding_rates: {$ref: "streams/public.yaml#/funding_rates"}
  contracts: {$ref: "streams/public.yaml#/contracts"}
  contract_rules: {$ref: "streams/public.yaml#/contract_rules"}
  heartbeat: {$ref: "streams/public.yaml#/heartbeat"}
  legacy_orders_isolated: {$ref: "streams/legacy.yaml#/legacy_orders_isolated"}
  legacy_orders_cross: {$ref: "streams/legacy.yaml#/legacy_orders_cross"}
  legacy_matches_isolated: {$ref: "streams/legacy.yaml#/legacy_matches_isolated"}
  legacy_matches_cross: {$ref: "streams/legacy.yaml#/legacy_matches_cross"}
  legacy_trigger_orders_isolated: {$ref: "streams/legacy.yaml#/legacy_trigger_orders_isolated"}
  legacy_trigger_orders_cross: {$ref: "streams/legacy.yaml#/legacy_trigger_orders_cross"}
  legacy_positions_isolated: {$ref: "streams/legacy.yaml#/legacy_positions_isolated"}
  legacy_positions_cross: {$ref: "streams/legacy.yaml#/legacy_positions_cross"}
  legacy_account_isolated: {$ref: "streams/legacy.yaml#/legacy_account_isolated"}
  legacy_account_cross: {$ref: "streams/legacy.yaml#/legacy_account_cross"}
  accounts_unify: {$ref: "streams/legacy.yaml#/accounts_unify"}
