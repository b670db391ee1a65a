# The private topics of the v1 API.
legacy_orders_isolated:
  summary: Follow your orders in isolated margin.
  description: >-
    This belongs to the v1 API, whose private REST calls HTX has ended. The v5 channel is `orders`.
  socket: notification
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: orders.{contract_code}
  filter: contract_code
  payload: .
  schema: {$ref: "../legacy/order_schemas.yaml#/LegacyOrder"}
  example: {contract_code: BTC-USDT}
  pushes:
    - {symbol: BTC, contract_code: BTC-USDT, margin_mode: isolated, margin_account: BTC-USDT,
       order_id: 1450000000000000202, order_id_str: "1450000000000000202", direction: buy, offset: open,
       volume: 2, lever_rate: 5, order_price_type: limit, created_at: 1767225600000, price: 64000, status: 6,
       trade_volume: 2, trade_turnover: 128, fee: -0.0256, fee_asset: USDT, margin_frozen: 0, profit: 0,
       trade: [{id: 710048-1450000000000000202-1, trade_id: 710048, trade_price: 64000, trade_volume: 2,
       trade_turnover: 128, role: maker, trade_fee: -0.0256}]}

legacy_orders_cross:
  summary: Follow your orders in cross margin.
  description: >-
    This belongs to the v1 API, whose private REST calls HTX has ended. The v5 channel is `orders`.
  socket: notification
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: orders_cross.{contract_code}
  filter: contract_code
  payload: .
  schema: {$ref: "../legacy/order_schemas.yaml#/LegacyOrder"}
  example: {contract_code: BTC-USDT}
  pushes:
    - {symbol: BTC, contract_code: BTC-USDT, margin_mode: cross, margin_account: USDT,
       order_id: 1450000000000000202, order_id_str: "1450000000000000202", direction: buy, offset: open,
       volume: 2, lever_rate: 5, order_price_type: limit, created_at: 1767225600000, price: 64000, status: 6,
       trade_volume: 2, trade_turnover: 128, fee: -0.0256, fee_asset: USDT, margin_frozen: 0, profit: 0,
       trade: [{id: 710048-1450000000000000202-1, trade_id: 710048, trade_price: 64000, trade_volume: 2,
       trade_turnover: 128, role: maker, trade_fee: -0.0256}]}

legacy_matches_isolated:
  summary: Follow your orders in isolated margin as the matching engine reports them.
  description: >-
    This belongs to the v1 API, whose private REST calls HTX has ended. The v5 channel is `matches`.
  socket: notification
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: matchOrders.{contract_code}
  filter: contract_code
  payload: .
  schema: {$ref: "schemas.yaml#/LegacyOrderMatch"}
  example: {contract_code: BTC-USDT}
  pushes:
    - {symbol: BTC, contract_code: BTC-USDT, margin_mode: isolated, margin_account: BTC-USDT,
       order_id: 1450000000000000202, order_id_str: "1450000000000000202", direction: buy, offset: open,
       volume: 2, lever_rate: 5, order_price_type: limit, created_at: 1767225600000, price: 64000, status: 6,
       trade_volume: 2, trade: [{id: 710048-1450000000000000202-1, trade_id: 710048, trade_price: 64000,
       trade_volume: 2, trade_turnover: 128, role: maker}]}

legacy_matches_cross:
  summary: Follow your orders in cross margin as the matching engine reports them.
  description: >-
    This belongs to the v1 API, whose private REST calls HTX has ended. The v5 channel is `matches`.
  socket: notification
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: matchOrders_cross.{contract_code}
  filter: contract_code
  payload: .
  schema: {$ref: "schemas.yaml#/LegacyOrderMatch"}
  example: {contract_code: BTC-USDT}
  pushes:
    - {symbol: BTC, contract_code: BTC-USDT, margin_mode: cross, margin_account: USDT,
       order_id: 1450000000000000202, order_id_str: "1450000000000000202", direction: buy, offset: open,
       volume: 2, lever_rate: 5, order_price_type: limit, created_at: 1767225600000, price: 64000, status: 6,
       trade_volume: 2, trade: [{id: 710048-1450000000000000202-1, trade_id: 710048, trade_price: 64000,
       trade_volume: 2, trade_turnover: 128, role: maker}]}

legacy_trigger_orders_isolated:
  summary: Follow your trigger orders in isolated margin.
  description: >-
    This belongs to the v1 API, whose private REST calls HTX has ended. There is no v5 channel for these;
    `orders` has the orders that they place. The event's `kind` is `order`, `cancel`, `trigger_success` or
    `trigger_fail`.
  socket: notification
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: trigger_order.{contract_code}
  filter: contract_code
  payload: data
  schema: {type: array, items: {$ref: "../legacy/order_schemas.yaml#/LegacyTriggerOrder"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {symbol: BTC, contract_code: BTC-USDT, margin_mode: isolated, margin_account: BTC-USDT,
         order_id: 1450000000000000202, order_id_str: "1450000000000000202", direction: buy, offset: open,
         volume: 2, lever_rate: 5, order_price_type: limit, created_at: 1767225600000, status: 2,
         trigger_type: le, trigger_price: 63000, order_price: 63010}

legacy_trigger_orders_cross:
  summary: Follow your trigger orders in cross margin.
  description: >-
    This belongs to the v1 API, whose private REST calls HTX has ended. There is no v5 channel for these;
    `orders` has the orders that they place. The event's `kind` is `order`, `cancel`, `trigger_success` or
    `trigger_fail`.
  socket: notification
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: trigger_order_cross.{contract_code}
  filter: contract_code
  payload: data
  schema: {type: array, items: {$ref: "../legacy/order_schemas.yaml#/LegacyTriggerOrder"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {symbol: BTC, contract_code: BTC-USDT, margin_mode: cross, margin_account: USDT,
         order_id: 1450000000000000202, order_id_str: "1450000000000000202", direction: buy, offset: open,
         volume: 2, lever_rate: 5, order_price_type: limit, created_at: 1767225600000, status: 2,
         trigger_type: le, trigger_price: 63000, order_price: 63010}

legacy_positions_isolated:
  summary: Follow your positions in isolated margin.
  description: >-
    This belongs to the v1 API, whose private REST calls HTX has ended. The v5 channel is `positions`.
  socket: notification
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: positions.{contract_code}
  filter: contract_code
  payload: data
  schema: {type: array, items: {$ref: "../legacy/positions.yaml#/schemas/LegacyPosition"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {symbol: BTC, contract_code: BTC-USDT, margin_mode: isolated, margin_account: BTC-USDT,
         margin_asset: USDT, direction: buy, volume: 2, available: 2, frozen: 0, cost_open: 64000,
         cost_hold: 64000, last_price: 64250, profit_unreal: 0.5, profit: 0.5, profit_rate: 0.0195,
         position_margin: 25.7, lever_rate: 5}

legacy_positions_cross:
  summary: Follow your positions in cross margin.
  description: >-
    This belongs to the v1 API, whose private REST calls HTX has ended. The v5 channel is `positions`.
  socket: notification
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: positions_cross.{contract_code}
  filter: contract_code
  payload: data
  schema: {type: array, items: {$ref: "../legacy/positions.yaml#/schemas/LegacyPosition"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {symbol: BTC, contract_code: BTC-USDT, margin_mode: cross, margin_account: USDT, margin_asset: USDT,
         direction: buy, volume: 2, available: 2, frozen: 0, cost_open: 64000, cost_hold: 64000,
         last_price: 64250, profit_unreal: 0.5, profit: 0.5, profit_rate: 0.0195, position_margin: 25.7,
         lever_rate: 5}

legacy_account_isolated:
  summary: Follow your isolated margin accounts.
  description: >-
    This belongs to the v1 API, whose private REST calls HTX has ended. The v5 channel is `account`.
  socket: notification
  private: true
  arguments:
    contract_code: {$ref: "schemas.yaml#/ContractOrAll"}
  topic: accounts.{contract_code}
  filter: contract_code
  payload: data
  schema: {type: array, items: {$ref: "../legacy/account.yaml#/schemas/LegacyIsolatedAccount"}}
  example: {contract_code: BTC-USDT}
  pushes:
    - - {symbol: BTC, contract_code: BTC-USDT, margin_mode: isolated, margin_account: BTC-USDT,
         margin_asset: USDT, margin_balance: 900.5, margin_static: 900, margin_frozen: 0,
         withdraw_available: 874.3, margin_position: 25.7, profit_unreal: 0.5, lever_rate: 5,
         adjust_factor: 0.04}

legacy_account_cross:
  summary: Follow your cross margin account.
  description: >-
    This belongs to the v1 API, whose private REST calls HTX has ended. The v5 channel is `account`.
  socket: notification
  private: true
  arguments:
    margin_account: {type: string, minLength: 1, default: USDT, description: The cross account.}
  topic: accounts_cross.{margin_account}
  filter: margin_account
  payload: data
  schema: {type: array, items: {$ref: "../legacy/account.yaml#/schemas/LegacyCrossAccount"}}
  example: {}
  pushes:
    - - {margin_mode: cross, margin_account: USDT, margin_asset: USDT, margin_balance: 900.5,
         margin_static: 900, margin_frozen: 0, withdraw_available: 874.3, margin_position: 25.7,
         profit_unreal: 0.5}

accounts_unify:
  summary: Follow your unified account.
  description: >-
    This belongs to the v1 API, whose private REST calls HTX has ended. The v5 channel is `account`.
  socket: notification
  private: true
  arguments:
    margin_asset: {type: string, minLength: 1, default: USDT, description: The currency of the margin.}
  topic: accounts_unify.{margin_asset}
  filter: margin_asset
  payload: data
  schema: {type: array, items: {$ref: "../legacy/unified.yaml#/schemas/UnifiedAccount"}}
  example: {}
  pushes:
    - - {margin_asset: USDT, margin_balance: 900.5, margin_static: 900, margin_frozen: 0,
         withdraw_available: 874.3, cross_margin_static: 900, cross_profit_unreal: 0.5,
         cross_swap: [{symbol: BTC, contract_code: BTC-USDT, margin_mode: cross, lever_rate: 5,
         margin_available: 874.8}]}
