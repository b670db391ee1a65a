order_book_updates:
  summary: Follow an order book as a snapshot and then its changes.
  description: "`order_book` applies these for you."
  socket: market
  arguments:
    contract_code: {$ref: "../schemas.yaml#/ContractCode"}
    size: {type: integer, enum: [20, 150], x-plain: true, default: 150, description: The levels on each side.}
  topic: market.{contract_code}.depth.size_{size}.high_freq
  send: {data_type: incremental}
  payload: tick
  schema:
    title: OrderBookUpdate
    description: A whole order book, or the levels of it that changed.
    type: object
    required: [event, version]
    properties:
      event:
        title: OrderBookEvent
        type: string
        description: Whether the levels replace the book or change it.
        enum: [snapshot, update]
      version: {type: integer, description: Rises by one with each push on a connection.}
      bids: {type: array, items: {$ref: "../market.yaml#/schemas/Level"}, description: Size 0 removes a level.}
      asks: {type: array, items: {$ref: "../market.yaml#/schemas/Level"}, description: Size 0 removes a level.}
      ts: {$ref: "../schemas.yaml#/Millis"}
      id: {type: integer}
      mrid: {type: integer, description: The id of the last match.}
      ch: {type: string, description: The topic.}
  example: {contract_code: BTC-USDT}
  pushes:
    - event: snapshot
      version: 5001
      ts: 1767225600000
      bids: [[64250.1, 120], [64250, 45], [64249.5, 300]]
      asks: [[64250.2, 80], [64250.7, 15], [64251, 410]]
    - {event: update, version: 5002, ts: 1767225600030, bids: [[64250.1, 95]], asks: []}
    - {event: update, version: 5003, ts: 1767225600060, bids: [], asks: [[64250.2, 0], [64251.4, 60]]}
    - {event: update, version: 5004, ts: 1767225600090, bids: [[64250.3, 25]], asks: [[64250.7, 40]]}

trades:
  summary: Follow a contract's public trades.
  socket: market
  arguments:
    contract_code: {$ref: "../schemas.yaml#/ContractCode"}
  topic: market.{contract_code}.trade.detail
  payload: tick.data
  schema: {type: array, items: {$ref: "../market.yaml#/schemas/Trade"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {id: 7100450000, ts: 1767225600015, price: 64250.1, direction: sell, amount: 50, quantity: 0.05,
         trade_turnover: 3212.505}
    - - {id: 7100460000, ts: 1767225600045, price: 64250.2, direction: buy, amount: 160, quantity: 0.16,
         trade_turnover: 10280.032}

depth:
  summary: Follow a contract's order book as whole snapshots.
  description: >-
    HTX takes a snapshot every 100 ms.
  socket: market
  arguments:
    contract_code: {$ref: "../schemas.yaml#/ContractCode"}
    type: {$ref: "../market.yaml#/schemas/DepthStep", default: step0}
  topic: market.{contract_code}.depth.{type}
  payload: tick
  schema: {$ref: "../market.yaml#/schemas/OrderBook"}
  example: {contract_code: BTC-USDT}
  pushes:
    - {bids: [[64250.1, 120], [64250, 45]], asks: [[64250.2, 80], [64250.7, 15]], ts: 1767225600000,
       version: 1767225600}

best_quotes:
  summary: Follow a contract's best bid and ask.
  description: >-
    HTX skips to the latest quote when changes come faster than it can send them.
  socket: market
  arguments:
    contract_code: {$ref: "../schemas.yaml#/ContractCode"}
  topic: market.{contract_code}.bbo
  payload: tick
  schema: {$ref: "../market.yaml#/schemas/BestQuote"}
  example: {contract_code: BTC-USDT}
  pushes:
    - {bid: [64250.1, 120], ask: [64250.2, 80], ts: 1767225600000, mrid: 710045, version: 710045}

ticker:
  summary: Follow a contract's daily prices and volumes.
  description: >-
    Its bid and ask lag by about half a second.
  socket: market
  arguments:
    contract_code: {$ref: "../schemas.yaml#/ContractCode"}
  topic: market.{contract_code}.detail
  payload: tick
  schema: {$ref: "../market.yaml#/schemas/Ticker"}
  example: {contract_code: BTC-USDT}
  pushes:
    - {id: 1767225600, open: 63900, high: 64410.5, low: 63720.3, close: 64250.1, amount: 812.4, vol: 812400,
       count: 20418, trade_turnover: 52075840.6, bid: [64250.1, 120], ask: [64250.2, 80]}

candles:
  summary: Follow a contract's current candle.
  socket: market
  arguments:
    contract_code: {$ref: "../schemas.yaml#/ContractCode"}
    period: {$ref: "../market.yaml#/schemas/CandlePeriod"}
  topic: market.{contract_code}.kline.{period}
  payload: tick
  schema: {$ref: "../market.yaml#/schemas/Candle"}
  example: {contract_code: BTC-USDT, period: 1min}
  pushes:
    - {id: 1767225600, open: 64250.1, high: 64250.2, low: 64250.1, close: 64250.2, amount: 0.21, vol: 210,
       count: 2, trade_turnover: 13492.537}
