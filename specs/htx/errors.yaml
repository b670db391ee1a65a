# HTX prints three overlapping tables of contract codes; `codes` is their union.
codes:
  # Access, and faults of the service.
  - {code: 403, name: ACCESS_DENIED, category: authentication, meaning: "The key, signature, timestamp or address was refused."}
  - {code: 1000, name: SYSTEM_ERROR, category: uncertain, meaning: The server failed while handling the call.}
  - {code: 1001, name: SYSTEM_NOT_READY, category: uncertain, meaning: A service behind the API was not ready.}
  - {code: 1002, name: QUERY_FAILED, category: uncertain, meaning: A look-up inside the exchange failed.}
  - {code: 1003, name: CACHE_FAILED, category: uncertain, meaning: The exchange's Redis store failed.}
  - {code: 1004, name: SYSTEM_BUSY, category: uncertain, meaning: The server is overloaded.}
  - {code: 1005, name: QUERY_TIMEOUT, category: uncertain, meaning: A look-up inside the exchange took too long.}
  # Accounts and contracts.
  - {code: 1010, name: ACCOUNT_NOT_FOUND, category: permission, meaning: There is no such futures account.}
  - {code: 1011, name: SESSION_NOT_FOUND, category: authentication, meaning: The user has no session.}
  - {code: 1012, name: USER_ACCOUNT_NOT_FOUND, category: permission, meaning: This user has no account.}
  - {code: 1013, name: SYMBOL_NOT_FOUND, category: invalid_request, meaning: No contract has this symbol.}
  - {code: 1014, name: CONTRACT_NOT_FOUND, category: invalid_request, meaning: There is no such contract.}
  - {code: 1015, name: NO_INDEX_PRICE, category: unavailable, meaning: The contract has no index price.}
  - {code: 1016, name: NO_OPPOSING_PRICE, category: invalid_request, meaning: "The book has no price to take, so give one."}
  - {code: 1017, name: ORDER_NOT_FOUND, category: order_not_found, meaning: The look-up found no such order.}
  - {code: 1018, name: MAIN_ACCOUNT_NOT_FOUND, category: permission, meaning: There is no such main account.}
  - {code: 1019, name: SUB_ACCOUNTS_NOT_ALLOWED, category: permission, meaning: The main account is not cleared to have sub-accounts.}
  - {code: 1020, name: TOO_MANY_SUB_ACCOUNTS, category: invalid_request, meaning: No more sub-accounts can be opened.}
  - {code: 1021, name: MAIN_ACCOUNT_NOT_ACTIVATED, category: permission, meaning: The main account must turn on futures first.}
  # Requests and orders.
  - {code: 1029, name: UNSPECIFIED_ERROR, category: uncertain, meaning: A failure that only its message explains.}
  - {code: 1030, name: INVALID_INPUT, category: invalid_request, meaning: The request's parameters are wrong.}
  - {code: 1031, name: INVALID_ORDER_SOURCE, category: invalid_request, meaning: The request's origin is not accepted.}
  - {code: 1032, name: TOO_MANY_REQUESTS, category: rate_limited, meaning: The rate limit was passed.}
  - {code: 1033, name: INVALID_CONTRACT_TYPE, category: invalid_request, meaning: The contract's expiry type is wrong.}
  - {code: 1034, name: INVALID_ORDER_PRICE_TYPE, category: invalid_request, meaning: The order's price type is wrong.}
  - {code: 1035, name: INVALID_DIRECTION, category: invalid_request, meaning: The order's side is wrong.}
  - {code: 1036, name: INVALID_OFFSET, category: invalid_request, meaning: The field that says open or close is wrong.}
  - {code: 1037, name: INVALID_LEVERAGE, category: invalid_request, meaning: This leverage is not offered.}
  - {code: 1038, name: PRICE_TOO_PRECISE, category: invalid_request, meaning: The price has too many decimals.}
  - {code: 1039, name: PRICE_OUTSIDE_LIMITS, category: invalid_request, meaning: "A buy is above the price band, or a sell below it."}
  - {code: 1040, name: INVALID_SIZE, category: invalid_request, meaning: The size is missing or under one contract.}
  - {code: 1041, name: ORDER_TOO_LARGE, category: invalid_request, meaning: The size is above the most for one order.}
  - {code: 1042, name: LONG_POSITION_LIMIT, category: invalid_request, meaning: "The long position, with its orders, would pass its limit."}
  - {code: 1043, name: SHORT_POSITION_LIMIT, category: invalid_request,
     meaning: "The short position, with its orders, would pass its limit."}
  - {code: 1044, name: PLATFORM_POSITION_LIMIT, category: invalid_request, meaning: The exchange-wide cap on positions was reached.}
  - {code: 1045, name: LEVERAGE_LOCKED_BY_ORDERS, category: invalid_request, meaning: Leverage cannot change while orders are open.}
  - {code: 1046, name: SERVICE_FAULT_OR_NO_POSITION, category: uncertain,
     meaning: "A service failed or, if the message says so, there is no position."}
  - {code: 1047, name: INSUFFICIENT_MARGIN, category: insufficient_funds, meaning: The free margin does not cover this.}
  - {code: 1048, name: INSUFFICIENT_POSITION, category: insufficient_funds, meaning: Less than this size is free to close.}
  - {code: 1049, name: MARKET_OPEN_UNSUPPORTED, category: invalid_request, meaning: A market order cannot open a position.}
  - {code: 1050, name: DUPLICATE_CLIENT_ORDER_ID, category: invalid_request, meaning: An earlier order has this client order id.}
  - {code: 1051, name: NOTHING_TO_CANCEL, category: order_not_found, meaning: No order is open to cancel.}
  - {code: 1052, name: BATCH_TOO_LARGE, category: invalid_request, meaning: The batch has too many items.}
  - {code: 1053, name: NO_PRICE_LIMITS, category: unavailable, meaning: The current price band is not available.}
  - {code: 1054, name: NO_LAST_PRICE, category: unavailable, meaning: The last price is not available.}
  - {code: 1055, name: PRICE_WOULD_EXHAUST_EQUITY, category: invalid_request, meaning: At this price the equity would turn negative.}
  - {code: 1056, name: SETTLEMENT_IN_PROGRESS, category: unavailable, meaning: Orders and cancels are refused during settlement.}
  - {code: 1057, name: TRADING_HALTED, category: unavailable, meaning: Orders are refused during a halt.}
  - {code: 1058, name: TRADING_SUSPENDED, category: unavailable, meaning: Orders are refused while the coin is suspended.}
  - {code: 1059, name: DELIVERY_IN_PROGRESS, category: unavailable, meaning: Orders and cancels are refused during delivery.}
  - {code: 1060, name: CONTRACT_NOT_TRADING, category: unavailable, meaning: The contract is not open for trading.}
  - {code: 1061, name: ORDER_DOES_NOT_EXIST, category: order_not_found, meaning: The order to act on is unknown.}
  - {code: 1062, name: CANCEL_IN_PROGRESS, category: other, meaning: The order is already being cancelled.}
  - {code: 1063, name: ORDER_ALREADY_FILLED, category: other, meaning: The order has already traded.}
  - {code: 1064, name: ORDER_KEY_CONFLICT, category: uncertain, meaning: The order's key clashed in the exchange's store.}
  - {code: 1065, name: CLIENT_ORDER_ID_NOT_INTEGER, category: invalid_request, meaning: The client order id must be a whole number.}
  - {code: 1066, name: MISSING_PARAMETER, category: invalid_request, meaning: A required parameter is empty.}
  - {code: 1067, name: INVALID_PARAMETER, category: invalid_request, meaning: The parameter named in the message is wrong.}
  - {code: 1068, name: EXPORT_FAILED, category: uncertain, meaning: The export could not be made.}
  - {code: 1069, name: INVALID_PRICE, category: invalid_request, meaning: The price is not accepted.}
  - {code: 1070, name: NOTHING_TO_EXPORT, category: other, meaning: There is no data for the export.}
  - {code: 1071, name: ORDER_ALREADY_CANCELLED, category: other, meaning: The order was cancelled before.}
  - {code: 1072, name: SELL_PRICE_TOO_HIGH, category: invalid_request, meaning: The sell price is above its ceiling.}
  - {code: 1073, name: POSITION_FAULT, category: uncertain, meaning: The exchange found the position in a faulty state.}
  - {code: 1074, name: ORDER_FAULT, category: uncertain, meaning: "Placing the order went wrong, with no reason given."}
  - {code: 1075, name: PRICE_WOULD_EXHAUST_MARGIN, category: invalid_request, meaning: At this price the margin ratio would turn negative.}
  - {code: 1076, name: ORDER_BOOK_EMPTY, category: unavailable, meaning: The book holds no orders.}
  - {code: 1077, name: CONTRACT_ASSETS_SETTLING, category: unavailable, meaning: This contract's funds cannot be read during settlement.}
  - {code: 1078, name: SOME_ASSETS_SETTLING, category: unavailable, meaning: Some contracts' funds cannot be read during settlement.}
  - {code: 1079, name: CONTRACT_POSITIONS_SETTLING, category: unavailable,
     meaning: This contract's positions cannot be read during settlement.}
  - {code: 1080, name: SOME_POSITIONS_SETTLING, category: unavailable, meaning: Some positions cannot be read during settlement.}
  - {code: 1081, name: TOO_MANY_TRIGGER_ORDERS, category: invalid_request, meaning: The contract has its maximum of trigger orders.}
  - {code: 1082, name: INVALID_TRIGGER_TYPE, category: invalid_request, meaning: The trigger type is wrong.}
  - {code: 1083, name: LIQUIDATION_IN_PROGRESS, category: unavailable, meaning: Orders are refused while the position is liquidated.}
  - {code: 1084, name: API_TEMPORARILY_DISABLED, category: rate_limited, meaning: API use is barred until the time in the message.}
  - {code: 1085, name: TRIGGER_ORDER_REFUSED, category: invalid_request, meaning: The trigger order was not accepted at this price.}
  - {code: 1086, name: OPENING_RESTRICTED, category: permission, meaning: This channel may not open positions in the contract.}
  - {code: 1087, name: CLOSING_RESTRICTED, category: permission, meaning: This channel may not close positions in the contract.}
  - {code: 1088, name: CANCELLING_RESTRICTED, category: permission, meaning: This channel may not cancel orders in the contract.}
  - {code: 1089, name: TRANSFERS_SUSPENDED, category: unavailable, meaning: The account's transfers are paused.}
  - {code: 1090, name: MARGIN_EXHAUSTED, category: insufficient_funds, meaning: The margin ratio allows no new order.}
  - {code: 1091, name: EQUITY_NEGATIVE, category: insufficient_funds, meaning: The account's equity is below zero.}
  - {code: 1092, name: FLASH_CLOSE_WOULD_EXHAUST_EQUITY, category: invalid_request,
     meaning: The flash close's price would make equity negative.}
  - {code: 1093, name: FLASH_CLOSE_WOULD_EXHAUST_MARGIN, category: invalid_request,
     meaning: The flash close's price would make the margin ratio negative.}
  - {code: 1094, name: MISSING_LEVERAGE, category: invalid_request, meaning: A leverage must be given.}
  - {code: 1095, name: LEVERAGE_LOCKED_WHILE_CLOSED, category: unavailable,
     meaning: Leverage cannot change while the contract is not trading.}
  - {code: 1096, name: TRIAL_BONUS_OPENS_ONLY, category: invalid_request,
     meaning: "At this share of the balance, the bonus can only open positions."}
  - {code: 1097, name: ORDERS_FROZEN_BY_ADL, category: unavailable, meaning: Auto-deleveraging has frozen the account's orders.}
  - {code: 1098, name: TRANSFERS_FROZEN_BY_ADL, category: unavailable, meaning: Auto-deleveraging has frozen the account's transfers.}
  - {code: 1099, name: TRANSFERS_RESTRICTED, category: unavailable, meaning: The account's transfers are barred for now.}
  - {code: 10921, name: ORDER_WOULD_EXHAUST_EQUITY, category: invalid_request, meaning: The order would make equity negative.}
  - {code: 10931, name: ORDER_WOULD_EXHAUST_MARGIN, category: invalid_request, meaning: The order would make the margin ratio negative.}
  # Permissions.
  - {code: 1100, name: OPENING_FORBIDDEN, category: permission, meaning: The user may not open positions.}
  - {code: 1101, name: CLOSING_FORBIDDEN, category: permission, meaning: The user may not close positions.}
  - {code: 1102, name: TRANSFER_IN_FORBIDDEN, category: permission, meaning: The user may not move funds in.}
  - {code: 1103, name: TRANSFER_OUT_FORBIDDEN, category: permission, meaning: The user may not move funds out.}
  - {code: 1104, name: TRADING_FORBIDDEN, category: permission, meaning: A restriction bars all trading.}
  - {code: 1105, name: CLOSE_ONLY, category: permission, meaning: A restriction allows only closing.}
  - {code: 1106, name: TRANSFER_DURING_SETTLEMENT, category: unavailable,
     meaning: Transfers wait for settlement. One table gives this as close-only.}
  - {code: 1108, name: INTERNAL_CALL_FAILED, category: uncertain, meaning: A call between the exchange's services failed.}
  - {code: 1109, name: SUB_ACCOUNT_OPENING_FORBIDDEN, category: permission, meaning: The sub-account may not open positions.}
  - {code: 1110, name: SUB_ACCOUNT_CLOSING_FORBIDDEN, category: permission, meaning: The sub-account may not close positions.}
  - {code: 1111, name: SUB_ACCOUNT_TRANSFER_IN_FORBIDDEN, category: permission, meaning: The sub-account may not move funds in.}
  - {code: 1112, name: SUB_ACCOUNT_TRANSFER_OUT_FORBIDDEN, category: permission, meaning: The sub-account may not move funds out.}
  - {code: 1113, name: SUB_ACCOUNT_TRADING_FORBIDDEN, category: permission, meaning: The main account has not let it trade.}
  - {code: 1114, name: SUB_ACCOUNT_TRANSFER_FORBIDDEN, category: permission, meaning: The main account has not let it transfer.}
  - {code: 1115, name: SUB_ACCOUNT_ACCESS_FORBIDDEN, category: permission, meaning: The caller may not use this sub-account.}
  # Signing up, and the account's standing.
  - {code: 1200, name: LOGIN_FAILED, category: authentication, meaning: Logging in did not succeed.}
  - {code: 1205, name: NO_PERMISSION, category: permission, meaning: The user may not make this call.}
  - {code: 1206, name: HIGH_LEVERAGE_FORBIDDEN, category: permission, meaning: High leverage is withheld from this user.}
  - {code: 1220, name: FUTURES_NOT_ACTIVATED, category: permission, meaning: The call needs futures trading turned on.}
  - {code: 1221, name: SPOT_BALANCE_TOO_LOW, category: permission, meaning: The spot account holds too little to turn on futures.}
  - {code: 1222, name: ACCOUNT_TOO_NEW, category: permission, meaning: The account is too young to turn on futures.}
  - {code: 1223, name: VIP_LEVEL_TOO_LOW, category: permission, meaning: The VIP level is too low to turn on futures.}
  - {code: 1224, name: REGION_NOT_ELIGIBLE, category: permission, meaning: Futures cannot be turned on in the user's region.}
  - {code: 1225, name: ACTIVATION_FAILED, category: uncertain, meaning: "Turning on futures failed, with no reason given."}
  - {code: 1226, name: DUPLICATE_ACCOUNT, category: invalid_request, meaning: The account exists already.}
  - {code: 1227, name: MAIN_ACCOUNT_REQUIRED, category: permission, meaning: A sub-account cannot do this.}
  - {code: 1228, name: ACTIVATION_REQUIRED, category: permission, meaning: Futures trading must be turned on first.}
  - {code: 1229, name: AGREEMENT_ALREADY_ACCEPTED, category: invalid_request, meaning: The terms were accepted before.}
  - {code: 1230, name: RISK_CHECK_REQUIRED, category: permission, meaning: The risk assessment is incomplete.}
  - {code: 1231, name: IDENTITY_CHECK_REQUIRED, category: permission, meaning: The identity check is incomplete.}
  - {code: 1232, name: INVALID_IMAGE, category: invalid_request, meaning: The picture has the wrong format or size.}
  - {code: 1233, name: HIGH_LEVERAGE_NOT_ENABLED, category: permission, meaning: The main account must accept the high-leverage terms.}
  - {code: 1234, name: TOO_MANY_OPENING_ORDERS, category: invalid_request, meaning: The contract has its maximum of orders that open.}
  - {code: 1235, name: TOO_MANY_CLOSING_ORDERS, category: invalid_request, meaning: The contract has its maximum of orders that close.}
  - {code: 1250, name: HT_TOKEN_LOOKUP_FAILED, category: uncertain, meaning: The exchange could not fetch the HT token.}
  - {code: 1251, name: BTC_ASSETS_LOOKUP_FAILED, category: uncertain, meaning: The exchange could not read the BTC holdings.}
  - {code: 1252, name: SPOT_ASSETS_LOOKUP_FAILED, category: uncertain, meaning: The exchange could not read the spot balance.}
  - {code: 1253, name: SIGNATURE_CHECK_FAILED, category: authentication, meaning: The signature could not be verified.}
  - {code: 1254, name: SUB_ACCOUNT_ACTIVATION_FORBIDDEN, category: permission, meaning: Only the main account can turn on its futures.}
  # Transfers.
  - {code: 1300, name: TRANSFER_FAILED, category: uncertain, meaning: "The transfer failed, with no reason given."}
  - {code: 1301, name: INSUFFICIENT_TRANSFERABLE, category: insufficient_funds, meaning: Less than this amount is free to move.}
  - {code: 1302, name: TRANSFER_SYSTEM_ERROR, category: uncertain, meaning: The server failed during the transfer.}
  - {code: 1303, name: TRANSFER_OUT_TOO_SMALL, category: invalid_request, meaning: The amount is under the least for one transfer out.}
  - {code: 1304, name: TRANSFER_OUT_TOO_LARGE, category: invalid_request, meaning: The amount is over the most for one transfer out.}
  - {code: 1305, name: TRANSFER_IN_TOO_SMALL, category: invalid_request, meaning: The amount is under the least for one transfer in.}
  - {code: 1306, name: TRANSFER_IN_TOO_LARGE, category: invalid_request, meaning: The amount is over the most for one transfer in.}
  - {code: 1307, name: DAILY_OUT_LIMIT, category: invalid_request, meaning: The user's transfers out have reached the day's cap.}
  - {code: 1308, name: DAILY_IN_LIMIT, category: invalid_request, meaning: The user's transfers in have reached the day's cap.}
  - {code: 1309, name: DAILY_NET_OUT_LIMIT, category: invalid_request, meaning: The user's net outflow has reached the day's cap.}
  - {code: 1310, name: DAILY_NET_IN_LIMIT, category: invalid_request, meaning: The user's net inflow has reached the day's cap.}
  - {code: 1311, name: PLATFORM_DAILY_OUT_LIMIT, category: unavailable, meaning: All users' transfers out have reached the day's cap.}
  - {code: 1312, name: PLATFORM_DAILY_IN_LIMIT, category: unavailable, meaning: All users' transfers in have reached the day's cap.}
  - {code: 1313, name: PLATFORM_DAILY_NET_OUT_LIMIT, category: unavailable, meaning: All users' net outflow has reached the day's cap.}
  - {code: 1314, name: PLATFORM_DAILY_NET_IN_LIMIT, category: unavailable, meaning: All users' net inflow has reached the day's cap.}
  - {code: 1315, name: INVALID_TRANSFER_TYPE, category: invalid_request, meaning: There is no such kind of transfer.}
  - {code: 1316, name: TRANSFER_FREEZE_FAILED, category: uncertain, meaning: The step that holds the funds failed.}
  - {code: 1317, name: TRANSFER_UNFREEZE_FAILED, category: uncertain, meaning: The step that releases the funds failed.}
  - {code: 1318, name: TRANSFER_CONFIRM_FAILED, category: uncertain, meaning: The step that confirms the transfer failed.}
  - {code: 1319, name: TRANSFERABLE_LOOKUP_FAILED, category: uncertain, meaning: The exchange could not work out what is free to move.}
  - {code: 1320, name: TRANSFER_WHILE_NOT_TRADING, category: unavailable, meaning: Funds cannot move while the contract is not trading.}
  - {code: 1321, name: TRANSFER_FAILED_FOR_NOW, category: uncertain, meaning: "The transfer failed for a passing, unstated reason."}
  - {code: 1322, name: TRANSFER_AMOUNT_NOT_POSITIVE, category: invalid_request, meaning: The amount must be above zero.}
  - {code: 1323, name: TRANSFER_SERVICE_FAULT, category: uncertain, meaning: A service failed during the transfer.}
  - {code: 1325, name: TRADING_UNIT_UPDATE_FAILED, category: uncertain, meaning: The trading unit could not be saved.}
  - {code: 1326, name: TRADING_UNIT_LOOKUP_FAILED, category: uncertain, meaning: The trading unit could not be read.}
  - {code: 1327, name: TRANSFER_FORBIDDEN_1327, category: permission, meaning: The user may not transfer. HTX words 1327 to 1330 alike.}
  - {code: 1328, name: TRANSFER_FORBIDDEN_1328, category: permission, meaning: The user may not transfer. HTX words 1327 to 1330 alike.}
  - {code: 1329, name: TRANSFER_FORBIDDEN_1329, category: permission, meaning: The user may not transfer. HTX words 1327 to 1330 alike.}
  - {code: 1330, name: TRANSFER_FORBIDDEN_1330, category: permission, meaning: The user may not transfer. HTX words 1327 to 1330 alike.}
  - {code: 1331, name: TRANSFER_TOO_PRECISE, category: invalid_request, meaning: The amount has more than eight decimals.}
  # Settings, alerts and margin modes.
  - {code: 1332, name: SWAP_NOT_FOUND, category: invalid_request, meaning: There is no such perpetual contract.}
  - {code: 1333, name: MAKER_TAKER_CONSENT_FAILED, category: uncertain, meaning: The Maker & Taker terms could not be accepted.}
  - {code: 1334, name: MAKER_TAKER_CONSENT_LOOKUP_FAILED, category: uncertain,
     meaning: Consent to the Maker & Taker terms could not be read.}
  - {code: 1335, name: MAKER_TAKER_PROMPT_LOOKUP_FAILED, category: uncertain, meaning: The confirmation setting could not be read.}
  - {code: 1336, name: MAKER_TAKER_PROMPT_UPDATE_FAILED, category: uncertain, meaning: The confirmation setting could not be saved.}
  - {code: 1337, name: MAKER_TAKER_SETTINGS_LOOKUP_FAILED, category: uncertain, meaning: The Maker & Taker settings could not be read.}
  - {code: 1338, name: MAKER_TAKER_SETTINGS_UPDATE_FAILED, category: uncertain, meaning: The Maker & Taker settings could not be saved.}
  - {code: 1339, name: NICKNAME_NOT_ALLOWED, category: invalid_request, meaning: The nickname has a banned word.}
  - {code: 1340, name: NICKNAME_TAKEN, category: invalid_request, meaning: Another user has this nickname.}
  - {code: 1341, name: ENROLMENT_CLOSED, category: invalid_request, meaning: It is too late to sign up.}
  - {code: 1342, name: SUB_ACCOUNT_NICKNAME, category: invalid_request, meaning: A sub-account cannot have a nickname.}
  - {code: 1343, name: INVALID_INDICATOR, category: invalid_request, meaning: The alert's indicator is wrong.}
  - {code: 1344, name: TOO_MANY_ALERT_CONTRACTS, category: invalid_request, meaning: No more contracts can have alerts.}
  - {code: 1345, name: TOO_MANY_ALERTS, category: invalid_request, meaning: The contract has its maximum of alerts.}
  - {code: 1346, name: DUPLICATE_INDICATOR, category: invalid_request, meaning: This indicator is set already.}
  - {code: 1347, name: INCORRECT_PARAMETER, category: invalid_request, meaning: The parameter named in the message needs changing.}
  - {code: 1348, name: CROSS_MARGIN_UNSUPPORTED, category: invalid_request, meaning: The contract has no cross margin.}
  - {code: 1349, name: LEVERAGE_MISMATCH, category: invalid_request, meaning: The order's leverage is not that of the position.}
  - {code: 1350, name: PRODUCT_NOT_IN_REGION, category: permission, meaning: The product is not offered in the user's region.}
  # Take-profit, stop-loss, trailing and grid orders.
  - {code: 1401, name: STRIKE_PRICE_OR_REGION, category: invalid_request,
     meaning: "The price is not below the strike, or the user's region is barred."}
  - {code: 1403, name: TOO_MANY_TPSL_ORDERS, category: invalid_request,
     meaning: The contract has its maximum of take-profits and stop-losses.}
  - {code: 1404, name: TPSL_NEEDS_OPENING_ORDER, category: invalid_request,
     meaning: Only an order that opens can carry a take-profit or stop-loss.}
  - {code: 1405, name: INVALID_TAKE_PROFIT_PRICE, category: invalid_request,
     meaning: The take-profit price is past the bound in the message.}
  - {code: 1406, name: NO_DRAWS_LEFT, category: other, meaning: The user has no prize draws left.}
  - {code: 1407, name: INVALID_STOP_LOSS_PRICE, category: invalid_request, meaning: The stop-loss price is past the bound in the message.}
  - {code: 1408, name: TPSL_NOT_ACTIVE, category: invalid_request,
     meaning: A take-profit or stop-loss cannot be cancelled before it is live.}
  - {code: 1409, name: TPSL_FORBIDDEN, category: permission, meaning: The user may not place take-profits or stop-losses.}
  - {code: 1410, name: TOO_MANY_SUB_ACCOUNTS_IN_BATCH, category: invalid_request, meaning: The call names too many sub-accounts.}
  - {code: 1411, name: ORDERS_SETTLING, category: unavailable, meaning: Orders cannot be read during settlement.}
  - {code: 1412, name: VALUE_TOO_PRECISE, category: invalid_request, meaning: The price named in the message has too many decimals.}
  - {code: 1413, name: TRAILING_STOP_FORBIDDEN, category: permission, meaning: The user may not place trailing stops.}
  - {code: 1414, name: GRID_NOT_ACTIVATED, category: permission, meaning: The main account must accept the grid-trading terms.}
  - {code: 1415, name: GRID_STOP_INSIDE_RANGE, category: invalid_request, meaning: A grid's stop prices must lie outside its range.}
  - {code: 1416, name: GRID_DURATION_TOO_LONG, category: invalid_request, meaning: The grid would run for longer than allowed.}
  - {code: 1417, name: INVALID_GRID_COUNT, category: invalid_request, meaning: The number of grid levels is out of range.}
  - {code: 1418, name: TOO_MANY_GRIDS, category: invalid_request, meaning: No more grids can run at once.}
  - {code: 1419, name: INVALID_GRID_MARGIN, category: invalid_request,
     meaning: The starting margin is out of range. One table repeats 1418 here.}
  - {code: 1420, name: GRID_FORBIDDEN, category: permission, meaning: The user may not run grids.}
  - {code: 1421, name: CONTRACT_IN_USE, category: invalid_request, meaning: The contract's orders and positions must be cleared first.}
  - {code: 1422, name: GRID_UNPROFITABLE, category: invalid_request, meaning: Each level of the grid would lose money.}
  - {code: 1423, name: INVALID_GRID_RANGE, category: invalid_request, meaning: The grid's top and bottom prices are not accepted.}
  - {code: 1424, name: GRID_ALREADY_ENDED, category: invalid_request, meaning: A grid that has ended cannot be changed or stopped.}
  - {code: 1425, name: INVALID_CALLBACK_RATE, category: invalid_request, meaning: The trailing stop's callback rate is out of range.}
  - {code: 1426, name: INVALID_ACTIVATION_PRICE, category: invalid_request,
     meaning: The activation price is on the wrong side of the last price.}
  - {code: 1427, name: TOO_MANY_TRAILING_STOPS, category: invalid_request, meaning: The contract has its maximum of trailing stops.}
  - {code: 1428, name: COUPON_LIMIT, category: invalid_request, meaning: A user gets one coupon for each type of contract.}
  - {code: 1429, name: COUPON_ALREADY_CLAIMED, category: invalid_request, meaning: The coupon was claimed before.}
  - {code: 1430, name: INVALID_COUPON, category: invalid_request, meaning: The coupon is void or has lapsed.}
  - {code: 1431, name: MAINTENANCE, category: unavailable, meaning: The exchange is down until the time in the message.}
  - {code: 1432, name: GRID_STARTING_OR_ENDING, category: unavailable, meaning: Orders are refused while a grid starts or stops.}
  - {code: 1433, name: GRID_ENDED_BY_ORDER, category: other, meaning: An order or cancel made by hand stopped the grid.}
  - {code: 1434, name: GRID_MARGIN_TOO_SMALL, category: invalid_request, meaning: The margin leaves each level under the smallest order.}
  - {code: 1435, name: GRID_ENDED_BY_USER, category: other, meaning: The user stopped the grid.}
  - {code: 1436, name: GRID_EXPIRED, category: other, meaning: The grid ran out of time.}
  - {code: 1437, name: GRID_ENDED_BY_SYSTEM, category: other, meaning: The exchange stopped the grid after a fault.}
  - {code: 1438, name: GRID_ENDED_BY_CONDITION, category: other, meaning: The grid met its condition for stopping.}
  - {code: 1439, name: GRID_ENDED_BY_LIQUIDATION, category: other, meaning: A liquidation stopped the grid.}
  - {code: 1440, name: CANCEL_FAILED, category: uncertain, meaning: "Cancelling in this contract failed, with no reason given."}
  - {code: 1441, name: GRID_TRIGGER_OUT_OF_RANGE, category: invalid_request, meaning: The trigger must lie between the grid's stop prices.}
  - {code: 1442, name: GRID_DURATION_TOO_SHORT, category: invalid_request,
     meaning: The duration must exceed the time run so far by a minute.}
  - {code: 1443, name: GRID_ENDED_BY_DELIVERY, category: other, meaning: The contract's delivery stopped the grid.}
  # Limits and risk control.
  - {code: 1450, name: LEVERAGE_ABOVE_RISK_LEVEL, category: permission, meaning: The user's risk level does not allow this leverage.}
  - {code: 1451, name: LEVERAGE_ABOVE_MAIN_RISK_LEVEL, category: permission,
     meaning: "The risk level, shown on the main account, bars this leverage."}
  - {code: 1452, name: TOO_MANY_GRID_ORDERS, category: invalid_request, meaning: The cap on grid orders was reached.}
  - {code: 1453, name: TOO_MANY_TRIGGER_ORDERS_OVERALL, category: invalid_request,
     meaning: The cap on all of a user's trigger orders was reached.}
  - {code: 1454, name: TOO_MANY_TPSL_ORDERS_OVERALL, category: invalid_request,
     meaning: The cap on all take-profits and stop-losses was reached.}
  - {code: 1455, name: TOO_MANY_TRAILING_STOPS_OVERALL, category: invalid_request,
     meaning: The cap on all of a user's trailing stops was reached.}
  - {code: 1457, name: NOT_ELIGIBLE_FOR_EVENT, category: permission, meaning: The event's rules exclude this user.}
  - {code: 1458, name: TOO_MANY_QUERIES, category: rate_limited, meaning: The allowance of look-ups is spent.}
  - {code: 1460, name: TRANSFER_IN_UNAVAILABLE, category: unavailable, meaning: The contract is out of service and takes no funds.}
  - {code: 1461, name: LONG_EXPOSURE_LIMIT, category: invalid_request, meaning: Longs and their orders would pass the limit in the message.}
  - {code: 1462, name: SHORT_EXPOSURE_LIMIT, category: invalid_request,
     meaning: Shorts and their orders would pass the limit in the message.}
  - {code: 1463, name: POSITION_TOO_LARGE_FOR_LEVERAGE, category: invalid_request,
     meaning: The position is over the limit at the new leverage.}
  - {code: 1464, name: TOO_MANY_FUTURES_OPENING_ORDERS, category: invalid_request,
     meaning: "The cap on opening orders, over all expiries, was reached."}
  - {code: 1465, name: TOO_MANY_FUTURES_CLOSING_ORDERS, category: invalid_request,
     meaning: "The cap on closing orders, over all expiries, was reached."}
  - {code: 1466, name: VOLUME_ON_MAIN_ACCOUNT, category: permission, meaning: A sub-account's volume is shown only on the main account.}
  - {code: 1467, name: UNSPECIFIED_FAILURE, category: uncertain, meaning: A failure that only its message explains.}
  - {code: 1468, name: TOO_MANY_FUTURES_TPSL_ORDERS, category: invalid_request,
     meaning: "Take-profits and stop-losses, over all expiries, are at their cap."}
  - {code: 1469, name: TOO_MANY_FUTURES_TRIGGER_ORDERS, category: invalid_request,
     meaning: "Trigger orders, over all expiries, are at their cap."}
  - {code: 1470, name: TOO_MANY_FUTURES_TRAILING_STOPS, category: invalid_request,
     meaning: "Trailing stops, over all expiries, are at their cap."}
  - {code: 1471, name: TRIAL_VOUCHER_SPENT, category: invalid_request, meaning: The trial voucher was used or has lapsed.}
  - {code: 1472, name: TRIAL_VOUCHER_WITHDRAWN, category: invalid_request, meaning: The trial voucher can no longer be used.}
  - {code: 1480, name: BLOCKED_BY_RISK_CONTROL, category: permission, meaning: The user's activity tripped a risk rule.}
  - {code: 1481, name: SOME_SUB_ACCOUNTS_NOT_OPENED, category: uncertain,
     meaning: "Some sub-accounts were not opened, though others may have been."}
  - {code: 1482, name: SUB_ACCOUNT_NOT_FOUND, category: invalid_request, meaning: There is no such sub-account.}
  - {code: 1483, name: NOTHING_TO_CLAIM, category: other, meaning: Too little is left to claim.}
  # Position modes and reduce-only orders.
  - {code: 1484, name: REVERSE_BLOCKED_BY_REDUCE_ONLY, category: invalid_request,
     meaning: The reversing order conflicts with a reduce-only order.}
  - {code: 1485, name: ONE_WAY_GRID_UNSUPPORTED, category: invalid_request, meaning: Grids do not work in one-way mode.}
  - {code: 1486, name: ONE_WAY_UNAVAILABLE, category: unavailable, meaning: One-way mode is paused.}
  - {code: 1487, name: ONE_WAY_FORBIDDEN, category: permission, meaning: The user may not use one-way mode.}
  - {code: 1488, name: ONE_WAY_OPENING_UNAVAILABLE, category: unavailable, meaning: Opening is paused in one-way mode.}
  - {code: 1489, name: ONE_WAY_CLOSING_UNAVAILABLE, category: unavailable, meaning: Closing is paused in one-way mode.}
  - {code: 1490, name: REVERSE_TOO_LARGE, category: invalid_request, meaning: The part that opens after the close is over the limit.}
  - {code: 1491, name: INVALID_REDUCE_ONLY, category: invalid_request, meaning: The reduce-only parameter is wrong.}
  - {code: 1492, name: REDUCE_ONLY_TOO_LARGE, category: invalid_request,
     meaning: The reduce-only order is larger than what is free to close.}
  - {code: 1493, name: MODE_LOCKED_BY_ORDERS, category: invalid_request, meaning: The position mode cannot change while orders are open.}
  - {code: 1494, name: MODE_LOCKED_BY_POSITIONS, category: invalid_request,
     meaning: The position mode cannot change while positions are held.}
  - {code: 1495, name: MODE_LOCKED_BY_GRID, category: invalid_request, meaning: The position mode cannot change while a grid has orders.}
  - {code: 1496, name: MODE_LOCKED_WHILE_CLOSED, category: unavailable,
     meaning: The position mode cannot change while the contract is not trading.}
  - {code: 1497, name: INVALID_POSITION_MODE, category: invalid_request, meaning: There is no such position mode.}
  - {code: 1498, name: INVALID_MARGIN_ACCOUNT, category: invalid_request, meaning: The margin account is wrong.}
  - {code: 1499, name: ACCOUNT_IN_HEDGE_MODE, category: invalid_request, meaning: A one-way order was sent to an account in hedge mode.}
  - {code: 1500, name: ACCOUNT_IN_ONE_WAY_MODE, category: invalid_request,
     meaning: A hedge-mode order was sent to an account in one-way mode.}
  - {code: 1502, name: ONE_WAY_MARKET_UNSUPPORTED, category: invalid_request, meaning: One-way mode takes no market orders.}
  # Copy trading, TWAP orders and account types.
  - {code: 1503, name: LEAD_TRADER_NEEDS_HEDGE_MODE, category: invalid_request, meaning: A lead trader must use hedge mode.}
  - {code: 1504, name: LEAD_TRADER_LEVERAGE_LOCKED, category: invalid_request,
     meaning: Leverage cannot change while the user is a lead trader.}
  - {code: 1505, name: LEAD_TRADER_PAIR_FORBIDDEN, category: permission, meaning: A lead trader may trade only the pairs in the message.}
  - {code: 1506, name: COPY_TRADING_LEVERAGE_LOCKED, category: invalid_request, meaning: Leverage cannot change during copy trading.}
  - {code: 1507, name: COPY_TRADING_NEEDS_HEDGE_MODE, category: invalid_request, meaning: Copy trading works only in hedge mode.}
  - {code: 1508, name: COPY_TRADING_ACTIVE, category: permission, meaning: The user must stop copying before trading.}
  - {code: 1510, name: ACCOUNT_TYPE_UNSUPPORTED, category: permission, meaning: A unified account must switch type to use the API.}
  - {code: 1511, name: STOP_LOSS_NEAR_LIQUIDATION, category: invalid_request, meaning: The stop-loss is too close to the liquidation price.}
  - {code: 1600, name: LEAD_TRADER_NEEDS_CROSS_MARGIN, category: invalid_request, meaning: A lead trader must use cross margin.}
  - {code: 1700, name: TWAP_SUSPENDED, category: unavailable, meaning: TWAP orders are paused.}
  - {code: 1701, name: TWAP_SLICE_TOO_LARGE, category: invalid_request, meaning: One slice is larger than the whole order.}
  - {code: 1702, name: TOO_MANY_TWAP_ORDERS, category: invalid_request, meaning: No more TWAP orders can be placed.}
  - {code: 1703, name: TWAP_ORDER_LIMIT, category: invalid_request, meaning: No more TWAP orders can be placed. HTX words this as 1702.}
  - {code: 1704, name: INVALID_TWAP_DISTANCE, category: invalid_request, meaning: The distance from the market price is out of range.}
  - {code: 1705, name: INVALID_TWAP_INTERVAL, category: invalid_request, meaning: The time between slices is out of range.}
  - {code: 1900, name: COMBINED_ERRORS, category: uncertain, meaning: Two failures that only the message explains.}
  - {code: 2001, name: TRIAL_BONUS_NEEDS_CROSS_MARGIN, category: invalid_request, meaning: The trial bonus cannot back an isolated trade.}
  - {code: 2011, name: ISOLATED_POSITION_OPEN, category: invalid_request, meaning: An isolated position must be closed first.}
  - {code: 2012, name: ISOLATED_ORDER_OPEN, category: invalid_request, meaning: An isolated order must be cancelled first.}
  - {code: 2013, name: ISOLATED_POSITION_AND_ORDER_OPEN, category: invalid_request,
     meaning: Isolated positions and orders must be cleared first.}
  - {code: 2014, name: ISOLATED_ASSETS_REMAIN, category: invalid_request, meaning: Isolated funds must move to the cross account first.}
  - {code: 2100, name: ONE_WAY_MARKET_TPSL_UNSUPPORTED, category: invalid_request,
     meaning: One-way mode takes no market take-profit or stop-loss.}
  - {code: 4000, name: UNIFIED_HAS_ONE_ACCOUNT, category: invalid_request, meaning: A unified account has a single USDT balance.}
  - {code: 4001, name: UNIFIED_NEEDS_NO_TRANSFER, category: invalid_request,
     meaning: A unified account has no balances to move funds between.}
  - {code: 4002, name: UNIFIED_USE_OTHER_CALL_4002, category: invalid_request, meaning: A unified account must use the call in the message.}
  - {code: 4003, name: UNIFIED_USE_OTHER_CALL_4003, category: invalid_request, meaning: A unified account must use the call in the message.}
  - {code: 4004, name: UNIFIED_USE_OTHER_CALL_4004, category: invalid_request, meaning: A unified account must use the call in the message.}
  - {code: 4005, name: UNIFIED_USE_OTHER_CALL_4005, category: invalid_request, meaning: A unified account must use the call in the message.}
  - {code: 4006, name: MARGIN_NEEDS_POSITION, category: invalid_request, meaning: There is no position whose margin could change.}
  - {code: 4007, name: UNIFIED_ACCOUNT_REQUIRED, category: invalid_request, meaning: Only a unified account can make this call.}
  - {code: 4009, name: FEATURE_SUSPENDED, category: unavailable, meaning: This feature is paused.}
  - {code: 4010, name: HT_FEES_NOT_ENABLED, category: invalid_request, meaning: Paying fees in HT is not turned on.}
  - {code: 4011, name: SIZE_NOT_ACCEPTED, category: invalid_request, meaning: "The call closes all that it can, and takes no size."}
  # Authentication.
  - {code: 12001, name: BAD_TIMESTAMP, category: clock, meaning: The timestamp is malformed or too far from the server's clock.}
  - {code: 12002, name: BAD_SIGNATURE_VERSION, category: authentication, meaning: The signature version is wrong.}
  - {code: 12003, name: BAD_SIGNATURE_METHOD, category: authentication, meaning: The signature method is wrong.}
  - {code: 12004, name: KEY_EXPIRED, category: authentication, meaning: The key has lapsed. One table repeats 12003 here.}
  - {code: 12005, name: IP_NOT_ALLOWED, category: permission, meaning: The key may not be used from this address.}
  - {code: 12006, name: MISSING_TIMESTAMP, category: authentication, meaning: The request has no timestamp.}
  - {code: 12007, name: BAD_PUBLIC_KEY, category: authentication, meaning: The public key is wrong.}
  - {code: 12008, name: BAD_SIGNATURE, category: authentication, meaning: The signature does not match.}
  - {code: 12009, name: USER_LOCKED_OR_UNKNOWN, category: authentication, meaning: "The key's user is locked, or there is none."}
  # Compliance.
  - {code: 50001, name: REGION_LIABILITY_NOTICE, category: permission, meaning: Local law puts further use at the user's own risk.}
  - {code: 50002, name: SERVICE_NOT_IN_REGION, category: permission, meaning: Local law bars the service.}
  - {code: 50003, name: RISK_NOTICE, category: permission, meaning: A warning about the risks of futures.}
  - {code: 50004, name: REGION_LIABILITY_REMINDER, category: permission, meaning: Use is at the user's own risk. HTX words this as 50001.}
  - {code: 50101, name: RISK_REMINDER, category: permission, meaning: A warning about the risks of futures. HTX words this as 50003.}
  - {code: 50102, name: KYC_REQUIRED, category: permission, meaning: The user must prove their identity before trading.}
  - {code: 50103, name: SUB_ACCOUNT_TRANSFER_UNAVAILABLE, category: permission,
     meaning: Funds cannot move between this sub-account and its main one.}

messages:
  # 403 stands for every refusal at the gate, and only its message tells them apart.
  - {code: 403, category: clock, contains: [invalid submission time, 无效的提交时间]}
  - code: 403
    category: permission
    contains: [IP address, ip地址, permission, 权限]

  # Codes to which HTX's tables give two meanings.
  - {code: 1046, category: invalid_request, contains: position for this contract does not exist}
  - {code: 1106, category: permission, contains: only close}
  - {code: 1401, category: permission, contains: country or region}

  # The contract tables lack 500, which the transfer's table gives as a system error.
  - {code: 500, category: uncertain}

  # Text codes, which market data and the spot host send, and numbers that no table lists.
  # What leaves a write's result open comes first.
  - category: uncertain
    contains: [timeout, timed out, time out, busy, system error, system-error, internal error,
               internal-error, server error, abnormal service, no response, unknown error, 超时, 繁忙,
               系统错误, 系统异常, 服务异常]
  - {category: clock, contains: [invalid submission time, 无效的提交时间]}
  - {category: permission, contains: [IP address, ip地址, no permission, 没有权限]}
  - category: authentication
    contains: [api-signature-not-valid, api-signature-check-failed, signature not valid, login-required,
               incorrect access key, verification failure]
  - category: rate_limited
    contains: [too-many-requests, too many requests, exceed-frequency-limit, request limit]
  - {category: unavailable, contains: [maintenance, maintain]}
  - category: invalid_request
    contains: [invalid-parameter, bad-request, bad-argument, validation-format-error,
               validation-constraints-required, invalid symbol]
  # Last, as a definite refusal can end with the same advice.
  - {category: uncertain, contains: [try again later, 稍后再试, 稍后重试]}

tables:
  transfer:
    class: TransferErrorCode
    codes:
      # The spot host's own.
      - {code: 200, name: SUCCESS, category: other, meaning: The transfer was made. This is never raised.}
      - {code: 403, name: ACCESS_DENIED, category: authentication, meaning: "The key, signature, timestamp or address was refused."}
      - {code: 404, name: RESOURCE_NOT_FOUND, category: invalid_request, meaning: Nothing is at this path.}
      - {code: 429, name: TOO_MANY_REQUESTS, category: rate_limited, meaning: The rate limit was passed.}
      - {code: 500, name: SYSTEM_ERROR, category: uncertain, meaning: The server failed while handling the call.}
      - {code: 501, name: INVALID_REQUEST, category: invalid_request, meaning: The request is malformed.}
      - {code: 502, name: INVALID_PARAMETER, category: invalid_request, meaning: A parameter is wrong.}
      - {code: 504, name: MISSING_PARAMETER, category: invalid_request, meaning: A required parameter is absent.}
      - {code: 512, name: ANONYMOUS_REQUEST, category: authentication, meaning: The call must be signed.}
      - {code: 513, name: BAD_SIGNATURE, category: authentication, meaning: The signature does not match.}
      - {code: 10000, name: CURRENCY_NOT_FOUND, category: invalid_request, meaning: There is no such coin.}
      - {code: 10001, name: SAME_ACCOUNT_TYPE, category: invalid_request, meaning: Both ends are in the same product.}
      - {code: 10002, name: TRANSFER_UNSUPPORTED, category: invalid_request, meaning: Funds cannot move between these products.}
      - {code: 10003, name: REFUSED_BY_SOURCE, category: other, meaning: The sending side's check refused the transfer.}
      - {code: 10004, name: REFUSED_BY_DESTINATION, category: other, meaning: The receiving side's check refused the transfer.}
      - {code: 10005, name: RECONCILIATION_FAILED, category: uncertain, meaning: The user's books did not balance when checked.}
      - {code: 10006, name: SYSTEM_ACCOUNT_CHECK_FAILED, category: uncertain, meaning: A check of the exchange's own account failed.}
      - {code: 10008, name: BLACKLISTED, category: permission, meaning: The user is on a block list.}
      - {code: 10009, name: DEPOSIT_NOT_FINAL, category: permission, meaning: Transfers wait until all deposits are final.}
      - {code: 10010, name: USER_LOCKED, category: permission, meaning: The user is locked.}
      - {code: 10011, name: SECURITY_RECENTLY_CHANGED, category: permission, meaning: Security settings changed in the last 24 hours.}
      - {code: 20001, name: FACE_CHECK_REQUIRED, category: permission, meaning: The OTC face check must be passed first.}
      # From the futures side. 1010 and 1030 differ from the contract codes of the same number.
      - {code: 1010, name: USER_NOT_FOUND, category: uncertain,
         meaning: "No such user, by the Chinese text; a service fault, by the English."}
      - {code: 1012, name: ACCOUNT_NOT_FOUND, category: uncertain,
         meaning: "No such account, by the Chinese text; a service fault, by the English."}
      - {code: 1013, name: SYMBOL_NOT_FOUND, category: invalid_request, meaning: No contract has this symbol.}
      - {code: 1018, name: MAIN_ACCOUNT_NOT_FOUND, category: permission, meaning: There is no such main account.}
      - {code: 1030, name: SERVICE_FAULT, category: uncertain, meaning: A service behind the API failed.}
      - {code: 1089, name: TRANSFERS_SUSPENDED, category: unavailable, meaning: The account's transfers are paused.}
      - {code: 1102, name: TRANSFER_IN_FORBIDDEN, category: permission, meaning: The user may not move funds in.}
      - {code: 1103, name: TRANSFER_OUT_FORBIDDEN, category: permission, meaning: The user may not move funds out.}
      - {code: 1106, name: CONTRACT_NOT_READY, category: unavailable, meaning: The contract's state allows no transfer.}
      - {code: 1111, name: SUB_ACCOUNT_TRANSFER_IN_FORBIDDEN, category: permission, meaning: The sub-account may not move funds in.}
      - {code: 1112, name: SUB_ACCOUNT_TRANSFER_OUT_FORBIDDEN, category: permission, meaning: The sub-account may not move funds out.}
      - {code: 1114, name: SUB_ACCOUNT_TRANSFER_FORBIDDEN, category: permission, meaning: The main account has not let it transfer.}
      - {code: 1300, name: TRANSFER_FAILED, category: uncertain, meaning: "The transfer failed, with no reason given."}
      - {code: 1301, name: INSUFFICIENT_TRANSFERABLE, category: insufficient_funds, meaning: Less than this amount is free to move.}
      - {code: 1302, name: TRANSFER_SYSTEM_ERROR, category: uncertain, meaning: The server failed during the transfer.}
      - {code: 1303, name: TRANSFER_OUT_TOO_SMALL, category: invalid_request, meaning: The amount is under the least for one transfer out.}
      - {code: 1304, name: TRANSFER_OUT_TOO_LARGE, category: invalid_request, meaning: The amount is over the most for one transfer out.}
      - {code: 1305, name: TRANSFER_IN_TOO_SMALL, category: invalid_request, meaning: The amount is under the least for one transfer in.}
      - {code: 1306, name: TRANSFER_IN_TOO_LARGE, category: invalid_request, meaning: The amount is over the most for one transfer in.}
      - {code: 1307, name: DAILY_OUT_LIMIT, category: invalid_request, meaning: The user's transfers out have reached the day's cap.}
      - {code: 1308, name: DAILY_IN_LIMIT, category: invalid_request, meaning: The user's transfers in have reached the day's cap.}
      - {code: 1309, name: DAILY_NET_OUT_LIMIT, category: invalid_request, meaning: The user's net outflow has reached the day's cap.}
      - {code: 1310, name: DAILY_NET_IN_LIMIT, category: invalid_request, meaning: The user's net inflow has reached the day's cap.}
      - {code: 1311, name: PLATFORM_DAILY_OUT_LIMIT, category: unavailable, meaning: All users' transfers out have reached the day's cap.}
      - {code: 1312, name: PLATFORM_DAILY_IN_LIMIT, category: unavailable, meaning: All users' transfers in have reached the day's cap.}
      - {code: 1313, name: PLATFORM_DAILY_NET_OUT_LIMIT, category: unavailable, meaning: All users' net outflow has reached the day's cap.}
      - {code: 1314, name: PLATFORM_DAILY_NET_IN_LIMIT, category: unavailable, meaning: All users' net inflow has reached the day's cap.}
      - {code: 1315, name: INVALID_TRANSFER_TYPE, category: invalid_request, meaning: There is no such kind of transfer.}
      - {code: 1316, name: TRANSFER_FREEZE_FAILED, category: uncertain, meaning: The step that holds the funds failed.}
      - {code: 1317, name: TRANSFER_UNFREEZE_FAILED, category: uncertain, meaning: The step that releases the funds failed.}
      - {code: 1318, name: TRANSFER_CONFIRM_FAILED, category: uncertain, meaning: The step that confirms the transfer failed.}
      - {code: 1319, name: TRANSFERABLE_LOOKUP_FAILED, category: uncertain, meaning: The exchange could not work out what is free to move.}
      - {code: 1320, name: TRANSFER_WHILE_NOT_TRADING, category: unavailable, meaning: Funds cannot move while the contract is not trading.}
      - {code: 1321, name: TRANSFER_FAILED_FOR_NOW, category: uncertain, meaning: "The transfer failed for a passing, unstated reason."}
      - {code: 1322, name: TRANSFER_AMOUNT_NOT_POSITIVE, category: invalid_request, meaning: The amount must be above zero.}
      - {code: 1323, name: TRANSFER_SERVICE_FAULT, category: uncertain, meaning: A service failed during the transfer.}
      - {code: 1327, name: TRANSFER_FORBIDDEN_1327, category: permission, meaning: The user may not transfer. HTX words 1327 to 1330 alike.}
      - {code: 1328, name: TRANSFER_FORBIDDEN_1328, category: permission, meaning: The user may not transfer. HTX words 1327 to 1330 alike.}
      - {code: 1329, name: TRANSFER_FORBIDDEN_1329, category: permission, meaning: The user may not transfer. HTX words 1327 to 1330 alike.}
      - {code: 1330, name: TRANSFER_FORBIDDEN_1330, category: permission, meaning: The user may not transfer. HTX words 1327 to 1330 alike.}
      - {code: 1331, name: TRANSFER_TOO_PRECISE, category: invalid_request, meaning: The amount has more than eight decimals.}

    messages:
      # 403 stands for every refusal at the gate, and only its message tells them apart.
      - {code: 403, category: clock, contains: [invalid submission time, 无效的提交时间]}
      - code: 403
        category: permission
        contains: [IP address, ip地址, permission, 权限, access denied, 拒绝访问]

      # A message that names the missing user or account makes the refusal definite.
      - {code: 1010, category: permission, contains: [用户不存在, doesn't exist, doesnt exist, does not exist]}
      - {code: 1012, category: permission, contains: [账户不存在, doesn't exist, doesnt exist, does not exist]}

      # Refusals in the words of the contract codes 1032 and 1067.
      - {category: rate_limited, contains: [number of visits, number of access]}
      - {category: invalid_request, contains: [field is invalid, illegal parameter]}

      # Text codes, which market data and the spot host send, and numbers that no table lists.
      # What leaves a write's result open comes first.
      - category: uncertain
        contains: [timeout, timed out, time out, busy, system error, system-error, internal error,
                   internal-error, server error, abnormal service, no response, unknown error, 超时, 繁忙,
                   系统错误, 系统异常, 服务异常]
      - {category: clock, contains: [invalid submission time, 无效的提交时间]}
      - {category: permission, contains: [IP address, ip地址, no permission, 没有权限]}
      - category: authentication
        contains: [api-signature-not-valid, api-signature-check-failed, signature not valid, login-required,
                   incorrect access key, verification failure]
      - category: rate_limited
        contains: [too-many-requests, too many requests, exceed-frequency-limit, request limit]
      - {category: unavailable, contains: [maintenance, maintain]}
      - category: invalid_request
        contains: [invalid-parameter, bad-request, bad-argument, validation-format-error,
                   validation-constraints-required, invalid symbol]
      # Last, as a definite refusal can end with the same advice.
      - {category: uncertain, contains: [try again later, 稍后再试, 稍后重试]}
  stream:
    class: StreamErrorCode
    codes:
      - {code: 2001, name: INVALID_LOGIN, category: authentication, meaning: The login frame is not valid.}
      - {code: 2002, name: LOGIN_REQUIRED, category: authentication, meaning: The topic needs a login first.}
      - {code: 2003, name: LOGIN_FAILED, category: authentication, meaning: The key or signature was refused.}
      - {code: 2004, name: TOO_MANY_REQUESTS, category: rate_limited, meaning: The rate limit was passed.}
      - {code: 2005, name: ALREADY_LOGGED_IN, category: other, meaning: This connection logged in before.}
      - {code: 2007, name: FUTURES_NOT_ACTIVATED, category: permission, meaning: Futures trading must be turned on first.}
      - {code: 2010, name: INVALID_TOPIC, category: invalid_request, meaning: There is no such topic.}
      - {code: 2011, name: CONTRACT_NOT_FOUND, category: invalid_request, meaning: There is no such contract.}
      - {code: 2012, name: NOT_SUBSCRIBED, category: invalid_request, meaning: The connection has no subscription to this topic.}
      - {code: 2013, name: INVALID_LOGIN_TYPE, category: authentication, meaning: There is no such kind of login.}
      - {code: 2014, name: ALREADY_SUBSCRIBED, category: invalid_request, meaning: The connection has this subscription already.}
      - {code: 2020, name: CROSS_MARGIN_UNSUPPORTED, category: invalid_request, meaning: The contract has no cross margin.}
      - {code: 2021, name: INVALID_MARGIN_ACCOUNT, category: invalid_request, meaning: There is no such margin account.}
      - {code: 2030, name: TOO_MANY_CONNECTIONS, category: rate_limited, meaning: The user has the most connections allowed.}
      - {code: 2040, name: MISSING_PARAMETER, category: invalid_request, meaning: A required field is absent.}
    # The market sockets send text codes.
    messages:
      - {category: rate_limited, contains: [too-many-requests, too many request, request limit]}
      - {category: unavailable, contains: [maintenance, maintain]}
      - {category: invalid_request, contains: [bad-request, invalid-parameter, invalid topic]}
