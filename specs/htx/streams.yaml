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
  orders: {$ref: "streams/v5.yaml#/orders"}
