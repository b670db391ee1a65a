place_isolated:
  post:
    operationId: legacy.orders.place_isolated
    summary: Place an isolated-margin order.
    description: Only an opening order can carry a take-profit or stop-loss.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.place
    x-effect: write
    x-envelope: v1
    x-rate-limit: trade
    x-lookup: legacy.orders.get_isolated
    x-example:
      {contract_code: ETH-USDT, direction: buy, offset: open, volume: 3, price: 2950.5, lever_rate: 5,
       order_price_type: limit}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
              - {$ref: "order_schemas.yaml#/arguments/Order"}
              - {$ref: "order_schemas.yaml#/arguments/Protection"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Placed"}

place_cross:
  post:
    operationId: legacy.orders.place_cross
    summary: Place a cross-margin order.
    description: Only an opening order can carry a take-profit or stop-loss.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.place
    x-effect: write
    x-envelope: v1
    x-rate-limit: trade
    x-lookup: legacy.orders.get_cross
    x-requires:
      - {any: [contract_code, pair]}
      - {any: [contract_code, contract_type]}
    x-example:
      {contract_code: ETH-USDT, direction: buy, offset: open, volume: 3, price: 2950.5, lever_rate: 5,
       order_price_type: limit}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Cross"}
              - {$ref: "order_schemas.yaml#/arguments/Order"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Placed"}

place_batch_isolated:
  post:
    operationId: legacy.orders.place_batch_isolated
    summary: Place up to 10 isolated-margin orders.
    description: >-
      The call succeeds even when some of its orders are refused. Check errors, or call raise_for_errors()
      on the result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.place_batch
    x-effect: write
    x-envelope: v1
    x-rate-limit: trade
    x-lookup: legacy.orders.get_isolated
    x-example:
      {orders_data: [{contract_code: ETH-USDT, direction: buy, offset: open, volume: 3, price: 2950.5,
       lever_rate: 5, order_price_type: limit}]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [orders_data]
            properties:
              orders_data:
                type: array
                minItems: 1
                maxItems: 10
                items: {$ref: "order_schemas.yaml#/LegacyIsolatedOrderRequest"}
                description: The orders to place.
    responses:
      "200":
        description: The orders that were accepted, and those that were not.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyPlacedBatch"}}
            example:
              data:
                {success: [{index: 1, order_id: 1250000000000000101, order_id_str: "1250000000000000101"}],
                 errors: []}

place_batch_cross:
  post:
    operationId: legacy.orders.place_batch_cross
    summary: Place up to 25 cross-margin orders.
    description: >-
      The call succeeds even when some of its orders are refused. Check errors, or call raise_for_errors()
      on the result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.place_batch
    x-effect: write
    x-envelope: v1
    x-rate-limit: trade
    x-lookup: legacy.orders.get_cross
    x-example:
      {orders_data: [{contract_code: ETH-USDT, direction: buy, offset: open, volume: 3, price: 2950.5,
       lever_rate: 5, order_price_type: limit}]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [orders_data]
            properties:
              orders_data:
                type: array
                minItems: 1
                maxItems: 25
                items: {$ref: "order_schemas.yaml#/LegacyCrossOrderRequest"}
                description: The orders to place.
    responses:
      "200":
        description: The orders that were accepted, and those that were not.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyPlacedBatch"}}
            example:
              data:
                {success: [{index: 1, order_id: 1250000000000000101, order_id_str: "1250000000000000101"}],
                 errors: []}

cancel_isolated:
  post:
    operationId: legacy.orders.cancel_isolated
    summary: Ask for up to 25 isolated-margin orders to be cancelled.
    description: >-
      An order can still fill after its cancellation is accepted, so confirm with get_isolated. The call
      succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.cancel_batch
    x-effect: write
    x-envelope: v1
    x-rate-limit: trade
    x-lookup: legacy.orders.get_isolated
    x-requires: [{any: [order_id, client_order_id]}]
    x-example: {contract_code: ETH-USDT, order_id: [1250000000000000101]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
            properties:
              order_id:
                $ref: "order_schemas.yaml#/arguments/Ids"
                maxItems: 25
                description: HTX's ids of the orders. With these, client_order_id is ignored.
              client_order_id:
                $ref: "order_schemas.yaml#/arguments/Ids"
                maxItems: 25
                description: Your own ids of orders placed in the last eight hours.
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Cancelled"}

cancel_cross:
  post:
    operationId: legacy.orders.cancel_cross
    summary: Ask for up to 25 cross-margin orders to be cancelled.
    description: >-
      An order can still fill after its cancellation is accepted, so confirm with get_cross. The call
      succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.cancel_batch
    x-effect: write
    x-envelope: v1
    x-rate-limit: trade
    x-lookup: legacy.orders.get_cross
    x-requires:
      - {any: [contract_code, pair]}
      - {any: [contract_code, contract_type]}
      - {any: [order_id, client_order_id]}
    x-example: {contract_code: ETH-USDT, order_id: [1250000000000000101]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Cross"}
            properties:
              order_id:
                $ref: "order_schemas.yaml#/arguments/Ids"
                maxItems: 25
                description: HTX's ids of the orders. With these, client_order_id is ignored.
              client_order_id:
                $ref: "order_schemas.yaml#/arguments/Ids"
                maxItems: 25
                description: Your own ids of orders placed in the last eight hours.
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Cancelled"}

cancel_all_isolated:
  post:
    operationId: legacy.orders.cancel_all_isolated
    summary: Cancel a contract's isolated-margin orders.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.cancel_all
    x-effect: write
    x-envelope: v1
    x-rate-limit: trade
    x-lookup: legacy.orders.open_isolated
    x-example: {contract_code: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
              - {$ref: "order_schemas.yaml#/arguments/BySideAndOffset"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Cancelled"}

cancel_all_cross:
  post:
    operationId: legacy.orders.cancel_all_cross
    summary: Cancel a contract's cross-margin orders.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.cancel_all
    x-effect: write
    x-envelope: v1
    x-rate-limit: trade
    x-lookup: legacy.orders.open_cross
    x-requires:
      - {any: [contract_code, pair]}
      - {any: [contract_code, contract_type]}
    x-example: {contract_code: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Cross"}
              - {$ref: "order_schemas.yaml#/arguments/BySideAndOffset"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Cancelled"}

get_isolated:
  post:
    operationId: legacy.orders.get_isolated
    summary: Get up to 50 isolated-margin orders by id.
    description: >-
      A cancelled order stays here for two hours, and finished orders are cleared at each funding
      settlement. Older ones are in the history.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.get
    x-effect: read
    x-envelope: v1
    x-rate-limit: read
    x-requires: [{any: [order_id, client_order_id]}]
    x-example: {contract_code: ETH-USDT, order_id: [1250000000000000101]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
            properties:
              order_id:
                $ref: "order_schemas.yaml#/arguments/Ids"
                maxItems: 50
                description: HTX's ids of the orders. With these, client_order_id is ignored.
              client_order_id:
                $ref: "order_schemas.yaml#/arguments/Ids"
                maxItems: 50
                description: Your own ids of orders placed in the last eight hours.
    responses:
      "200":
        description: The orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "order_schemas.yaml#/LegacyOrder"}}}
            example:
              data:
                - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                   contract_code: ETH-USDT, margin_mode: isolated, direction: buy, volume: 3,
                   order_price_type: limit, created_at: 1714550400000, offset: open, lever_rate: 5,
                   price: 2950.5, fee_asset: USDT, profit: 0, status: 3, trade_volume: 0, trade_turnover: 0,
                   fee: 0, margin_frozen: 17.703}

get_cross:
  post:
    operationId: legacy.orders.get_cross
    summary: Get up to 50 cross-margin orders by id.
    description: >-
      A cancelled order stays here for two hours, and finished orders are cleared at each funding
      settlement. Older ones are in the history.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.get
    x-effect: read
    x-envelope: v1
    x-rate-limit: read
    x-requires:
      - {any: [contract_code, pair]}
      - {any: [order_id, client_order_id]}
    x-example: {contract_code: ETH-USDT, order_id: [1250000000000000101]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/CrossByPair"}
            properties:
              order_id:
                $ref: "order_schemas.yaml#/arguments/Ids"
                maxItems: 50
                description: HTX's ids of the orders. With these, client_order_id is ignored.
              client_order_id:
                $ref: "order_schemas.yaml#/arguments/Ids"
                maxItems: 50
                description: Your own ids of orders placed in the last eight hours.
    responses:
      "200":
        description: The orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "order_schemas.yaml#/LegacyOrder"}}}
            example:
              data:
                - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                   contract_code: ETH-USDT, margin_mode: cross, direction: buy, volume: 3,
                   order_price_type: limit, created_at: 1714550400000, offset: open, lever_rate: 5,
                   price: 2950.5, fee_asset: USDT, profit: 0, status: 3, trade_volume: 0, trade_turnover: 0,
                   fee: 0, margin_frozen: 17.703}

detail_isolated:
  post:
    operationId: legacy.orders.detail_isolated
    summary: Get an isolated-margin order with its fills.
    description: A cancelled order is found for two hours, or for six with created_at and order_type.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.fills
    x-effect: read
    x-envelope: v1
    x-rate-limit: read
    x-paging: {style: page, param: page_index, size: page_size, rows: trades, key: id, pages: total_page}
    x-example: {contract_code: ETH-USDT, order_id: 1250000000000000101}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
              - {$ref: "order_schemas.yaml#/arguments/Detail"}
    responses:
      "200":
        description: The order and a page of its fills.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyOrder"}}
            example:
              data:
                {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                 contract_code: ETH-USDT, margin_mode: isolated, direction: buy, volume: 3,
                 order_price_type: limit, created_at: 1714550400000, offset: open, lever_rate: 5,
                 price: 2950.5, fee_asset: USDT, profit: 0, status: 6, trade_volume: 3,
                 trade_turnover: 88.515, fee: -0.017703, margin_frozen: 0, total_page: 1, current_page: 1,
                 total_size: 1, trades: [{id: "8800412-1250000000000000101-1", trade_price: 2950.5,
                 trade_volume: 3, trade_turnover: 88.515, trade_fee: -0.017703, trade_id: 8800412,
                 role: maker}]}

detail_cross:
  post:
    operationId: legacy.orders.detail_cross
    summary: Get a cross-margin order with its fills.
    description: A cancelled order is found for two hours, or for six with created_at and order_type.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.fills
    x-effect: read
    x-envelope: v1
    x-rate-limit: read
    x-requires: [{any: [contract_code, pair]}]
    x-paging: {style: page, param: page_index, size: page_size, rows: trades, key: id, pages: total_page}
    x-example: {contract_code: ETH-USDT, order_id: 1250000000000000101}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/CrossByPair"}
              - {$ref: "order_schemas.yaml#/arguments/Detail"}
    responses:
      "200":
        description: The order and a page of its fills.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyOrder"}}
            example:
              data:
                {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                 contract_code: ETH-USDT, margin_mode: cross, direction: buy, volume: 3,
                 order_price_type: limit, created_at: 1714550400000, offset: open, lever_rate: 5,
                 price: 2950.5, fee_asset: USDT, profit: 0, status: 6, trade_volume: 3,
                 trade_turnover: 88.515, fee: -0.017703, margin_frozen: 0, total_page: 1, current_page: 1,
                 total_size: 1, trades: [{id: "8800412-1250000000000000101-1", trade_price: 2950.5,
                 trade_volume: 3, trade_turnover: 88.515, trade_fee: -0.017703, trade_id: 8800412,
                 role: maker}]}

open_isolated:
  post:
    operationId: legacy.orders.open_isolated
    summary: List open isolated-margin orders.
    description: Lists those of every contract unless one is named.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.open
    x-effect: read
    x-envelope: v1
    x-rate-limit: read
    x-paging:
      {style: page, param: page_index, size: page_size, rows: orders, key: order_id_str, pages: total_page}
    x-example: {contract_code: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/ByTradeType"}
              - {$ref: "order_schemas.yaml#/arguments/Sorted"}
              - {$ref: "order_schemas.yaml#/arguments/Page"}
            properties:
              contract_code: {$ref: "../schemas.yaml#/ContractCode"}
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: isolated, direction: buy, volume: 3,
                     order_price_type: limit, created_at: 1714550400000, offset: open, lever_rate: 5,
                     price: 2950.5, fee_asset: USDT, profit: 0, status: 3, trade_volume: 0,
                     trade_turnover: 0, fee: 0, margin_frozen: 17.703}

open_cross:
  post:
    operationId: legacy.orders.open_cross
    summary: List open cross-margin orders.
    description: Lists those of every contract unless one is named.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.open
    x-effect: read
    x-envelope: v1
    x-rate-limit: read
    x-paging:
      {style: page, param: page_index, size: page_size, rows: orders, key: order_id_str, pages: total_page}
    x-example: {contract_code: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/CrossByPair"}
              - {$ref: "order_schemas.yaml#/arguments/ByTradeType"}
              - {$ref: "order_schemas.yaml#/arguments/Sorted"}
              - {$ref: "order_schemas.yaml#/arguments/Page"}
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: cross, direction: buy, volume: 3,
                     order_price_type: limit, created_at: 1714550400000, offset: open, lever_rate: 5,
                     price: 2950.5, fee_asset: USDT, profit: 0, status: 3, trade_volume: 0,
                     trade_turnover: 0, fee: 0, margin_frozen: 17.703}

history_isolated:
  post:
    operationId: legacy.orders.history_isolated
    summary: List past isolated-margin orders.
    description: >-
      One call spans up to 48 hours of the last 90 days. Cancelled limit orders placed through the API are
      kept for two hours. This replaced /linear-swap-api/v1/swap_hisorders.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.history
    x-effect: read
    x-envelope: v3
    x-rate-limit: read
    x-paging:
      style: cursor
      param: from_id
      cursor: query_id
      order: descending
      key: order_id_str
      fixed: {direct: prev}
      window: {start: start_time, end: end_time, hours: 48}
    x-example: {contract: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Range"}
              - {$ref: "order_schemas.yaml#/arguments/ByState"}
            required: [contract]
    responses:
      "200":
        description: The orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "order_schemas.yaml#/LegacyOrder"}}}
            example:
              data:
                - {query_id: 52001, order_id: 1250000000000000101, order_id_str: "1250000000000000101",
                   symbol: ETH, contract_code: ETH-USDT, margin_mode: isolated, direction: buy, volume: 3,
                   order_price_type: limit, create_date: 1714550400000, offset: open, lever_rate: 5,
                   price: 2950.5, fee_asset: USDT, profit: 0, status: 6, trade_volume: 3,
                   trade_turnover: 88.515, fee: -0.017703, margin_frozen: 0}

history_cross:
  post:
    operationId: legacy.orders.history_cross
    summary: List past cross-margin orders.
    description: >-
      One call spans up to 48 hours of the last 90 days. This replaced
      /linear-swap-api/v1/swap_cross_hisorders.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.history
    x-effect: read
    x-envelope: v3
    x-rate-limit: read
    x-requires: [{any: [contract, pair]}]
    x-paging:
      style: cursor
      param: from_id
      cursor: query_id
      order: descending
      key: order_id_str
      fixed: {direct: prev}
      window: {start: start_time, end: end_time, hours: 48}
    x-example: {contract: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/RangeByPair"}
              - {$ref: "order_schemas.yaml#/arguments/ByState"}
    responses:
      "200":
        description: The orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "order_schemas.yaml#/LegacyOrder"}}}
            example:
              data:
                - {query_id: 52001, order_id: 1250000000000000101, order_id_str: "1250000000000000101",
                   symbol: ETH, contract_code: ETH-USDT, margin_mode: cross, direction: buy, volume: 3,
                   order_price_type: limit, create_date: 1714550400000, offset: open, lever_rate: 5,
                   price: 2950.5, fee_asset: USDT, profit: 0, status: 6, trade_volume: 3,
                   trade_turnover: 88.515, fee: -0.017703, margin_frozen: 0}

search_isolated:
  post:
    operationId: legacy.orders.search_isolated
    summary: Search past isolated-margin orders, also by price type.
    description: >-
      One call spans up to 48 hours of the last 90 days. This replaced
      /linear-swap-api/v1/swap_hisorders_exact.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.history
    x-effect: read
    x-envelope: v3
    x-rate-limit: read
    x-paging:
      style: cursor
      param: from_id
      cursor: query_id
      order: descending
      key: order_id_str
      fixed: {direct: prev}
      window: {start: start_time, end: end_time, hours: 48}
    x-example: {contract: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/RangeByPair"}
              - {$ref: "order_schemas.yaml#/arguments/ByState"}
              - {$ref: "order_schemas.yaml#/arguments/ByPriceType"}
            required: [contract]
    responses:
      "200":
        description: The orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "order_schemas.yaml#/LegacyOrder"}}}
            example:
              data:
                - {query_id: 52001, order_id: 1250000000000000101, order_id_str: "1250000000000000101",
                   symbol: ETH, contract_code: ETH-USDT, margin_mode: isolated, direction: buy, volume: 3,
                   order_price_type: limit, create_date: 1714550400000, offset: open, lever_rate: 5,
                   price: 2950.5, fee_asset: USDT, profit: 0, status: 6, trade_volume: 3,
                   trade_turnover: 88.515, fee: -0.017703, margin_frozen: 0}

search_cross:
  post:
    operationId: legacy.orders.search_cross
    summary: Search past cross-margin orders, also by price type.
    description: >-
      One call spans up to 48 hours of the last 90 days. This replaced
      /linear-swap-api/v1/swap_cross_hisorders_exact.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.history
    x-effect: read
    x-envelope: v3
    x-rate-limit: read
    x-requires: [{any: [contract, pair]}]
    x-paging:
      style: cursor
      param: from_id
      cursor: query_id
      order: descending
      key: order_id_str
      fixed: {direct: prev}
      window: {start: start_time, end: end_time, hours: 48}
    x-example: {contract: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/RangeByPair"}
              - {$ref: "order_schemas.yaml#/arguments/ByState"}
              - {$ref: "order_schemas.yaml#/arguments/ByPriceType"}
    responses:
      "200":
        description: The orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "order_schemas.yaml#/LegacyOrder"}}}
            example:
              data:
                - {query_id: 52001, order_id: 1250000000000000101, order_id_str: "1250000000000000101",
                   symbol: ETH, contract_code: ETH-USDT, margin_mode: cross, direction: buy, volume: 3,
                   order_price_type: limit, create_date: 1714550400000, offset: open, lever_rate: 5,
                   price: 2950.5, fee_asset: USDT, profit: 0, status: 6, trade_volume: 3,
                   trade_turnover: 88.515, fee: -0.017703, margin_frozen: 0}

fills_isolated:
  post:
    operationId: legacy.orders.fills_isolated
    summary: List isolated-margin fills.
    description: >-
      One call spans up to 48 hours of the last 90 days. This replaced
      /linear-swap-api/v1/swap_matchresults.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.fills
    x-effect: read
    x-envelope: v3
    x-rate-limit: read
    x-requires: [{any: [contract, pair]}]
    x-paging:
      style: cursor
      param: from_id
      cursor: query_id
      order: descending
      key: id
      fixed: {direct: prev}
      window: {start: start_time, end: end_time, hours: 48}
    x-example: {contract: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/RangeByPair"}
    responses:
      "200":
        description: The fills.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "order_schemas.yaml#/LegacyFill"}}}
            example:
              data:
                - {query_id: 61001, id: "8800412-1250000000000000101-1", trade_price: 2950.5,
                   trade_volume: 3, trade_turnover: 88.515, trade_fee: -0.017703, match_id: 8800412,
                   role: Maker, order_id: 1250000000000000101, contract_code: ETH-USDT,
                   margin_mode: isolated, direction: buy, create_date: 1714550400000}

fills_cross:
  post:
    operationId: legacy.orders.fills_cross
    summary: List cross-margin fills.
    description: >-
      One call spans up to 48 hours of the last 90 days. This replaced
      /linear-swap-api/v1/swap_cross_matchresults.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.fills
    x-effect: read
    x-envelope: v3
    x-rate-limit: read
    x-requires: [{any: [contract, pair]}]
    x-paging:
      style: cursor
      param: from_id
      cursor: query_id
      order: descending
      key: id
      fixed: {direct: prev}
      window: {start: start_time, end: end_time, hours: 48}
    x-example: {contract: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/RangeByPair"}
    responses:
      "200":
        description: The fills.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "order_schemas.yaml#/LegacyFill"}}}
            example:
              data:
                - {query_id: 61001, id: "8800412-1250000000000000101-1", trade_price: 2950.5,
                   trade_volume: 3, trade_turnover: 88.515, trade_fee: -0.017703, match_id: 8800412,
                   role: Maker, order_id: 1250000000000000101, contract_code: ETH-USDT, margin_mode: cross,
                   direction: buy, create_date: 1714550400000}

search_fills_isolated:
  post:
    operationId: legacy.orders.search_fills_isolated
    summary: List isolated-margin fills, with the HT token's price.
    description: >-
      One call spans up to 48 hours of the last 90 days. This replaced
      /linear-swap-api/v1/swap_matchresults_exact.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.fills
    x-effect: read
    x-envelope: v3
    x-rate-limit: read
    x-paging:
      style: cursor
      param: from_id
      cursor: query_id
      order: descending
      key: id
      fixed: {direct: prev}
      window: {start: start_time, end: end_time, hours: 48}
    x-example: {contract: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Range"}
            required: [contract]
    responses:
      "200":
        description: The fills.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "order_schemas.yaml#/LegacyFill"}}}
            example:
              data:
                - {query_id: 61001, id: "8800412-1250000000000000101-1", trade_price: 2950.5,
                   trade_volume: 3, trade_turnover: 88.515, trade_fee: -0.017703, match_id: 8800412,
                   role: Maker, order_id: 1250000000000000101, contract_code: ETH-USDT,
                   margin_mode: isolated, direction: buy, create_date: 1714550400000}

search_fills_cross:
  post:
    operationId: legacy.orders.search_fills_cross
    summary: List cross-margin fills, with the HT token's price.
    description: >-
      One call spans up to 48 hours of the last 90 days. This replaced
      /linear-swap-api/v1/swap_cross_matchresults_exact.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.fills
    x-effect: read
    x-envelope: v3
    x-rate-limit: read
    x-requires: [{any: [contract, pair]}]
    x-paging:
      style: cursor
      param: from_id
      cursor: query_id
      order: descending
      key: id
      fixed: {direct: prev}
      window: {start: start_time, end: end_time, hours: 48}
    x-example: {contract: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/RangeByPair"}
    responses:
      "200":
        description: The fills.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "order_schemas.yaml#/LegacyFill"}}}
            example:
              data:
                - {query_id: 61001, id: "8800412-1250000000000000101-1", trade_price: 2950.5,
                   trade_volume: 3, trade_turnover: 88.515, trade_fee: -0.017703, match_id: 8800412,
                   role: Maker, order_id: 1250000000000000101, contract_code: ETH-USDT, margin_mode: cross,
                   direction: buy, create_date: 1714550400000}

lightning_close_isolated:
  post:
    operationId: legacy.orders.lightning_close_isolated
    summary: Close an isolated-margin position at once.
    description: >-
      Orders all that can be closed. With the lightning price type, what does not fill rests as a limit
      order.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.close
    x-effect: write
    x-envelope: v1
    x-rate-limit: trade
    x-lookup: legacy.orders.get_isolated
    x-example: {contract_code: ETH-USDT, direction: sell}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
              - {$ref: "order_schemas.yaml#/arguments/Lightning"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Placed"}

lightning_close_cross:
  post:
    operationId: legacy.orders.lightning_close_cross
    summary: Close a cross-margin position at once.
    description: >-
      Orders all that can be closed. With the lightning price type, what does not fill rests as a limit
      order.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: positions.close
    x-effect: write
    x-envelope: v1
    x-rate-limit: trade
    x-lookup: legacy.orders.get_cross
    x-requires:
      - {any: [contract_code, pair]}
      - {any: [contract_code, contract_type]}
    x-example: {contract_code: ETH-USDT, direction: sell}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Cross"}
              - {$ref: "order_schemas.yaml#/arguments/Lightning"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Placed"}

cancel_after:
  post:
    operationId: legacy.orders.cancel_after
    summary: Cancel all orders unless called again in time.
    description: >-
      A dead man's switch for both margin modes. It cancels closing orders as well as opening ones.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.cancel_after
    x-effect: write
    x-envelope: v3
    x-rate-limit: trade
    x-example: {on_off: 1, time_out: 30000}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [on_off]
            properties:
              on_off: {$ref: "schemas.yaml#/Flag", description: Whether the timer runs.}
              time_out: {type: integer, minimum: 5000, default: 5000, description: Milliseconds to wait.}
    responses:
      "200":
        description: The timer.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyCountdown"}}
            example:
              data: {current_time: 1714550400000, trigger_time: 1714550430000}
