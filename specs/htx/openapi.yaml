openapi: 3.1.0
info:
  title: HTX
  version: 0.2.0
  description: >-
    USDT-margined swaps and futures on HTX. Trade through `orders`, `stop_orders`, `positions` and
    `account`, which are the v5 API. The private v1 and v3 calls are under `legacy`.
servers:
  - {url: "https://api.hbdm.com", x-name: api}
  - {url: "https://api.huobi.pro", x-name: spot}
security:
  - signature: []

x-venuekit:
  format: 1
  name: htx
  status: >-
    Market data and v5 are in service. HTX discontinued its private v1 and v3 calls after
    2026-07-13. This package has not been tried against the live service.
  dependencies: ["cryptography>=42"]
  groups:
    orders: Orders and fills, on v5.
    stop_orders: Trigger, take-profit, stop-loss and trailing orders, on v5.
    positions: Positions, leverage and margin, on v5.
    account: Balances, bills and account settings, on v5.
    transfers: Moving funds between the spot and futures accounts.
    market: Contracts, prices, order books, trades and funding.
    reference: Public v1 tables and statistics.
    system: The exchange's clock and state.
    legacy: The private v1 and v3 API, which HTX discontinued after 2026-07-13, and withdrawn calls.
    legacy.account: Balances and account records.
    legacy.positions: Positions, leverage and position modes.
    legacy.limits: Fees and limits.
    legacy.sub_accounts: Sub-accounts, and transfers to and from them.
    legacy.unified: The unified account.
    legacy.orders: Orders and fills.
    legacy.trigger_orders: Orders that are placed when the price reaches a trigger.
    legacy.tpsl_orders: Take-profit and stop-loss orders.
    legacy.trailing_orders: Trailing stops.
    legacy.withdrawn: Calls that HTX has withdrawn from its document.
  environments:
    aws: {api: "https://api.hbdm.vn"}
  options:
    sign_host:
      description: >-
        The host to sign, if not the one connected to. Colocated users must sign api.hbdm.com.
  body: {encoding: json}
  envelopes:
    v5:
      status: code
      success: [200]
      code: code
      message: [message, msg]
      payload: data
      example: {code: 200, message: Success, ts: 1714550400000}
      error-example: {data: null, ts: 1714550400000}
    v3:
      status: code
      success: [200]
      code: code
      message: msg
      payload: data
      example: {code: 200, msg: ok, ts: 1714550400000}
      error-example: {data: null, ts: 1714550400000}
    v1:
      status: status
      success: [ok]
      code: [err_code, err-code]
      message: [err_msg, err-msg, status] # Maintenance is a bare {"status": "maintain"}.
      payload: data
      example: {status: ok, ts: 1714550400000}
      error-example: {status: error, ts: 1714550400000}
      sometimes: [ch]
    market:
      status: status
      success: [ok]
      code: [err-code, err_code]
      message: [err-msg, err_msg, status]
      payload: tick
      example: {status: ok, ts: 1714550400000}
      error-example: {status: error, ts: 1714550400000}
      sometimes: [ch]
    transfer:
      status: code
      success: [200]
      code: code
      message: message
      payload: data
      errors: transfer
      example: {code: 200, message: Succeed, success: true}
      error-example: {data: null, success: false}
  rate-limits:
    read: {limit: 72, seconds: 3}
    trade: {limit: 72, seconds: 3}
    public: {limit: 240, seconds: 3, per: address}
    market: {limit: 800, seconds: 1, per: address}
    five-a-second: {limit: 5, seconds: 1, each: true}
    one-a-second: {limit: 1, seconds: 1, each: true}
    one-in-three-seconds: {limit: 1, seconds: 3, each: true}
    one-in-ten-seconds: {limit: 1, seconds: 10, each: true}
    twenty-in-two-seconds: {limit: 20, seconds: 2, per: address, each: true}
    ten-a-minute: {limit: 10, seconds: 60, each: true}
  rate-headers:
    limit: ratelimit-limit
    interval: ratelimit-interval
    remaining: ratelimit-remaining
    reset: ratelimit-reset
    resume: recovery-time
    resume-by: [type, price_match, order_price_type] # The ban spares market and best-price orders.
  clock: system.time
  mock:
    refusals:
      key: {code: 403, message: "Incorrect Access key [Access key错误]"}
      signature: {code: 403, message: "Verification failure [校验失败]"}
      clock: {code: 403, message: Invalid submission time or incorrect time format}
      parameter: {code: 1067, message: A field is invalid.}
      rate: {code: 1032, message: The number of visits has exceeded the limit.}
  demo:
    - call: market.order_book
    - {call: streams.order_book}
    - call: account.balance
    - call: orders.place
    - {call: orders.cancel, from-previous: {order_id: order_id}}

components:
  securitySchemes:
    signature:
      type: apiKey
      in: query
      name: Signature
      description: An HMAC-SHA256 or Ed25519 signature of the method, host, path and sorted query.
      x-fills: [AccessKeyId, SignatureMethod, SignatureVersion, Timestamp, Signature]

paths:
  /v5/trade/order: {$ref: "orders.yaml#/order"}
  /v5/trade/batch_orders: {$ref: "orders.yaml#/place_batch"}
  /v5/trade/cancel_order: {$ref: "orders.yaml#/cancel"}
  /v5/trade/cancel_batch_orders: {$ref: "orders.yaml#/cancel_batch"}
  /v5/trade/cancel_all_orders: {$ref: "orders.yaml#/cancel_all"}
  /v5/trade/order/opens: {$ref: "orders.yaml#/open"}
  /v5/trade/order/history: {$ref: "orders.yaml#/history"}
  /v5/trade/order/details: {$ref: "orders.yaml#/fills"}
  /v5/trade/cancel-after: {$ref: "orders.yaml#/cancel_after"}

  /v5/algo/order: {$ref: "stop_orders.yaml#/order"}
  /v5/algo/cancel_orders: {$ref: "stop_orders.yaml#/cancel"}
  /v5/algo/order/opens: {$ref: "stop_orders.yaml#/open"}
  /v5/algo/order/history: {$ref: "stop_orders.yaml#/history"}

  /v5/trade/position/opens: {$ref: "positions.yaml#/open"}
  /v5/trade/position: {$ref: "positions.yaml#/close"}
  /v5/trade/position_all: {$ref: "positions.yaml#/close_all"}
  /v5/position/lever: {$ref: "positions.yaml#/leverage"}
  /v5/position/mode: {$ref: "positions.yaml#/mode"}
  /v5/position/margin: {$ref: "positions.yaml#/margin"}
  /v5/position/risk/limit: {$ref: "positions.yaml#/risk_limit"}
  /v5/position/risk/limit_tier: {$ref: "positions.yaml#/risk_limit_tiers"}

  /v5/account/balance: {$ref: "account.yaml#/balance"}
  /v5/account/asset_mode: {$ref: "account.yaml#/asset_mode"}
  /v5/account/fee_deduction_currency: {$ref: "account.yaml#/fee_currency"}
  /v5/account/bills: {$ref: "account.yaml#/bills"}

  /v2/account/transfer: {$ref: "transfers.yaml#/spot"}

  /linear-swap-api/v1/swap_contract_info: {$ref: "market.yaml#/contracts"}
  /linear-swap-ex/market/depth: {$ref: "market.yaml#/order_book"}
  /linear-swap-ex/market/bbo: {$ref: "market.yaml#/best_quotes"}
  /linear-swap-ex/market/detail/merged: {$ref: "market.yaml#/ticker"}
  /v2/linear-swap-ex/market/detail/batch_merged: {$ref: "market.yaml#/tickers"}
  /linear-swap-ex/market/history/kline: {$ref: "market.yaml#/candles"}
  /index/market/history/linear_swap_mark_price_kline: {$ref: "market.yaml#/mark_price_candles"}
  /index/market/history/linear_swap_premium_index_kline: {$ref: "market.yaml#/premium_index_candles"}
  /index/market/history/linear_swap_estimated_rate_kline: {$ref: "market.yaml#/estimated_funding_candles"}
  /index/market/history/linear_swap_basis: {$ref: "market.yaml#/basis"}
  /linear-swap-ex/market/trade: {$ref: "market.yaml#/last_trades"}
  /linear-swap-ex/market/history/trade: {$ref: "market.yaml#/trades"}
  /linear-swap-api/v1/swap_index: {$ref: "market.yaml#/index_price"}
  /linear-swap-api/market/swap_contract_constituents: {$ref: "market.yaml#/index_components"}

  /v5/market/risk/limit: {$ref: "market_v5.yaml#/risk_limits"}
  /v5/market/multi_assets_margin: {$ref: "market_v5.yaml#/collateral_assets"}
  /v5/market/assets_deduction_currency: {$ref: "market_v5.yaml#/fee_currencies"}
  /v5/market/funding_rate: {$ref: "market_v5.yaml#/funding_rate"}
  /v5/market/funding_rate_history: {$ref: "market_v5.yaml#/funding_history"}
  /v5/market/open_interest: {$ref: "market_v5.yaml#/open_interest"}
  /v5/market/liquidation_orders: {$ref: "market_v5.yaml#/liquidations"}
  /v5/market/settlement_history: {$ref: "market_v5.yaml#/settlements"}
  /v5/market/elite_account_ratio: {$ref: "market_v5.yaml#/top_trader_accounts"}
  /v5/market/elite_position_ratio: {$ref: "market_v5.yaml#/top_trader_positions"}
  /v5/market/estimated_settlement_price: {$ref: "market_v5.yaml#/estimated_settlement_price"}
  /v5/market/price_limit: {$ref: "market_v5.yaml#/price_limits"}

  /linear-swap-api/v1/swap_funding_rate: {$ref: "reference.yaml#/funding_rate"}
  /linear-swap-api/v1/swap_batch_funding_rate: {$ref: "reference.yaml#/funding_rates"}
  /linear-swap-api/v1/swap_historical_funding_rate: {$ref: "reference.yaml#/funding_history"}
  /linear-swap-api/v3/swap_liquidation_orders: {$ref: "reference.yaml#/liquidations"}
  /linear-swap-api/v1/swap_settlement_records: {$ref: "reference.yaml#/settlements"}
  /linear-swap-api/v1/swap_estimated_settlement_price: {$ref: "reference.yaml#/estimated_settlement_price"}
  /linear-swap-api/v1/swap_elite_account_ratio: {$ref: "reference.yaml#/top_trader_accounts"}
  /linear-swap-api/v1/swap_elite_position_ratio: {$ref: "reference.yaml#/top_trader_positions"}
  /linear-swap-api/v1/swap_price_limit: {$ref: "reference.yaml#/price_limits"}
  /linear-swap-api/v1/swap_open_interest: {$ref: "reference.yaml#/open_interest"}
  /linear-swap-api/v1/swap_his_open_interest: {$ref: "reference.yaml#/open_interest_history"}
  /linear-swap-api/v1/swap_ladder_margin: {$ref: "reference.yaml#/margin_tiers_isolated"}
  /linear-swap-api/v1/swap_cross_ladder_margin: {$ref: "reference.yaml#/margin_tiers_cross"}
  /linear-swap-api/v1/swap_adjustfactor: {$ref: "reference.yaml#/adjustment_factors_isolated"}
  /linear-swap-api/v1/swap_cross_adjustfactor: {$ref: "reference.yaml#/adjustment_factors_cross"}
  /linear-swap-api/v1/swap_api_state: {$ref: "reference.yaml#/state_isolated"}
  /linear-swap-api/v1/swap_cross_trade_state: {$ref: "reference.yaml#/trade_state_cross"}
  /linear-swap-api/v1/swap_cross_transfer_state: {$ref: "reference.yaml#/transfer_state_cross"}
  /v1/insurance_fund_info: {$ref: "reference.yaml#/insurance_fund"}
  /v1/insurance_fund_history: {$ref: "reference.yaml#/insurance_fund_history"}
  /linear-swap-api/v1/swap_query_elements: {$ref: "reference.yaml#/contract_rules"}

  /api/v1/timestamp: {$ref: "system.yaml#/time"}
  /heartbeat/: {$ref: "system.yaml#/heartbeat"}

  /linear-swap-api/v1/swap_balance_valuation: {$ref: "legacy/account.yaml#/valuation"}
  /linear-swap-api/v1/swap_account_info: {$ref: "legacy/account.yaml#/balance_isolated"}
  /linear-swap-api/v1/swap_cross_account_info: {$ref: "legacy/account.yaml#/balance_cross"}
  /linear-swap-api/v1/swap_account_position_info: {$ref: "legacy/account.yaml#/with_positions_isolated"}
  /linear-swap-api/v1/swap_cross_account_position_info: {$ref: "legacy/account.yaml#/with_positions_cross"}
  /linear-swap-api/v3/swap_financial_record: {$ref: "legacy/account.yaml#/records"}
  /linear-swap-api/v3/swap_financial_record_exact: {$ref: "legacy/account.yaml#/search_records"}
  /linear-swap-api/v1/swap_transfer_inner: {$ref: "legacy/account.yaml#/transfer"}

  /linear-swap-api/v1/swap_fee: {$ref: "legacy/limits.yaml#/fees"}
  /linear-swap-api/v1/swap_order_limit: {$ref: "legacy/limits.yaml#/order_size"}
  /linear-swap-api/v1/swap_transfer_limit: {$ref: "legacy/limits.yaml#/transfer_isolated"}
  /linear-swap-api/v1/swap_cross_transfer_limit: {$ref: "legacy/limits.yaml#/transfer_cross"}
  /linear-swap-api/v1/swap_position_limit: {$ref: "legacy/limits.yaml#/position_isolated"}
  /linear-swap-api/v1/swap_cross_position_limit: {$ref: "legacy/limits.yaml#/position_cross"}
  /linear-swap-api/v1/swap_lever_position_limit: {$ref: "legacy/limits.yaml#/position_by_leverage_isolated"}
  /linear-swap-api/v1/swap_cross_lever_position_limit: {$ref: "legacy/limits.yaml#/position_by_leverage_cross"}
  /linear-swap-api/v1/swap_api_trading_status: {$ref: "legacy/limits.yaml#/trading_status"}

  /linear-swap-api/v1/swap_order: {$ref: "legacy/orders.yaml#/place_isolated"}
  /linear-swap-api/v1/swap_batchorder: {$ref: "legacy/orders.yaml#/place_batch_isolated"}
  /linear-swap-api/v1/swap_cancel: {$ref: "legacy/orders.yaml#/cancel_isolated"}
  /linear-swap-api/v1/swap_cancelall: {$ref: "legacy/orders.yaml#/cancel_all_isolated"}
  /linear-swap-api/v1/swap_order_info: {$ref: "legacy/orders.yaml#/get_isolated"}
  /linear-swap-api/v1/swap_order_detail: {$ref: "legacy/orders.yaml#/detail_isolated"}
  /linear-swap-api/v1/swap_openorders: {$ref: "legacy/orders.yaml#/open_isolated"}
  /linear-swap-api/v3/swap_hisorders: {$ref: "legacy/orders.yaml#/history_isolated"}
  /linear-swap-api/v3/swap_hisorders_exact: {$ref: "legacy/orders.yaml#/search_isolated"}
  /linear-swap-api/v3/swap_matchresults: {$ref: "legacy/orders.yaml#/fills_isolated"}
  /linear-swap-api/v3/swap_matchresults_exact: {$ref: "legacy/orders.yaml#/search_fills_isolated"}
  /linear-swap-api/v1/swap_lightning_close_position: {$ref: "legacy/orders.yaml#/lightning_close_isolated"}
  /linear-swap-api/v1/swap_cross_order: {$ref: "legacy/orders.yaml#/place_cross"}
  /linear-swap-api/v1/swap_cross_batchorder: {$ref: "legacy/orders.yaml#/place_batch_cross"}
  /linear-swap-api/v1/swap_cross_cancel: {$ref: "legacy/orders.yaml#/cancel_cross"}
  /linear-swap-api/v1/swap_cross_cancelall: {$ref: "legacy/orders.yaml#/cancel_all_cross"}
  /linear-swap-api/v1/swap_cross_order_info: {$ref: "legacy/orders.yaml#/get_cross"}
  /linear-swap-api/v1/swap_cross_order_detail: {$ref: "legacy/orders.yaml#/detail_cross"}
  /linear-swap-api/v1/swap_cross_openorders: {$ref: "legacy/orders.yaml#/open_cross"}
  /linear-swap-api/v3/swap_cross_hisorders: {$ref: "legacy/orders.yaml#/history_cross"}
  /linear-swap-api/v3/swap_cross_hisorders_exact: {$ref: "legacy/orders.yaml#/search_cross"}
  /linear-swap-api/v3/swap_cross_matchresults: {$ref: "legacy/orders.yaml#/fills_cross"}
  /linear-swap-api/v3/swap_cross_matchresults_exact: {$ref: "legacy/orders.yaml#/search_fills_cross"}
  /linear-swap-api/v1/swap_cross_lightning_close_position: {$ref: "legacy/orders.yaml#/lightning_close_cross"}
  /linear-swap-api/v1/linear-cancel-after: {$ref: "legacy/orders.yaml#/cancel_after"}

  /linear-swap-api/v1/swap_position_info: {$ref: "legacy/positions.yaml#/open_isolated"}
  /linear-swap-api/v1/swap_cross_position_info: {$ref: "legacy/positions.yaml#/open_cross"}
  /linear-swap-api/v1/swap_available_level_rate: {$ref: "legacy/positions.yaml#/leverages_isolated"}
  /linear-swap-api/v1/swap_cross_available_level_rate: {$ref: "legacy/positions.yaml#/leverages_cross"}
  /linear-swap-api/v1/swap_switch_lever_rate: {$ref: "legacy/positions.yaml#/set_leverage_isolated"}
  /linear-swap-api/v1/swap_cross_switch_lever_rate: {$ref: "legacy/positions.yaml#/set_leverage_cross"}
  /linear-swap-api/v1/swap_position_side: {$ref: "legacy/positions.yaml#/mode_isolated"}
  /linear-swap-api/v1/swap_switch_position_mode: {$ref: "legacy/positions.yaml#/set_mode_isolated"}
  /linear-swap-api/v1/swap_cross_position_side: {$ref: "legacy/positions.yaml#/mode_cross"}
  /linear-swap-api/v1/swap_cross_switch_position_mode: {$ref: "legacy/positions.yaml#/set_mode_cross"}

  /linear-swap-api/v1/swap_sub_auth: {$ref: "legacy/sub_accounts.yaml#/set_permission"}
  /linear-swap-api/v1/swap_sub_auth_list: {$ref: "legacy/sub_accounts.yaml#/permissions"}
  /linear-swap-api/v1/swap_sub_account_list: {$ref: "legacy/sub_accounts.yaml#/balances_isolated"}
  /linear-swap-api/v1/swap_sub_account_info_list: {$ref: "legacy/sub_accounts.yaml#/balance_pages_isolated"}
  /linear-swap-api/v1/swap_sub_account_info: {$ref: "legacy/sub_accounts.yaml#/balance_isolated"}
  /linear-swap-api/v1/swap_sub_position_info: {$ref: "legacy/sub_accounts.yaml#/positions_isolated"}
  /linear-swap-api/v1/swap_cross_sub_account_list: {$ref: "legacy/sub_accounts.yaml#/balances_cross"}
  /linear-swap-api/v1/swap_cross_sub_account_info_list: {$ref: "legacy/sub_accounts.yaml#/balance_pages_cross"}
  /linear-swap-api/v1/swap_cross_sub_account_info: {$ref: "legacy/sub_accounts.yaml#/balance_cross"}
  /linear-swap-api/v1/swap_cross_sub_position_info: {$ref: "legacy/sub_accounts.yaml#/positions_cross"}
  /linear-swap-api/v1/swap_master_sub_transfer: {$ref: "legacy/sub_accounts.yaml#/transfer"}
  /linear-swap-api/v1/swap_master_sub_transfer_record: {$ref: "legacy/sub_accounts.yaml#/transfers"}

  /linear-swap-api/v1/swap_tpsl_order: {$ref: "legacy/tpsl_orders.yaml#/place_isolated"}
  /linear-swap-api/v1/swap_tpsl_cancel: {$ref: "legacy/tpsl_orders.yaml#/cancel_isolated"}
  /linear-swap-api/v1/swap_tpsl_cancelall: {$ref: "legacy/tpsl_orders.yaml#/cancel_all_isolated"}
  /linear-swap-api/v1/swap_tpsl_openorders: {$ref: "legacy/tpsl_orders.yaml#/open_isolated"}
  /linear-swap-api/v1/swap_tpsl_hisorders: {$ref: "legacy/tpsl_orders.yaml#/history_isolated"}
  /linear-swap-api/v1/swap_relation_tpsl_order: {$ref: "legacy/tpsl_orders.yaml#/attached_isolated"}
  /linear-swap-api/v1/swap_cross_tpsl_order: {$ref: "legacy/tpsl_orders.yaml#/place_cross"}
  /linear-swap-api/v1/swap_cross_tpsl_cancel: {$ref: "legacy/tpsl_orders.yaml#/cancel_cross"}
  /linear-swap-api/v1/swap_cross_tpsl_cancelall: {$ref: "legacy/tpsl_orders.yaml#/cancel_all_cross"}
  /linear-swap-api/v1/swap_cross_tpsl_openorders: {$ref: "legacy/tpsl_orders.yaml#/open_cross"}
  /linear-swap-api/v1/swap_cross_tpsl_hisorders: {$ref: "legacy/tpsl_orders.yaml#/history_cross"}
  /linear-swap-api/v1/swap_cross_relation_tpsl_order: {$ref: "legacy/tpsl_orders.yaml#/attached_cross"}

  /linear-swap-api/v1/swap_track_order: {$ref: "legacy/trailing_orders.yaml#/place_isolated"}
  /linear-swap-api/v1/swap_track_cancel: {$ref: "legacy/trailing_orders.yaml#/cancel_isolated"}
  /linear-swap-api/v1/swap_track_cancelall: {$ref: "legacy/trailing_orders.yaml#/cancel_all_isolated"}
  /linear-swap-api/v1/swap_track_openorders: {$ref: "legacy/trailing_orders.yaml#/open_isolated"}
  /linear-swap-api/v1/swap_track_hisorders: {$ref: "legacy/trailing_orders.yaml#/history_isolated"}
  /linear-swap-api/v1/swap_cross_track_order: {$ref: "legacy/trailing_orders.yaml#/place_cross"}
  /linear-swap-api/v1/swap_cross_track_cancel: {$ref: "legacy/trailing_orders.yaml#/cancel_cross"}
  /linear-swap-api/v1/swap_cross_track_cancelall: {$ref: "legacy/trailing_orders.yaml#/cancel_all_cross"}
  /linear-swap-api/v1/swap_cross_track_openorders: {$ref: "legacy/trailing_orders.yaml#/open_cross"}
  /linear-swap-api/v1/swap_cross_track_hisorders: {$ref: "legacy/trailing_orders.yaml#/history_cross"}

  /linear-swap-api/v1/swap_trigger_order: {$ref: "legacy/trigger_orders.yaml#/place_isolated"}
  /linear-swap-api/v1/swap_trigger_cancel: {$ref: "legacy/trigger_orders.yaml#/cancel_isolated"}
  /linear-swap-api/v1/swap_trigger_cancelall: {$ref: "legacy/trigger_orders.yaml#/cancel_all_isolated"}
  /linear-swap-api/v1/swap_trigger_openorders: {$ref: "legacy/trigger_orders.yaml#/open_isolated"}
  /linear-swap-api/v1/swap_trigger_hisorders: {$ref: "legacy/trigger_orders.yaml#/history_isolated"}
  /linear-swap-api/v1/swap_cross_trigger_order: {$ref: "legacy/trigger_orders.yaml#/place_cross"}
  /linear-swap-api/v1/swap_cross_trigger_cancel: {$ref: "legacy/trigger_orders.yaml#/cancel_cross"}
  /linear-swap-api/v1/swap_cross_trigger_cancelall: {$ref: "legacy/trigger_orders.yaml#/cancel_all_cross"}
  /linear-swap-api/v1/swap_cross_trigger_openorders: {$ref: "legacy/trigger_orders.yaml#/open_cross"}
  /linear-swap-api/v1/swap_cross_trigger_hisorders: {$ref: "legacy/trigger_orders.yaml#/history_cross"}

  /linear-swap-api/v3/unified_account_info: {$ref: "legacy/unified.yaml#/balance"}
  /linear-swap-api/v3/linear_swap_overview_account_info: {$ref: "legacy/unified.yaml#/fee_assets"}
  /linear-swap-api/v3/linear_swap_fee_switch: {$ref: "legacy/unified.yaml#/set_fee_currency"}
  /linear-swap-api/v3/fix_position_margin_change: {$ref: "legacy/unified.yaml#/adjust_margin"}
  /linear-swap-api/v3/fix_position_margin_change_record: {$ref: "legacy/unified.yaml#/margin_adjustments"}
  /linear-swap-api/v3/swap_unified_account_type: {$ref: "legacy/unified.yaml#/account_type"}
  /linear-swap-api/v3/swap_switch_account_type: {$ref: "legacy/unified.yaml#/set_account_type"}

  /linear-swap-api/v1/swap_user_settlement_records: {$ref: "legacy/withdrawn.yaml#/settlements_isolated"}
  /linear-swap-api/v1/swap_cross_user_settlement_records: {$ref: "legacy/withdrawn.yaml#/settlements_cross"}
  /linear-swap-api/v1/swap_insurance_fund: {$ref: "legacy/withdrawn.yaml#/insurance_fund_history"}
  /linear-swap-api/v1/swap_risk_info: {$ref: "legacy/withdrawn.yaml#/insurance_fund"}
