bills:
  get:
    operationId: account.bills
    summary: List changes to your balance, such as profit, fees, funding and transfers.
    description: With no times given, it covers the last 48 hours.
    x-source: ccxt 4.5.98, HTX.Net and sieblyio/htx-api.
    x-effect: read
    x-rate-limit: read
    x-example: {contract_code: BTC-USDT, margin_mode: cross}
    x-paging:
      {style: cursor, param: from, size: limit, cursor: id, key: id, order: ascending, fixed: {direct: next},
       window: {start: start_time, end: end_time, hours: 48}}
    parameters:
      - {name: contract_code, in: query, schema: {$ref: "schemas.yaml#/ContractCode"}}
      - {name: margin_mode, in: query, schema: {$ref: "schemas.yaml#/MarginMode"}}
      - name: type
        in: query
        description: Only bills of these types.
        schema: {type: string, x-separator: ",", x-items: {$ref: "#/schemas/BillType"}}
      - $ref: "v5_schemas.yaml#/parameters/start_time"
      - $ref: "v5_schemas.yaml#/parameters/end_time"
      - $ref: "v5_schemas.yaml#/parameters/from"
      - $ref: "v5_schemas.yaml#/parameters/limit"
      - $ref: "v5_schemas.yaml#/parameters/direct"
    responses:
      "200":
        description: The bills.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Bill"}}
            example:
              data:
                - {id: "2301458876", type: "31", currency: USDT, amount: "-0.018375", contract_code: BTC-USDT,
                   margin_mode: cross, created_time: "1714550400000"}

schemas:
  Bill:
    type: object
    description: One change to a balance.
    required: [id, type, currency, amount]
    properties:
      id: {$ref: "v5_schemas.yaml#/Id"}
      type: {$ref: "#/schemas/BillType"}
      currency: {type: string}
      amount: {$ref: "v5_schemas.yaml#/Amount"}
      contract_code: {type: string}
      margin_mode: {$ref: "schemas.yaml#/MarginMode"}
      created_time: {$ref: "v5_schemas.yaml#/Time"}
  BillType:
    type: string
    description: Why a balance changed.
    enum: ["3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16", "17", "19", "26", "28",
           "29", "30", "31", "34", "35", "36", "37", "38", "39", "46", "47", "85", "86", "122"]
    x-enum-varnames:
      [CLOSE_LONG, CLOSE_SHORT, OPEN_TAKER_FEE, OPEN_MAKER_FEE, CLOSE_TAKER_FEE, CLOSE_MAKER_FEE,
       DELIVER_LONG, DELIVER_SHORT, DELIVERY_FEE, LIQUIDATE_LONG, LIQUIDATE_SHORT, FROM_SPOT, TO_SPOT,
       SETTLE_LONG, SETTLE_SHORT, CLAWBACK, SYSTEM, REWARD, REBATE, FUNDING_RECEIVED, FUNDING_PAID,
       TO_SUB_ACCOUNT, FROM_SUB_ACCOUNT, TO_MASTER_ACCOUNT, FROM_MASTER_ACCOUNT, FROM_MARGIN_ACCOUNT,
       TO_MARGIN_ACCOUNT, DELEVERAGE_LONG, DELEVERAGE_SHORT, ADVANCED_ACCOUNT_OUT, ADVANCED_ACCOUNT_IN,
       MARGIN_ADDED]
