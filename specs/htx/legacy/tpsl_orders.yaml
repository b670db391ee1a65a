place_isolated:
  post:
    operationId: legacy.tpsl_orders.place_isolated
    summary: Set a take-profit, a stop-loss or both on an isolated-margin position.
    description: These orders only ever close a position.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.place
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.tpsl_orders.open_isolated
    x-requires:
      - {any: [tp_trigger_price, sl_trigger_price]}
      - {when: {tp_order_price_type: limit}, all: [tp_order_price]}
      - {when: {sl_order_price_type: limit}, all: [sl_order_price]}
    x-example:
      {contract_code: ETH-USDT, direction: sell, volume: 3, sl_trigger_price: 2800,
       sl_order_price_type: market}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
              - {$ref: "#/Closing"}
              - {$ref: "order_schemas.yaml#/arguments/Exits"}
              - {$ref: "order_schemas.yaml#/arguments/Protection"}
    responses:
      "200":
        description: The ids of the new orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyPlacedTpsl"}}
            example:
              data:
                {tp_order: null, sl_order: {order_id: 1250000000000000101,
                 order_id_str: "1250000000000000101"}}

place_cross:
  post:
    operationId: legacy.tpsl_orders.place_cross
    summary: Set a take-profit, a stop-loss or both on a cross-margin position.
    description: These orders only ever close a position.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.place
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.tpsl_orders.open_cross
    x-requires:
      - {any: [contract_code, pair]}
      - {any: [contract_code, contract_type]}
      - {any: [tp_trigger_price, sl_trigger_price]}
      - {when: {tp_order_price_type: limit}, all: [tp_order_price]}
      - {when: {sl_order_price_type: limit}, all: [sl_order_price]}
    x-example:
      {contract_code: ETH-USDT, direction: sell, volume: 3, sl_trigger_price: 2800,
       sl_order_price_type: market}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Cross"}
              - {$ref: "#/Closing"}
              - {$ref: "order_schemas.yaml#/arguments/Exits"}
              - {$ref: "order_schemas.yaml#/arguments/Protection"}
    responses:
      "200":
        description: The ids of the new orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyPlacedTpsl"}}
            example:
              data:
                {tp_order: null, sl_order: {order_id: 1250000000000000101,
                 order_id_str: "1250000000000000101"}}

cancel_isolated:
  post:
    operationId: legacy.tpsl_orders.cancel_isolated
    summary: Cancel up to 10 isolated-margin take-profits and stop-losses.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.tpsl_orders.open_isolated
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
    operationId: legacy.tpsl_orders.cancel_cross
    summary: Cancel up to 10 cross-margin take-profits and stop-losses.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.tpsl_orders.open_cross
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
    operationId: legacy.tpsl_orders.cancel_all_isolated
    summary: Cancel a contract's isolated-margin take-profits and stop-losses.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.tpsl_orders.open_isolated
    x-example: {contract_code: ETH-USDT}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
              - {$ref: "order_schemas.yaml#/arguments/BySide"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Cancelled"}

cancel_all_cross:
  post:
    operationId: legacy.tpsl_orders.cancel_all_cross
    summary: Cancel a contract's cross-margin take-profits and stop-losses.
    description: >-
      The call succeeds even when some cancellations fail. Check errors, or call raise_for_errors() on the
      result.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: stop_orders.cancel
    x-effect: write
    x-envelope: v1
    x-rate-limit: [trade, five-a-second]
    x-lookup: legacy.tpsl_orders.open_cross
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
              - {$ref: "order_schemas.yaml#/arguments/BySide"}
    responses:
      "200": {$ref: "order_schemas.yaml#/responses/Cancelled"}

open_isolated:
  post:
    operationId: legacy.tpsl_orders.open_isolated
    summary: List waiting isolated-margin take-profits and stop-losses.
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
              - {$ref: "order_schemas.yaml#/arguments/Page"}
            properties:
              trade_type:
                type: integer
                enum: [0, 3, 4]
                x-plain: true
                default: 0
                description: 0 for all, 3 for those that close a short, 4 for those that close a long.
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTpslOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: isolated, direction: sell, volume: 3,
                     order_price_type: market, created_at: 1714550400000, tpsl_order_type: sl,
                     trigger_type: le, trigger_price: 2800, status: 2}

open_cross:
  post:
    operationId: legacy.tpsl_orders.open_cross
    summary: List waiting cross-margin take-profits and stop-losses.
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
              - {$ref: "order_schemas.yaml#/arguments/Page"}
            properties:
              trade_type:
                type: integer
                enum: [0, 3, 4]
                x-plain: true
                default: 0
                description: 0 for all, 3 for those that close a short, 4 for those that close a long.
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTpslOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: cross, direction: sell, volume: 3,
                     order_price_type: market, created_at: 1714550400000, tpsl_order_type: sl,
                     trigger_type: le, trigger_price: 2800, status: 2}

history_isolated:
  post:
    operationId: legacy.tpsl_orders.history_isolated
    summary: List finished isolated-margin take-profits and stop-losses.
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
              - {$ref: "order_schemas.yaml#/arguments/Finished"}
            properties:
              status:
                type: string
                x-separator: ","
                x-items: {type: integer, enum: [0, 4, 5, 6, 11], x-plain: true}
                minItems: 1
                default: [0]
                description: "The states to list: 0 all, 4 order placed, 5 refused, 6 cancelled, 11 expired."
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTpslOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: isolated, direction: sell, volume: 3,
                     order_price_type: market, created_at: 1714550400000, tpsl_order_type: sl,
                     trigger_type: le, trigger_price: 2800, status: 6, canceled_at: 1714550460000,
                     relation_order_id: "-1"}

history_cross:
  post:
    operationId: legacy.tpsl_orders.history_cross
    summary: List finished cross-margin take-profits and stop-losses.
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
              - {$ref: "order_schemas.yaml#/arguments/Finished"}
            properties:
              status:
                type: string
                x-separator: ","
                x-items: {type: integer, enum: [0, 4, 5, 6, 11], x-plain: true}
                minItems: 1
                default: [0]
                description: "The states to list: 0 all, 4 order placed, 5 refused, 6 cancelled, 11 expired."
    responses:
      "200":
        description: A page of orders.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {$ref: "order_schemas.yaml#/LegacyTpslOrderPage"}}
            example:
              data:
                total_page: 1
                current_page: 1
                total_size: 1
                orders:
                  - {order_id: 1250000000000000101, order_id_str: "1250000000000000101", symbol: ETH,
                     contract_code: ETH-USDT, margin_mode: cross, direction: sell, volume: 3,
                     order_price_type: market, created_at: 1714550400000, tpsl_order_type: sl,
                     trigger_type: le, trigger_price: 2800, status: 6, canceled_at: 1714550460000,
                     relation_order_id: "-1"}

attached_isolated:
  post:
    operationId: legacy.tpsl_orders.attached_isolated
    summary: Get an isolated-margin opening order with its take-profit and stop-loss.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.get
    x-effect: read
    x-envelope: v1
    x-rate-limit: read
    x-example: {contract_code: ETH-USDT, order_id: 1250000000000000101}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/Isolated"}
            required: [order_id]
            properties:
              order_id: {type: integer, description: The opening order's id.}
    responses:
      "200":
        description: The order, with its take-profit and stop-loss in tpsl_order_info.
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
                 trade_turnover: 88.515, fee: -0.017703, margin_frozen: 0,
                 tpsl_order_info: [{order_id: 1250000000000000102, order_id_str: "1250000000000000102",
                 direction: sell, volume: 3, order_price_type: market, created_at: 1714550400000,
                 tpsl_order_type: sl, trigger_type: le, trigger_price: 2800, status: 2}]}

attached_cross:
  post:
    operationId: legacy.tpsl_orders.attached_cross
    summary: Get a cross-margin opening order with its take-profit and stop-loss.
    deprecated: true
    x-deprecation: HTX discontinued this call after 2026-07-13.
    x-successor: orders.get
    x-effect: read
    x-envelope: v1
    x-rate-limit: read
    x-requires: [{any: [contract_code, pair]}]
    x-example: {contract_code: ETH-USDT, order_id: 1250000000000000101}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            allOf:
              - {$ref: "order_schemas.yaml#/arguments/CrossByPair"}
            required: [order_id]
            properties:
              order_id: {type: integer, description: The opening order's id.}
    responses:
      "200":
        description: The order, with its take-profit and stop-loss in tpsl_order_info.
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
                 trade_turnover: 88.515, fee: -0.017703, margin_frozen: 0,
                 tpsl_order_info: [{order_id: 1250000000000000102, order_id_str: "1250000000000000102",
                 direction: sell, volume: 3, order_price_type: market, created_at: 1714550400000,
                 tpsl_order_type: sl, trigger_type: le, trigger_price: 2800, status: 2}]}

# Arguments that both margin modes share.
Closing:
  type: object
  required: [direction, volume]
  properties:
    direction: {$ref: "../schemas.yaml#/Side", description: "Sell to close a long, or buy to close a short."}
    volume: {type: number, exclusiveMinimum: 0, description: The number of contracts to close.}
