# What more than one group uses.

arguments:
  lang: {type: string, description: Sent from the client's `lang` option.}
  symbol: {type: string, minLength: 1, description: "The pair, such as `BTC/USD`."}

schemas:
  Side:
    description: The direction of an order or trade.
    type: string
    enum: [BUY, SELL]
    x-enum-varnames: [BUY, SELL]
