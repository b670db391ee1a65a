departures:
  - reason: The document's sample has these, and its table leaves them out.
    sample-fields:
      orders.get: [id]
      orders.place_batch: [list]

  - reason: The model is shared, and the document gives these fields for another operation.
    extra-fields:
      orders.search: [entrutsCur.statusCode, entrutsHis.statusCode]

  - reason: >-
      The document has no table of codes. It names 300 in passing; the others are from Hotcoin's
      swap document and a third-party client.
    extra-codes: [300, 500, 40010]

  - reason: The reply's envelope is printed under the request's heading.
    omitted-parameters:
      market.tickers: [status, timestamp, ticker]

  - reason: The table puts these under data; the sample has them one level down, in list.
    omitted-fields:
      orders.place_batch: [ID, errcode, errmsg]
