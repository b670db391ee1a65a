place_isolated:
  post:
    operationId: legacy.trigger_orders.place_isolated
    summary: Place an isolated-margin trigger order.
    description: A reduce-only order that would open a position is refused when it fires, with code 1492.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.place
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trigger_orders.open_isolated
    x-requires:
      - {any: [order_price, order_price_type]}
      - {when: {order_price_type: limit}, all: [order_price]}
    x-example:
      {contract_code: ETH-USDT, direction: buy, offset: open, volume: 3, lever_rate: 5, trigger_type: ge,
       trigger_price: 3100, order_price: 3105.5}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
              - {$ref: "order_schemas.yaml#/arguments/Intent"}
              - {$ref: "#/Trigger"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Placed"}

place_cross:
  post:
    operationId: legacy.trigger_orders.place_cross
    summary: Place a cross-margin trigger order.
    description: A reduce-only order that would open a position is refused when it fires, with code 1492.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.place
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trigger_orders.open_cross
    x-requires:
      - {any: [contract_code, pair]}
      - {any: [contract_code, contract_type]}
      - {any: [order_price, order_price_type]}
      - {when: {order_price_type: limit}, all: [order_price]}
    x-example:
      {contract_code: ETH-USDT, direction: buy, offset: open, volume: 3, lever_rate: 5, trigger_type: ge,
       trigger_price: 3100, order_price: 3105.5}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Cross"}
              - {$ref: "order_schemas.yaml#/arguments/Intent"}
              - {$ref: "#/Trigger"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Placed"}

cancel_isolated:
  post:
    operationId: legacy.trigger_orders.cancel_isolated
    summary: Cancel up to 20 isolated-margin trigger orders.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trigger_orders.open_isolated
    x-example: {contract_code: ETH-USDT, order_id: [1250000000000000101]}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
            required: [order_id]
            properties:
              order_id: {$ref: "order_schemas.yaml#/arguments/Ids", maxItems: 20, description: The orders' ids.}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Cancelled"}

cancel_cross:
  post:
    operationId: legacy.trigger_orders.cancel_cross
    summary: Cancel up to 10 cross-margin trigger orders.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trigger_orders.open_cross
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
    operationId: legacy.trigger_orders.cancel_all_isolated
    summary: Cancel a contract's isolated-margin trigger orders.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trigger_orders.open_isolated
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
    operationId: legacy.trigger_orders.cancel_all_cross
    summary: Cancel a contract's cross-margin trigger orders.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.trigger_orders.open_cross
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
    operationId: legacy.trigger_orders.open_isolated
    summary: List waiting isolated-margin trigger orders.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.open
    x-effect: read
    x-envelope: v1
    x-rate-limit: [read, five-a-second]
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
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTriggerOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: isolated, direction: buy, volume: 3,
                     order_price_type: limit, created_at: 1714550400000, offset: open, lever_rate: 5,
                     trigger_type: ge, trigger_price: 3100, order_price: 3105.5, status: 2}

open_cross:
  post:
    operationId: legacy.trigger_orders.open_cross
    summary: List waiting cross-margin trigger orders.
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
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTriggerOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: cross, direction: buy, volume: 3,
                     order_price_type: limit, created_at: 1714550400000, offset: open, lever_rate: 5,
                     trigger_type: ge, trigger_price: 3100, order_price: 3105.5, status: 2}

history_isolated:
  post:
    operationId: legacy.trigger_orders.history_isolated
    summary: List finished isolated-margin trigger orders.
    description: For this call alone, HTX documents trade_type 2 as closing a short and 3 as opening one.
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
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTriggerOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: isolated, direction: buy, volume: 3,
                     order_price_type: limit, created_at: 1714550400000, offset: open, lever_rate: 5,
                     trigger_type: ge, trigger_price: 3100, order_price: 3105.5, status: 6,
                     canceled_at: 1714550460000, relation_order_id: "-1"}

history_cross:
  post:
    operationId: legacy.trigger_orders.history_cross
    summary: List finished cross-margin trigger orders.
    description: For this call alone, HTX documents trade_type 2 as closing a short and 3 as opening one.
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
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTriggerOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: cross, direction: buy, volume: 3,
                     order_price_type: limit, created_at: 1714550400000, offset: open, lever_rate: 5,
                     trigger_type: ge, trigger_price: 3100, order_price: 3105.5, status: 6,
                     canceled_at: 1714550460000, relation_order_id: "-1"}

# Arguments that both margin modes share.
Trigger:
  type: object
  required: [volume, trigger_type, trigger_price]
  properties:
    volume: {type: integer, minimum: 1, description: The number of contracts.}
    lever_rate: {type: integer, minimum: 1, description: "The leverage, which must match any open position's."}
    trigger_type: {$ref: "schemas.yaml#/TriggerType"}
    trigger_price: {type: number, exclusiveMinimum: 0, description: The price that fires the order.}
    order_price: {type: number, exclusiveMinimum: 0, description: The price of a limit order.}
    order_price_type:
      type: string
      enum: [limit, optimal_5, optimal_10, optimal_20]
      x-plain: true
      default: limit
      description: How the order is priced. Optimal_N reaches N levels into the book.
