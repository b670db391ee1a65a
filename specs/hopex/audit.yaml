departures:
  - reason: The reply is paged, and the document's other paged calls take these two.
    extra-parameters:
      stop_orders.search: [page, limit]

  - reason: The table calls these optional, but the call has no clear meaning without them.
    requiredness:
      market.candles: [contractCode]
      orders.cancel: [contractCode]
      orders.place: [contractCode, side]

  - reason: The document's sample has these, and its table leaves them out.
    sample-fields:
      account.balance: [summary, detail, totalWealthInfo, availableBalanceInfo, walletBalanceInfo]
      account.transfers: [totalCount, page, pageSize, result, id]
      market.announcements: [page, pageSize, result, id, time]
      market.candles: [timeData]
      market.order_book: [asks.priceD, asks.orderQuantityShow, bids.priceD, bids.orderQuantityShow]
      market.ticker: [fundRate]
      orders.history: [totalCount, page, pageSize, result]
      orders.parameters: [contractCode, contractDirect, contractValue, valueUnit, closeCurrency,
        takeRate, userAllowTrade, marketAllowTrade, minPricePrecision, minPriceMovement,
        minPriceMovementDisplay, longMaintenanceMarginRate, longMaintenanceMarginRateDisplay,
        shortMaintenanceMarginRate, shortMaintenanceMarginRateDisplay, minTradeNum,
        minTradeNumDisplay, availableBalance, availableBalanceDisplay, maxBuyPrice, minSellPrice,
        longDefaultLeverage, shortDefaultLeverage, longLeverage, shortLeverage, openLongMargin,
        openLongMarginDisplay, openShortMargin, openShortMarginDisplay, openLongAmount,
        openShortAmount, closeLongAmount, closeShortAmount, evaluateOrderValue, precision]
      positions.liquidations: [totalCount, page, pageSize, result, directionDisplay]
      stop_orders.search: [totalCount, page, pageSize, result, taskTypeD, taskStatusD, trigTypeD,
        failureReason, timestamp, createTime, finishTime]
