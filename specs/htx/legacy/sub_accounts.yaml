set_permission:
  post:
    operationId: legacy.sub_accounts.set_permission
    summary: Allow or forbid contract trading for up to 10 sub-accounts.
    description: The first grant opens the sub-account's contract account. Repeating a setting succeeds.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
    x-envelope: v1
    x-effect: write
    x-rate-limit: trade
    x-lookup: legacy.sub_accounts.permissions
    x-example: {sub_uid: [4200018], sub_auth: 1}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [sub_uid, sub_auth]
            properties:
              sub_uid:
                type: string
                x-separator: ","
                x-items: {type: integer}
                minItems: 1
                maxItems: 10
                description: The sub-accounts' user ids.
              sub_auth: {$ref: "schemas.yaml#/Flag", description: Whether they may trade.}
    responses:
      "200":
        description: What became of each sub-account.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/SubAccountPermissionResult"}}}
            example:
              data: {successes: "4200018", errors: []}

permissions:
  get:
    operationId: legacy.sub_accounts.permissions
    summary: List which sub-accounts may trade contracts.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-paging: {style: cursor, param: from_id, cursor: query_id, order: descending, fixed: {direct: prev},
               key: query_id, rows: successes}
    x-example: {}
    parameters:
      - name: sub_uid
        in: query
        description: The sub-accounts' user ids. Leave it out for all.
        schema: {type: string, x-separator: ",", x-items: {type: integer}, maxItems: 10}
      - name: start_time
        in: query
        description: Only sub-accounts created from this time.
        schema: {$ref: "../schemas.yaml#/Millis"}
      - name: end_time
        in: query
        description: Only sub-accounts created up to this time.
        schema: {$ref: "../schemas.yaml#/Millis"}
      - name: direct
        in: query
        schema: {$ref: "../schemas.yaml#/PageDirection"}
      - name: from_id
        in: query
        description: The query_id to read on from.
        schema: {type: integer}
    responses:
      "200":
        description: The permissions, and the ids that could not be read.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/SubAccountPermissions"}}}
            example:
              data: {successes: [{query_id: 701, sub_uid: "4200018", sub_auth: 1}], errors: []}

balances_isolated:
  post:
    operationId: legacy.sub_accounts.balances_isolated
    summary: List the isolated equity of all sub-accounts, by cursor.
    description: Sub-accounts that may not trade contracts are left out.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-paging: {style: cursor, param: from_id, cursor: query_id, order: descending, fixed: {direct: prev},
               key: sub_uid}
    x-example: {contract_code: ETH-USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            properties:
              contract_code:
                $ref: "../schemas.yaml#/ContractCode"
                description: The contract. Leave it out for all.
              direct: {$ref: "../schemas.yaml#/PageDirection"}
              from_id: {type: integer, description: The query_id to read on from.}
    responses:
      "200":
        description: One entry a sub-account.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/SubAccountBalances"}}
            example:
              data: [{query_id: 701, sub_uid: 4200018, list: [{margin_mode: isolated,
                      margin_account: ETH-USDT, margin_asset: USDT, margin_balance: 812.5}]}]

balance_pages_isolated:
  post:
    operationId: legacy.sub_accounts.balance_pages_isolated
    summary: List the isolated equity of all sub-accounts, by page.
    description: >-
      The first to open a contract account comes first. Sub-accounts that may not trade contracts are left
      out.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-paging: {style: page, param: page_index, size: page_size, rows: sub_list, pages: total_page,
               key: sub_uid}
    x-example: {contract_code: ETH-USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            properties:
              contract_code:
                $ref: "../schemas.yaml#/ContractCode"
                description: The contract. Leave it out for all.
              page_index: {type: integer, minimum: 1, default: 1, description: "The page, from 1."}
              page_size: {type: integer, minimum: 1, maximum: 50, default: 20, description: Rows a page.}
    responses:
      "200":
        description: One page of sub-accounts.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/SubAccountBalancePage"}}}
            example:
              data: {total_page: 1, current_page: 1, total_size: 1, sub_list: [{sub_uid: 4200018,
                      account_info_list: [{margin_mode: isolated, margin_account: ETH-USDT,
                      margin_asset: USDT, margin_balance: 812.5}]}]}

balance_isolated:
  post:
    operationId: legacy.sub_accounts.balance_isolated
    summary: Get one sub-account's isolated margin in full.
    description: The result is empty if it may not trade contracts.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {sub_uid: 4200018}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [sub_uid]
            properties:
              sub_uid: {type: integer, description: The sub-account's user id.}
              contract_code:
                $ref: "../schemas.yaml#/ContractCode"
                description: The contract. Leave it out for all.
    responses:
      "200":
        description: Its margin accounts.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "account.yaml#/schemas/LegacyIsolatedAccount"}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, margin_mode: isolated, margin_account: ETH-USDT,
                      margin_asset: USDT, margin_balance: 812.5, margin_static: 800, margin_position: 62.5,
                      margin_frozen: 0, profit_unreal: 12.5, withdraw_available: 737.5, lever_rate: 5,
                      adjust_factor: 0.04}]

positions_isolated:
  post:
    operationId: legacy.sub_accounts.positions_isolated
    summary: List one sub-account's open isolated positions.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {sub_uid: 4200018}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [sub_uid]
            properties:
              sub_uid: {type: integer, description: The sub-account's user id.}
              contract_code:
                $ref: "../schemas.yaml#/ContractCode"
                description: The contract. Leave it out for all.
    responses:
      "200":
        description: The positions.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "positions.yaml#/schemas/LegacyPosition"}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, margin_mode: isolated, margin_account: ETH-USDT,
                      margin_asset: USDT, direction: buy, volume: 10, available: 10, frozen: 0,
                      cost_open: 3000, cost_hold: 3000, profit_unreal: 12.5, profit_rate: 0.2083,
                      profit: 12.5, position_margin: 62.5, lever_rate: 5, last_price: 3125}]

balances_cross:
  post:
    operationId: legacy.sub_accounts.balances_cross
    summary: List the cross equity of all sub-accounts, by cursor.
    description: >-
      Sub-accounts that may not trade contracts are left out. HTX listed this call in May 2025 as usable
      beside v5. It is not known whether it outlived July 2026.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-paging: {style: cursor, param: from_id, cursor: query_id, order: descending, fixed: {direct: prev},
               key: sub_uid}
    x-example: {margin_account: USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            properties:
              margin_account:
                type: string
                description: The cross account, which is USDT. Leave it out for all.
              direct: {$ref: "../schemas.yaml#/PageDirection"}
              from_id: {type: integer, description: The query_id to read on from.}
    responses:
      "200":
        description: One entry a sub-account.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/SubAccountBalances"}}
            example:
              data: [{query_id: 701, sub_uid: 4200018, list: [{margin_mode: cross, margin_account: USDT,
                      margin_asset: USDT, margin_balance: 812.5}]}]

balance_pages_cross:
  post:
    operationId: legacy.sub_accounts.balance_pages_cross
    summary: List the cross equity of all sub-accounts, by page.
    description: >-
      The first to open a contract account comes first. Sub-accounts that may not trade contracts are left
      out. HTX listed this call in May 2025 as usable beside v5. It is not known whether it outlived July
      2026.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-paging: {style: page, param: page_index, size: page_size, rows: [sub_list, unite_sub_list],
               pages: total_page, key: sub_uid}
    x-example: {margin_account: USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            properties:
              margin_account:
                type: string
                description: The cross account, which is USDT. Leave it out for all.
              page_index: {type: integer, minimum: 1, default: 1, description: "The page, from 1."}
              page_size: {type: integer, minimum: 1, maximum: 50, default: 20, description: Rows a page.}
    responses:
      "200":
        description: One page of sub-accounts.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/SubAccountBalancePage"}}}
            example:
              data: {total_page: 1, current_page: 1, total_size: 1, sub_list: [{sub_uid: 4200018,
                      account_info_list: [{margin_mode: cross, margin_account: USDT, margin_asset: USDT,
                      margin_balance: 812.5}]}]}

balance_cross:
  post:
    operationId: legacy.sub_accounts.balance_cross
    summary: Get one sub-account's cross margin in full.
    description: The result is empty if it may not trade contracts.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {sub_uid: 4200018}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [sub_uid]
            properties:
              sub_uid: {type: integer, description: The sub-account's user id.}
              margin_account:
                type: string
                description: The cross account, which is USDT. Leave it out for all.
    responses:
      "200":
        description: Its margin accounts.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "account.yaml#/schemas/LegacyCrossAccount"}}
            example:
              data: [{margin_mode: cross, margin_account: USDT, margin_asset: USDT, margin_balance: 812.5,
                      margin_static: 800, margin_position: 62.5, margin_frozen: 0, profit_unreal: 12.5,
                      withdraw_available: 737.5}]

positions_cross:
  post:
    operationId: legacy.sub_accounts.positions_cross
    summary: List one sub-account's open cross positions.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13. This package has no v5 call that replaces it.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-example: {sub_uid: 4200018}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [sub_uid]
            properties:
              sub_uid: {type: integer, description: The sub-account's user id.}
              contract_code:
                $ref: "../schemas.yaml#/ContractCode"
                description: The contract. It overrides pair and contract_type.
              pair: {$ref: "../schemas.yaml#/Pair"}
              contract_type: {$ref: "../schemas.yaml#/ContractType"}
    responses:
      "200":
        description: The positions.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "positions.yaml#/schemas/LegacyPosition"}}
            example:
              data: [{symbol: ETH, contract_code: ETH-USDT, margin_mode: cross, margin_account: USDT,
                      margin_asset: USDT, direction: buy, volume: 10, available: 10, frozen: 0,
                      cost_open: 3000, cost_hold: 3000, profit_unreal: 12.5, profit_rate: 0.2083,
                      profit: 12.5, position_margin: 62.5, lever_rate: 5, last_price: 3125}]

transfer:
  post:
    operationId: legacy.sub_accounts.transfer
    summary: Move funds between the master account and a sub-account.
    description: >-
      HTX allows 10 a minute for each sub-account; the client paces all of them as one. A unified
      account's only margin account is USDT. HTX listed this call in May 2025 as usable beside v5. It is
      not known whether it outlived July 2026.
    x-envelope: v1
    x-effect: write
    x-rate-limit: [trade, ten-a-minute]
    x-lookup: legacy.sub_accounts.transfers
    x-example: {sub_uid: 4200018, type: master_to_sub, asset: USDT, from_margin_account: USDT,
                to_margin_account: ETH-USDT, amount: 25}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [sub_uid, type, asset, from_margin_account, to_margin_account, amount]
            properties:
              sub_uid: {type: integer, description: The sub-account's user id.}
              type: {$ref: "#/schemas/SubTransferDirection"}
              asset: {type: string, description: "The currency, which both accounts must be margined in."}
              from_margin_account:
                $ref: "account.yaml#/schemas/MarginAccount"
                description: The account to debit, such as BTC-USDT, or USDT for cross.
              to_margin_account:
                $ref: "account.yaml#/schemas/MarginAccount"
                description: The account to credit, such as BTC-USDT, or USDT for cross.
              amount: {type: number, exclusiveMinimum: 0, description: How much to move.}
              client_order_id:
                type: integer
                minimum: 1
                maximum: 9223372036854775807
                description: Your own id. HTX refuses a repeat in the same direction for 8 hours.
    responses:
      "200":
        description: The transfer's id.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "account.yaml#/schemas/MarginTransfer"}}}
            example:
              data: {order_id: "1235100000000000017"}

transfers:
  post:
    operationId: legacy.sub_accounts.transfers
    summary: List transfers between the master account and its sub-accounts.
    description: >-
      HTX listed this call in May 2025 as usable beside v5. It is not known whether it outlived July 2026.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-paging: {style: page, param: page_index, size: page_size, rows: transfer_record, pages: total_page,
               key: id}
    x-example: {margin_account: USDT, create_date: 7}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [margin_account, create_date]
            properties:
              margin_account: {$ref: "account.yaml#/schemas/MarginAccount"}
              create_date: {type: integer, maximum: 90, default: 90, description: How many days to look back.}
              transfer_type:
                type: string
                x-separator: ","
                x-items: {$ref: "#/schemas/SubTransferType"}
                description: The directions. Leave it out for both.
              page_index: {type: integer, minimum: 1, default: 1, description: "The page, from 1."}
              page_size: {type: integer, minimum: 1, maximum: 50, default: 20, description: Rows a page.}
    responses:
      "200":
        description: One page of transfers.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/SubTransferPage"}}}
            example:
              data: {total_page: 1, current_page: 1, total_size: 1, transfer_record: [{id: 9104,
                      ts: 1714550400000, transfer_type: 34, amount: -25, asset: USDT, sub_uid: "4200018",
                      sub_account_name: hedger, margin_account: USDT, from_margin_account: USDT,
                      to_margin_account: ETH-USDT}]}

schemas:
  SubAccountFailure:
    description: A sub-account that HTX could not act on.
    x-failure: {code: err_code, message: err_msg}
    type: object
    required: [sub_uid, err_code, err_msg]
    properties:
      sub_uid: {type: string, format: int64, description: The sub-account's user id.}
      err_code: {type: integer, format: error-code}
      err_msg: {type: string}

  SubAccountPermissionResult:
    description: What became of each sub-account. The call succeeds even when all fail.
    type: object
    properties:
      successes:
        type: string
        x-separator: ","
        x-items: {type: integer}
        description: The user ids whose permission was set.
      errors:
        type: array
        items: {$ref: "#/schemas/SubAccountFailure"}
        description: The sub-accounts that failed.

  SubAccountPermissions:
    description: The permissions of several sub-accounts.
    type: object
    properties:
      query_id: {type: integer, description: "A cursor, though known replies give it on each row instead."}
      successes:
        type: array
        items: {$ref: "#/schemas/SubAccountPermission"}
        description: The sub-accounts that were found.
      errors:
        type: array
        items: {$ref: "#/schemas/SubAccountFailure"}
        description: The sub-accounts that failed.

  SubAccountPermission:
    description: Whether one sub-account may trade contracts.
    type: object
    required: [sub_uid, sub_auth]
    properties:
      query_id: {type: integer, description: The cursor to pass as from_id.}
      sub_uid: {type: string, format: int64, description: The sub-account's user id.}
      sub_auth: {$ref: "schemas.yaml#/Flag", description: Whether it may trade.}

  SubAccountBalances:
    description: One sub-account's equity.
    type: object
    required: [sub_uid]
    properties:
      sub_uid: {type: integer, description: The sub-account's user id.}
      query_id: {type: integer, description: The cursor to pass as from_id.}
      list:
        type: array
        items: {$ref: "#/schemas/SubAccountMargin"}
        x-name: accounts
        x-aliases: [account_info_list]
        description: Its margin accounts.
      asset_multi_sub:
        $ref: "../account.yaml#/Balance"
        description: Its balance, if it is in multi-asset mode.

  SubAccountBalancePage:
    description: One page of sub-accounts.
    type: object
    required: [total_page, current_page, total_size]
    properties:
      total_page: {type: integer, description: The number of pages.}
      current_page: {type: integer, description: "This page, from 1."}
      total_size: {type: integer, description: The number of rows on all pages.}
      sub_list:
        type: array
        items: {$ref: "#/schemas/SubAccountBalances"}
        description: Those with ordinary margin accounts.
      unite_sub_list:
        type: array
        items: {$ref: "#/schemas/SubAccountBalances"}
        description: Those in multi-asset mode. Cross only.

  SubAccountMargin:
    description: One margin account of a sub-account.
    type: object
    required: [margin_mode, margin_account, margin_asset, margin_balance]
    properties:
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      margin_account: {$ref: "account.yaml#/schemas/MarginAccount"}
      margin_asset: {type: string, description: The currency of the margin.}
      margin_balance: {type: number, description: "Equity, with unrealized profit."}
      symbol: {type: string, description: The base currency. Isolated only.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode", description: The contract. Isolated only.}
      liquidation_price: {type: number, description: The estimated liquidation price.}
      risk_rate: {type: number, description: The margin ratio. Absent while no margin is in use.}
      trade_partition: {type: string, description: "The trading zone, such as USDT."}
      query_id: {type: integer, description: The cursor to pass as from_id.}

  SubTransferDirection:
    description: Which way funds move.
    type: string
    enum: [master_to_sub, sub_to_master]

  SubTransferType:
    description: Which way funds moved.
    type: integer
    enum: [34, 35]
    x-enum-varnames: [TO_SUB_ACCOUNT, FROM_SUB_ACCOUNT]

  SubTransferPage:
    description: One page of transfers.
    type: object
    required: [total_page, current_page, total_size]
    properties:
      total_page: {type: integer, description: The number of pages.}
      current_page: {type: integer, description: "This page, from 1."}
      total_size: {type: integer, description: The number of rows on all pages.}
      transfer_record: {type: array, items: {$ref: "#/schemas/SubTransfer"}, description: The transfers.}

  SubTransfer:
    description: A transfer between the master account and a sub-account.
    type: object
    required: [id, transfer_type, amount, asset, sub_uid, sub_account_name, margin_account,
               from_margin_account, to_margin_account]
    properties:
      id: {type: integer}
      ts: {$ref: "../schemas.yaml#/Millis", description: When it was made.}
      transfer_type: {$ref: "#/schemas/SubTransferType"}
      amount: {type: number, description: The change in the master's balance.}
      asset: {type: string, description: The currency.}
      sub_uid: {type: string, format: int64, description: The sub-account's user id.}
      sub_account_name: {type: string}
      margin_account: {$ref: "account.yaml#/schemas/MarginAccount"}
      from_margin_account: {$ref: "account.yaml#/schemas/MarginAccount"}
      to_margin_account: {$ref: "account.yaml#/schemas/MarginAccount"}
