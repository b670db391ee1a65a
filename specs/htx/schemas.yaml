# What v5, the market data and the legacy API have in common.
ContractCode:
  type: string
  minLength: 1
  description: A swap such as BTC-USDT, or a future such as BTC-USDT-260626.
Pair: {type: string, minLength: 1, description: "The pair, such as BTC-USDT."}
Millis: {type: integer, format: unix-millis}
MillisText: {type: string, format: unix-millis}
Side:
  type: string
  description: Whether to buy or sell.
  enum: [buy, sell]
MarginMode:
  type: string
  description: Whether margin is shared between positions, or held by each.
  enum: [cross, isolated]
PositionMode:
  type: string
  description: Whether a contract has one net position, or a long and a short one.
  enum: [single_side, dual_side]
  x-enum-varnames: [ONE_WAY, HEDGE]
ContractType:
  type: string
  description: A swap, or a future by its delivery.
  enum: [swap, this_week, next_week, quarter, next_quarter]
BusinessType:
  type: string
  description: Swaps or futures. ALL is for filters.
  enum: [swap, futures, all]
PageDirection:
  type: string
  description: Which way to read from the cursor.
  enum: [next, prev]
  x-enum-descriptions: [Oldest first., Newest first.]
