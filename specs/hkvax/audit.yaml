departures:
  - reason: Only the document's example of a failure has this code.
    extra-codes: [999006]

  - reason: Two samples have these beside the payload. They belong to the envelope.
    omitted-fields:
      market.order_book: [success, traceId]
      market.trades: [success, traceId]

  - reason: The document's sample has these, and its table leaves them out.
    sample-fields:
      market.candles: [quotationHistory]
      market.order_book: [latestDeal, price, usdPrice, direction]
      market.tickers: [areaUsdPrice]
      orders.fills: [pagination, currPage, pageSize, pageRows, totalRows, list]
      orders.history: [pagination, currPage, pageSize, pageRows, totalRows, list]
