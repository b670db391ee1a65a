documents:
  private REST: [transfers.*, reference.trade_state_cross, reference.transfer_state_cross,
    legacy.account.*, legacy.limits.*, legacy.orders.*, legacy.positions.*, legacy.sub_accounts.*,
    legacy.*_orders.*, legacy.unified.*]
  v5: [orders.*, positions.*, account.*, market.risk_limits, market.collateral_assets,
    market.fee_currencies]
  public REST: [market.*, reference.*, system.*]
  withdrawn: [legacy.withdrawn.*]

departures:
  - reason: The table calls it required, yet gives it a default in one-way mode.
    requiredness:
      positions.close: [position_side]

  - reason: This is the status page, on a host of its own, and no part of the API.
    omitted-operations: [GET /api/v2/summary.json]

  - reason: The table calls these optional, but a cancel must name its orders.
    requiredness:
      legacy.trigger_orders.cancel_isolated: [contract_code, order_id]

  - reason: Not in the document. Third-party clients send these.
    extra-parameters:
      orders.history: [states]
      positions.leverage: [position_side]
      positions.set_leverage: [position_side]

  - reason: These parameters are printed at the top of the reply's table.
    extra-parameters:
      legacy.limits.position_by_leverage_cross: [contract_code, pair, contract_type, lever_rate]

  - reason: The reply's sample is a copy of a request.
    omitted-fields:
      legacy.account.records: [contract, mar_acct, start_time, end_time, direct, from_id]

  - reason: The table requires contract, though pair names a contract too. The spec asks for either.
    requiredness:
      legacy.orders.fills_*: [contract]
      legacy.orders.history_cross: [contract]
      legacy.orders.search_cross: [contract]
      legacy.orders.search_fills_cross: [contract]
      reference.liquidations: [contract]

  - reason: The document describes this call twice, once without its fields.
    extra-fields:
      system.heartbeat: [linear_swap_heartbeat, linear_swap_estimated_recovery_time, heartbeat,
        estimated_recovery_time, swap_heartbeat, swap_estimated_recovery_time]

  - reason: These stand beside the payload and only repeat the request or the verdict.
    omitted-fields:
      market.basis: [ch]
      market.candles: [ch]
      market.estimated_funding_candles: [ch]
      market.last_trades: [ch]
      market.mark_price_candles: [ch]
      market.premium_index_candles: [ch]
      market.ticker: [ch]
      market.trades: [ch]
      orders.get: [success]

  - reason: The table misspells active_price and trade_partition; the samples are right.
    omitted-fields:
      legacy.account.with_positions_isolated: [rade_partition]
      legacy.trailing_orders.history_*: [active price]
      legacy.trailing_orders.open_*: [active price]
    extra-parameters:
      legacy.trailing_orders.place_*: [active_price]
    omitted-parameters:
      legacy.trailing_orders.place_*: [active price]
    sample-fields:
      legacy.trailing_orders.history_*: [active_price]
      legacy.trailing_orders.open_*: [active_price]

  - reason: These codes are in the WebSocket documents.
    extra-codes: [stream.*]

  - reason: This section's table describes open interest; its sample is right.
    sample-fields:
      reference.settlements: [total_page, current_page, total_size, settlement_record,
        settlement_time, settlement_price, settlement_type, clawback_ratio]
    omitted-fields:
      reference.settlements: [symbol, volume, amount, contract_code, value, trade_amount,
        trade_volume, trade_turnover, contract_type, pair, business_type]

  - reason: The document's sample has these, and its table leaves them out.
    sample-fields:
      legacy.account.balance_isolated: [profit_real]
      legacy.account.with_positions_*: [profit_real]
      legacy.account.with_positions_isolated: [trade_partition, positions.adl_risk_percent]
      legacy.orders.detail_*: [trades.fee_asset]
      legacy.orders.search_cross: [margin_account]
      legacy.sub_accounts.balance_cross: [profit_real]
      legacy.sub_accounts.balance_isolated: [profit_real]
      legacy.sub_accounts.balance_pages_cross: [trade_partition]
      legacy.sub_accounts.balances_cross: [trade_partition, asset_multi_sub]
      legacy.tpsl_orders.attached_*: [tpsl_order_info.order_price_type]
      legacy.unified.balance: [userId, cross_future]
      orders.cancel_all: [code, message]
      orders.cancel_batch: [code, message]
      orders.history: [price_protect]
      orders.open: [price_protect]
      orders.place_batch: [code, message]
      positions.close: [order_id]
      positions.close_all: [code, message]
      positions.open: [mark_price]
      reference.contract_rules: [price_tick, instrument_value]
      reference.funding_history: [total_page, current_page, total_size, data]
      reference.insurance_fund: [quote_currency]

  - reason: >-
      The REST documents do not give these here. Known from recorded replies, WebSocket frames and
      third-party clients.
    extra-fields:
      account.balance: [isolated_equity, isolated_profit_unreal, version]
      legacy.account.balance_cross: [margin_available, fixed_margin_position]
      legacy.account.with_positions_*: [open_adl, store_time, market_closing_slippage, tp_order_id,
        tp_trigger_price, tp_trigger_type, sl_order_id, sl_trigger_price, sl_trigger_type]
      legacy.account.with_positions_cross: [margin_available, fixed_margin_position]
      legacy.orders.detail_*: [trade_partition, uid, trades.trade_partition]
      legacy.orders.fills_*: [trade_partition]
      legacy.orders.get_*: [trade_partition, uid]
      legacy.orders.history_*: [trade_partition, uid]
      legacy.orders.open_*: [orders.trade_partition, uid]
      legacy.orders.search_cross: [trade_partition, uid]
      legacy.orders.search_fills_*: [trade_partition]
      legacy.orders.search_isolated: [trade_partition, uid]
      legacy.positions.open_*: [open_adl, store_time, market_closing_slippage, tp_order_id,
        tp_trigger_price, tp_trigger_type, sl_order_id, sl_trigger_price, sl_trigger_type]
      legacy.sub_accounts.balance_cross: [margin_available, fixed_margin_position]
      legacy.sub_accounts.balance_pages_cross: [isolated_equity, isolated_profit_unreal, version]
      legacy.sub_accounts.balances_cross: [isolated_equity, isolated_profit_unreal, version]
      legacy.sub_accounts.positions_*: [open_adl, store_time, market_closing_slippage, tp_order_id,
        tp_trigger_price, tp_trigger_type, sl_order_id, sl_trigger_price, sl_trigger_type]
      legacy.tpsl_orders.attached_*: [trade_partition, uid, tpsl_order_info.trade_partition]
      legacy.tpsl_orders.history_*: [trade_partition]
      legacy.tpsl_orders.open_*: [trade_partition]
      legacy.trailing_orders.history_*: [trade_partition]
      legacy.trailing_orders.open_*: [trade_partition]
      legacy.trigger_orders.history_*: [trade_partition]
      legacy.trigger_orders.open_*: [trade_partition]
      market.best_quotes: [id, version, ch]
      market.candles: [mrid]
      market.contracts: [open_type, adjust, price_estimated]
      market.estimated_funding_candles: [mrid]
      market.mark_price_candles: [mrid]
      market.premium_index_candles: [mrid]
      market.risk_limits: [volume_unit]
      market.ticker: [mrid]
      orders.get: [real_profit, amend_origin_volume, amend_source, amend_result]
      orders.history: [real_profit, amend_origin_volume, amend_source, amend_result]
      orders.open: [real_profit, amend_origin_volume, amend_source, amend_result]
      positions.leverage: [position_side]
      positions.open: [margin, symbol, position_mode, state, profit, fee, funding_fee,
        total_trade_fee, break_even_price, version]
      positions.set_leverage: [position_side]
      reference.funding_rate: [settlement_time]
      reference.funding_rates: [settlement_time]
      reference.liquidations: [contract_type]

  - reason: The model is shared, and the document gives these fields for another operation.
    extra-fields:
      legacy.account.balance_*: [adl_risk_percent, positions]
      legacy.account.balance_cross: [profit_real]
      legacy.account.with_positions_*: [positions.withdraw_available, positions.risk_rate,
        positions.liquidation_price]
      legacy.account.with_positions_cross: [positions.adl_risk_percent]
      legacy.account.with_positions_isolated: [pair, contract_type, business_type]
      legacy.limits.position_by_leverage_isolated: [pair, contract_type, business_type]
      legacy.limits.position_isolated: [pair, contract_type, business_type]
      legacy.limits.transfer_cross: [symbol, contract_code]
      legacy.orders.detail_*: [update_time, fee_amount, fee_quote_amount, query_id, trades.symbol,
        trades.contract_code, trades.pair, trades.contract_type, trades.business_type,
        trades.margin_mode, trades.margin_account, trades.query_id, trades.order_id,
        trades.order_id_str, trades.order_source, trades.direction, trades.offset,
        trades.reduce_only, ht_price, trades.self_match_prevent, tpsl_order_info]
      legacy.orders.detail_isolated: [pair, contract_type, business_type]
      legacy.orders.fills_*: [fee_asse, price, ht_price, self_match_prevent]
      legacy.orders.get_*: [update_time, query_id, instrument_price, final_interest, adjust_value,
        trades, total_page, current_page, total_size, tpsl_order_info]
      legacy.orders.get_isolated: [pair, contract_type, business_type]
      legacy.orders.history_*: [canceled_at, client_order_id, fee_amount, fee_quote_amount,
        instrument_price, final_interest, adjust_value, trades, total_page, current_page,
        total_size, tpsl_order_info]
      legacy.orders.history_isolated: [pair, contract_type, business_type]
      legacy.orders.open_*: [fee_amount, fee_quote_amount, orders.canceled_source,
        orders.self_match_prevent, orders.query_id, instrument_price, final_interest, adjust_value,
        trades, orders.total_page, orders.current_page, orders.total_size, tpsl_order_info]
      legacy.orders.open_isolated: [orders.pair, orders.contract_type, orders.business_type]
      legacy.orders.search_cross: [update_time, canceled_at, client_order_id, fee_amount,
        fee_quote_amount, margin_asset, instrument_price, final_interest, adjust_value, trades,
        total_page, current_page, total_size, tpsl_order_info]
      legacy.orders.search_fills_*: [fee_asse, price, self_match_prevent]
      legacy.orders.search_fills_isolated: [pair, contract_type, business_type]
      legacy.orders.search_isolated: [pair, contract_type, business_type, update_time, canceled_at,
        client_order_id, fee_amount, fee_quote_amount, margin_asset, instrument_price,
        final_interest, adjust_value, trades, total_page, current_page, total_size, tpsl_order_info]
      legacy.positions.leverages_isolated: [pair, contract_type, business_type]
      legacy.positions.open_*: [new_risk_rate, trade_partition]
      legacy.positions.open_cross: [withdraw_available, risk_rate]
      legacy.positions.open_isolated: [pair, contract_type, business_type]
      legacy.positions.set_leverage_isolated: [pair, contract_type, business_type]
      legacy.sub_accounts.balance_cross: [adl_risk_percent, positions]
      legacy.sub_accounts.balance_isolated: [adl_risk_percent, positions]
      legacy.sub_accounts.balance_pages_*: [sub_list.query_id, list.query_id]
      legacy.sub_accounts.balance_pages_cross: [symbol, contract_code, liquidation_price,
        asset_multi_sub.voucher_value, currency, available, withdraw_available, initial_margin_rate,
        voucher, details.voucher_value, unite_sub_list.query_id]
      legacy.sub_accounts.balance_pages_isolated: [trade_partition, sub_list.asset_multi_sub,
        unite_sub_list]
      legacy.sub_accounts.balances_cross: [symbol, contract_code, liquidation_price,
        asset_multi_sub.voucher_value, currency, available, withdraw_available, initial_margin_rate,
        voucher, details.voucher_value]
      legacy.sub_accounts.balances_isolated: [query_id, trade_partition, asset_multi_sub]
      legacy.sub_accounts.positions_*: [withdraw_available, risk_rate, liquidation_price]
      legacy.sub_accounts.positions_isolated: [pair, contract_type, business_type]
      legacy.tpsl_orders.attached_*: [update_time, reduce_only, fee_amount, fee_quote_amount,
        margin_asset, real_profit, is_tpsl, liquidation_type, canceled_source, self_match_prevent,
        query_id, instrument_price, final_interest, adjust_value, trades, total_page, current_page,
        total_size, tpsl_order_info.symbol, tpsl_order_info.contract_code, tpsl_order_info.pair,
        tpsl_order_info.contract_type, tpsl_order_info.business_type, tpsl_order_info.margin_mode,
        tpsl_order_info.margin_account, tpsl_order_info.order_type, tpsl_order_info.order_source,
        tpsl_order_info.update_time, source_order_id]
      legacy.tpsl_orders.attached_isolated: [pair, contract_type, business_type]
      legacy.tpsl_orders.history_isolated: [pair, contract_type, business_type]
      legacy.tpsl_orders.open_*: [update_time, canceled_at, triggered_price, relation_order_id,
        fail_code, fail_reason]
      legacy.tpsl_orders.open_isolated: [pair, contract_type, business_type]
      legacy.tpsl_orders.place_*: [tp_order.client_order_id, sl_order.client_order_id]
      legacy.trailing_orders.history_isolated: [pair, contract_type, business_type]
      legacy.trailing_orders.open_*: [update_time, canceled_at, triggered_price, relation_order_id,
        fail_code, fail_reason, market_limit_price, formula_price, real_volume]
      legacy.trailing_orders.open_isolated: [pair, contract_type, business_type]
      legacy.trailing_orders.place_*: [client_order_id]
      legacy.trigger_orders.history_isolated: [pair, contract_type, business_type]
      legacy.trigger_orders.open_*: [update_time, canceled_at, triggered_price, relation_order_id,
        fail_code, fail_reason, triggered_at, order_insert_at]
      legacy.trigger_orders.open_isolated: [pair, contract_type, business_type]
      legacy.trigger_orders.place_*: [client_order_id]
      legacy.unified.balance: [cross_swap.withdraw_available, cross_swap.position_mode,
        isolated_swap.cross_max_available, isolated_swap.contract_type, isolated_swap.business_type]
      legacy.withdrawn.settlements_cross: [settlement_records.symbol,
        settlement_records.contract_code, settlement_records.positions]
      legacy.withdrawn.settlements_isolated: [positions.pair, contract_detail]
      market.contracts: [trade_partition]
      market.index_price: [trade_partition]
      market.last_trades: [trade_partition]
      market.tickers: [trade_partition]
      market.trades: [contract_code, business_type, trade_partition]
      orders.open: [cancel_reason]
      positions.set_leverage: [contract_type, available_lever]
      reference.adjustment_factors_*: [trade_partition]
      reference.adjustment_factors_isolated: [pair, contract_type, business_type]
      reference.estimated_settlement_price: [trade_partition]
      reference.funding_history: [trade_partition]
      reference.funding_rate: [trade_partition]
      reference.funding_rates: [trade_partition]
      reference.liquidations: [trade_partition]
      reference.margin_tiers_*: [trade_partition]
      reference.margin_tiers_isolated: [pair, contract_type, business_type]
      reference.open_interest: [trade_partition]
      reference.open_interest_history: [trade_partition]
      reference.price_limits: [trade_partition]
      reference.settlements: [trade_partition]
      reference.state_isolated: [trade_partition]
      reference.top_trader_accounts: [trade_partition]
      reference.top_trader_positions: [trade_partition, locked_ratio]
      reference.trade_state_cross: [trade_partition]
      reference.transfer_state_cross: [trade_partition]
