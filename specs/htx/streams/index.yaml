# Prices that HTX calculates. Their candles have no volume.
index_candles:
  summary: Follow the current candle of the index price.
  socket: index
  arguments:
    contract_code: {$ref: "../schemas.yaml#/ContractCode"}
    period: {$ref: "../market.yaml#/schemas/CandlePeriod"}
  topic: market.{contract_code}.index.{period}
  payload: tick
  schema: {$ref: "../market.yaml#/schemas/Candle"}
  example: {contract_code: BTC-USDT, period: 1min}
  pushes:
    - {id: 1767225600, open: "64238.15", high: "64241.9", low: "64238.15", close: "64241.9", amount: "0",
       vol: "0", count: "0"}

mark_price_candles:
  summary: Follow the current candle of the mark price.
  socket: index
  arguments:
    contract_code: {$ref: "../schemas.yaml#/ContractCode"}
    period: {$ref: "../market.yaml#/schemas/CandlePeriod"}
  topic: market.{contract_code}.mark_price.{period}
  payload: tick
  schema: {$ref: "../market.yaml#/schemas/Candle"}
  example: {contract_code: BTC-USDT, period: 1min}
  pushes:
    - {id: 1767225600, open: "64247.3", high: "64249.8", low: "64247.3", close: "64249.8", amount: "0",
       vol: "0", count: "0", trade_turnover: "0"}

premium_index_candles:
  summary: Follow the current candle of the premium index.
  socket: index
  arguments:
    contract_code: {$ref: "../schemas.yaml#/ContractCode"}
    period: {$ref: "../market.yaml#/schemas/CandlePeriod"}
  topic: market.{contract_code}.premium_index.{period}
  payload: tick
  schema: {$ref: "../market.yaml#/schemas/Candle"}
  example: {contract_code: BTC-USDT, period: 1min}
  pushes:
    - {id: 1767225600, open: "0.00017", high: "0.00019", low: "0.00017", close: "0.00019", amount: "0",
       vol: "0", count: "0"}

estimated_funding_candles:
  summary: Follow the current candle of the estimated funding rate.
  socket: index
  arguments:
    contract_code: {$ref: "../schemas.yaml#/ContractCode"}
    period: {$ref: "../market.yaml#/schemas/CandlePeriod"}
  topic: market.{contract_code}.estimated_rate.{period}
  payload: tick
  schema: {$ref: "../market.yaml#/schemas/Candle"}
  example: {contract_code: BTC-USDT, period: 1min}
  pushes:
    - {id: 1767225600, open: "0.00008", high: "0.00009", low: "0.00008", close: "0.00009", amount: "0",
       vol: "0", count: "0", trade_turnover: "0"}

basis:
  summary: Follow a contract's price against its index.
  socket: index
  arguments:
    contract_code: {$ref: "../schemas.yaml#/ContractCode"}
    period: {$ref: "../market.yaml#/schemas/CandlePeriod"}
    basis_price_type: {$ref: "../market.yaml#/schemas/BasisPriceType", default: open}
  topic: market.{contract_code}.basis.{period}.{basis_price_type}
  payload: tick
  schema: {$ref: "../market.yaml#/schemas/Basis"}
  example: {contract_code: BTC-USDT, period: 1min}
  pushes:
    - {id: 1767225600, contract_price: "64250.1", index_price: "64238.15", basis: "11.95",
       basis_rate: "0.000186"}
