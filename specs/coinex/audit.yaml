departures:
  - reason: The document allows a window on every call that carries a timestamp.
    extra-parameters:
      account.balance: [windowtime]
      orders.fills: [windowtime]
      positions.funding_history: [windowtime]

  - reason: Live replies are an object with a status, where the document shows bare text.
    extra-fields:
      orders.cancel_all: [status]
      stop_orders.cancel_all: [status]
      stop_orders.place: [status]
      stop_orders.place_market: [status]

  - reason: The model is shared, and the document gives these fields for another operation.
    extra-fields:
      orders.cancel: [client_id, status]
      orders.get: [client_id]
      orders.history: [total, client_id, status]
      orders.open: [client_id, status]
      orders.place: [client_id, status]
      orders.place_market: [client_id, status]
      positions.adjust_margin: [profit_unreal]
      positions.close: [client_id, status]
      positions.close_market: [client_id, status]
      positions.open: [profit_unreal]
      stop_orders.cancel: [client_id, target, status]
      stop_orders.get: [target]
      stop_orders.history: [target]
      stop_orders.open: [client_id, target, status]

  - reason: The document has no table of codes. These are from a third-party client.
    extra-codes: ["*"]

  - reason: >-
      The document does not give these here. Known from recorded replies and third-party clients.
    extra-fields:
      market.contracts: [available]
      market.ticker: [funding_rate_predict]
      market.tickers: [funding_rate_predict]
      orders.cancel: [deal_profit, deal_asset_fee, fee_asset, fee_discount, last_deal_id,
        last_deal_time, last_deal_price, last_deal_amount, last_deal_role, last_deal_type]
      orders.fills: [deal_order_id, deal_user_id, fee_real_rate, fee_asset, fee_price, fee_discount]
      orders.get: [deal_profit, deal_asset_fee, fee_asset, fee_discount, last_deal_id,
        last_deal_time, last_deal_price, last_deal_amount, last_deal_role, last_deal_type]
      orders.history: [deal_profit, deal_asset_fee, fee_asset, fee_discount, last_deal_id,
        last_deal_time, last_deal_price, last_deal_amount, last_deal_role, last_deal_type]
      orders.open: [deal_profit, deal_asset_fee, fee_asset, fee_discount, last_deal_id,
        last_deal_time, last_deal_price, last_deal_amount, last_deal_role, last_deal_type]
      orders.place: [deal_profit, deal_asset_fee, fee_asset, fee_discount, last_deal_id,
        last_deal_time, last_deal_price, last_deal_amount, last_deal_role, last_deal_type]
      orders.place_market: [deal_profit, deal_asset_fee, fee_asset, fee_discount, last_deal_id,
        last_deal_time, last_deal_price, last_deal_amount, last_deal_role, last_deal_type]
      positions.adjust_margin: [amount_max_margin, first_price, latest_price, deal_all,
        open_margin_imply, liq_price_imply, bkr_price_imply, liq_time, liq_amount, liq_profit,
        liq_order_price, liq_order_time, insurance, stop_loss_price, stop_loss_type,
        take_profit_price, take_profit_type, taker_fee, maker_fee, fee_asset, deal_asset_fee,
        adl_sort_val, finish_type, sys]
      positions.close: [deal_profit, deal_asset_fee, fee_asset, fee_discount, last_deal_id,
        last_deal_time, last_deal_price, last_deal_amount, last_deal_role, last_deal_type]
      positions.close_market: [deal_profit, deal_asset_fee, fee_asset, fee_discount, last_deal_id,
        last_deal_time, last_deal_price, last_deal_amount, last_deal_role, last_deal_type]
      positions.open: [amount_max_margin, first_price, latest_price, deal_all, open_margin_imply,
        liq_price_imply, bkr_price_imply, liq_time, liq_amount, liq_profit, liq_order_price,
        liq_order_time, insurance, stop_loss_price, stop_loss_type, take_profit_price,
        take_profit_type, taker_fee, maker_fee, fee_asset, deal_asset_fee, adl_sort_val,
        finish_type, sys]
      stop_orders.cancel: [fee_asset, fee_discount]
      stop_orders.get: [fee_asset, fee_discount]
      stop_orders.history: [fee_asset, fee_discount]
      stop_orders.open: [fee_asset, fee_discount]
