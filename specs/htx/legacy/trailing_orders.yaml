place_isolated:
  post:
    operationId: legacy.trailing_orders.place_isolated
    summary: Place an isolated-margin trailing order.
    description: >-
      No price type assures a full fill. A reduce-only order that would open a position is refused when it
      fires, with code 1492.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.place
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trailing_orders.open_isolated
    x-requires: [{when: {offset: open}, all: [lever_rate]}]
    x-example:
      {contract_code: ETH-USDT, direction: sell, offset: close, volume: 3, callback_rate: 0.02,
       active_price: 3200, order_price_type: optimal_5}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
              - {$ref: "order_schemas.yaml#/arguments/Intent"}
              - {$ref: "#/Trail"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Placed"}

place_cross:
  post:
    operationId: legacy.trailing_orders.place_cross
    summary: Place a cross-margin trailing order.
    description: >-
      No price type assures a full fill. A reduce-only order that would open a position is refused when it
      fires, with code 1492.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.place
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trailing_orders.open_cross
    x-requires:
      - {any: [contract_code, pair]}
      - {any: [contract_code, contract_type]}
      - {when: {offset: open}, all: [lever_rate]}
    x-example:
      {contract_code: ETH-USDT, direction: sell, offset: close, volume: 3, callback_rate: 0.02,
       active_price: 3200, order_price_type: optimal_5}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Cross"}
              - {$ref: "order_schemas.yaml#/arguments/Intent"}
              - {$ref: "#/Trail"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Placed"}

cancel_isolated:
  post:
    operationId: legacy.trailing_orders.cancel_isolated
    summary: Cancel up to 10 isolated-margin trailing orders.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trailing_orders.open_isolated
    x-example: {contract_code: ETH-USDT, order_id: [1250000000000000101]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
              - {$ref: "order_schemas.yaml#/arguments/TenIds"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Cancelled"}

cancel_cross:
  post:
    operationId: legacy.trailing_orders.cancel_cross
    summary: Cancel up to 10 cross-margin trailing orders.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trailing_orders.open_cross
    x-requires:
      - {any: [contract_code, pair]}
      - {any: [contract_code, contract_type]}
    x-example: {contract_code: ETH-USDT, order_id: [1250000000000000101]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Cross"}
              - {$ref: "order_schemas.yaml#/arguments/TenIds"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Cancelled"}

cancel_all_isolated:
  post:
    operationId: legacy.trailing_orders.cancel_all_isolated
    summary: Cancel a contract's isolated-margin trailing orders.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trailing_orders.open_isolated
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
    operationId: legacy.trailing_orders.cancel_all_cross
    summary: Cancel a contract's cross-margin trailing orders.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trailing_orders.open_cross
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

open_isolated:
  post:
    operationId: legacy.trailing_orders.open_isolated
    summary: List waiting isolated-margin trailing orders.
    description: HTX lists this read under the trade permission.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.open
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
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
              - {$ref: "order_schemas.yaml#/arguments/ByTradeType"}
              - {$ref: "order_schemas.yaml#/arguments/Page"}
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTrailingOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: isolated, direction: sell, volume: 3,
                     order_price_type: optimal_5, created_at: 1714550400000, offset: close, lever_rate: 5,
                     callback_rate: 0.02, active_price: 3200, is_active: 0, status: 2}

open_cross:
  post:
    operationId: legacy.trailing_orders.open_cross
    summary: List waiting cross-margin trailing orders.
    description: Lists those of every contract unless one is named.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.open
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
              - {$ref: "order_schemas.yaml#/arguments/Page"}
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTrailingOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: cross, direction: sell, volume: 3,
                     order_price_type: optimal_5, created_at: 1714550400000, offset: close, lever_rate: 5,
                     callback_rate: 0.02, active_price: 3200, is_active: 0, status: 2}

history_isolated:
  post:
    operationId: legacy.trailing_orders.history_isolated
    summary: List finished isolated-margin trailing orders.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.history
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
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
              - {$ref: "order_schemas.yaml#/arguments/ByTradeType"}
              - {$ref: "order_schemas.yaml#/arguments/Finished"}
            required: [trade_type]
            properties:
              sort_by:
                type: string
                enum: [created_at, create_date, update_time]
                x-plain: true
                description: The time to sort by, newest first. HTX spells the time of creation both ways.
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTrailingOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: isolated, direction: sell, volume: 3,
                     order_price_type: optimal_5, created_at: 1714550400000, offset: close, lever_rate: 5,
                     callback_rate: 0.02, active_price: 3200, is_active: 0, status: 6,
                     canceled_at: 1714550460000, relation_order_id: "-1"}

history_cross:
  post:
    operationId: legacy.trailing_orders.history_cross
    summary: List finished cross-margin trailing orders.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.history
    x-effect: read
    x-envelope: v1
    x-rate-limit: read
    x-requires: [{any: [contract_code, pair]}]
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
              - {$ref: "order_schemas.yaml#/arguments/Finished"}
            required: [trade_type]
            properties:
              sort_by:
                type: string
                enum: [created_at, create_date, update_time]
                x-plain: true
                description: The time to sort by, newest first. HTX spells the time of creation both ways.
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTrailingOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: cross, direction: sell, volume: 3,
                     order_price_type: optimal_5, created_at: 1714550400000, offset: close, lever_rate: 5,
                     callback_rate: 0.02, active_price: 3200, is_active: 0, status: 6,
                     canceled_at: 1714550460000, relation_order_id: "-1"}

# Arguments that both margin modes share.
Trail:
  type: object
  required: [volume, callback_rate, active_price, order_price_type]
  properties:
    volume: {type: number, exclusiveMinimum: 0, description: The number of contracts.}
    lever_rate: {type: integer, minimum: 1, description: "The leverage, which an opening order needs."}
    callback_rate: {type: number, minimum: 0.001, description: How far the price must turn back. 0.01 is 1%.}
    active_price: {type: number, exclusiveMinimum: 0, description: The price at which trailing starts.}
    order_price_type:
      type: string
      enum: [optimal_5, optimal_10, optimal_20, formula_price]
      x-plain: true
      description: >-
        How the order is priced. Formula_price is a limit at the low or high, moved by the callback rate.
