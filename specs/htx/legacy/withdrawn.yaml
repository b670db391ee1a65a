settlements_isolated:
  post:
    operationId: legacy.withdrawn.settlements_isolated
    summary: List your isolated settlements of the last 90 days, newest first.
    deprecated: true
    x-deprecation: HTX has withdrawn this call.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-paging: {style: page, param: page_index, size: page_size, rows: settlement_records, pages: total_page,
               key: [margin_account, settlement_time]}
    x-example: {contract_code: ETH-USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [contract_code]
            properties:
              contract_code: {$ref: "../schemas.yaml#/ContractCode"}
              start_time:
                $ref: "../schemas.yaml#/Millis"
                description: The start. 90 days ago, the earliest, unless stated.
              end_time: {$ref: "../schemas.yaml#/Millis", description: The end. Now unless stated.}
              page_index: {type: integer, minimum: 1, default: 1, description: "The page, from 1."}
              page_size: {type: integer, minimum: 1, maximum: 50, default: 20, description: Rows a page.}
    responses:
      "200":
        description: One page of settlements.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/AccountSettlementPage"}}}
            example:
              data: {total_page: 1, current_page: 1, total_size: 1,
                      settlement_records: [{margin_mode: isolated, margin_account: ETH-USDT,
                      settlement_time: 1714550400000, margin_balance_init: 800, margin_balance: 812.5,
                      settlement_profit_real: 12.5, clawback: 0, funding_fee: 0, offset_profitloss: 0,
                      fee: 0, fee_asset: USDT}]}

settlements_cross:
  post:
    operationId: legacy.withdrawn.settlements_cross
    summary: List your cross settlements of the last 90 days, newest first.
    deprecated: true
    x-deprecation: HTX has withdrawn this call.
    x-envelope: v1
    x-effect: read
    x-rate-limit: read
    x-paging: {style: page, param: page_index, size: page_size, rows: settlement_records, pages: total_page,
               key: [margin_account, settlement_time]}
    x-example: {margin_account: USDT}
    requestBody:
      content:
        application/json:
          schema:
            type: object
            required: [margin_account]
            properties:
              margin_account: {type: string, default: USDT, description: The cross account.}
              start_time:
                $ref: "../schemas.yaml#/Millis"
                description: The start. 90 days ago, the earliest, unless stated.
              end_time: {$ref: "../schemas.yaml#/Millis", description: The end. Now unless stated.}
              page_index: {type: integer, minimum: 1, default: 1, description: "The page, from 1."}
              page_size: {type: integer, minimum: 1, maximum: 25, default: 10, description: Rows a page.}
    responses:
      "200":
        description: One page of settlements.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/AccountSettlementPage"}}}
            example:
              data: {total_page: 1, current_page: 1, total_size: 1,
                      settlement_records: [{margin_mode: cross, margin_account: USDT,
                      settlement_time: 1714550400000, margin_balance_init: 800, margin_balance: 812.5,
                      settlement_profit_real: 12.5, clawback: 0, funding_fee: 0, offset_profitloss: 0,
                      fee: 0, fee_asset: USDT}]}

insurance_fund_history:
  get:
    operationId: legacy.withdrawn.insurance_fund_history
    summary: List the past balances of a contract's insurance fund.
    deprecated: true
    x-deprecation: HTX has withdrawn this call.
    x-envelope: v1
    security: []
    x-effect: read
    x-rate-limit: public
    x-paging: {style: page, param: page_index, size: page_size, rows: tick, pages: total_page, key: ts}
    x-example: {contract_code: ETH-USDT}
    parameters:
      - name: contract_code
        in: query
        required: true
        description: A swap such as BTC-USDT, or a pair's futures as BTC-USDT-FUTURES.
        schema: {$ref: "../schemas.yaml#/ContractCode"}
      - name: page_index
        in: query
        description: The page, from 1.
        schema: {type: integer, minimum: 1, default: 1}
      - name: page_size
        in: query
        description: Rows a page.
        schema: {type: integer, minimum: 1, maximum: 100, default: 100}
    responses:
      "200":
        description: One page of balances.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/LegacyInsuranceFundPage"}}}
            example:
              data: {symbol: ETH, contract_code: ETH-USDT, total_page: 1, current_page: 1, total_size: 1,
                      tick: [{insurance_fund: 250000.5, ts: 1714550400000}]}

insurance_fund:
  get:
    operationId: legacy.withdrawn.insurance_fund
    summary: Get each insurance fund's balance and estimated clawback rate.
    deprecated: true
    x-deprecation: HTX has withdrawn this call.
    x-envelope: v1
    security: []
    x-effect: read
    x-rate-limit: public
    x-example: {contract_code: ETH-USDT}
    parameters:
      - name: contract_code
        in: query
        description: A swap such as BTC-USDT, or a pair's futures as BTC-USDT-FUTURES.
        schema: {$ref: "../schemas.yaml#/ContractCode"}
      - name: business_type
        in: query
        description: Swaps unless stated. Futures need FUTURES or ALL.
        schema: {$ref: "../schemas.yaml#/BusinessType"}
    responses:
      "200":
        description: One entry a fund.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/LegacyInsuranceFund"}}
            example:
              data: [{contract_code: ETH-USDT, insurance_fund: 250000.5, estimated_clawback: 0}]

schemas:
  AccountSettlementPage:
    description: One page of settlements.
    type: object
    required: [total_page, current_page, total_size]
    properties:
      total_page: {type: integer, description: The number of pages.}
      current_page: {type: integer, description: "This page, from 1."}
      total_size: {type: integer, description: The number of rows on all pages.}
      settlement_records:
        type: array
        items: {$ref: "#/schemas/AccountSettlement"}
        description: The settlements.

  AccountSettlement:
    description: One settlement of a margin account.
    type: object
    required: [margin_mode, margin_account, margin_balance_init, margin_balance, settlement_profit_real,
               clawback, funding_fee, offset_profitloss, fee, fee_asset]
    properties:
      margin_mode: {$ref: "../schemas.yaml#/MarginMode"}
      margin_account: {$ref: "account.yaml#/schemas/MarginAccount"}
      symbol: {type: string, description: The base currency. Isolated only.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode", description: The contract. Isolated only.}
      settlement_time: {$ref: "../schemas.yaml#/Millis"}
      margin_balance_init:
        type: number
        description: Equity as the period began. Meaningless in a unified account.
      margin_balance: {type: number, description: Equity after settlement. Meaningless in a unified account.}
      settlement_profit_real: {type: number, description: Profit realized in the period.}
      clawback: {type: number, description: Profit taken to cover the losses of others.}
      funding_fee: {type: number, description: "Funding, or the delivery fee."}
      offset_profitloss: {type: number, description: Profit from closing positions.}
      fee: {type: number, description: Trading fees.}
      fee_asset: {type: string, description: The currency of the fees.}
      positions:
        type: array
        items: {$ref: "#/schemas/SettledPosition"}
        description: The positions settled. Isolated only.
      contract_detail:
        type: array
        items: {$ref: "#/schemas/SettledContract"}
        description: The result of each contract. Cross only.

  SettledContract:
    description: One contract's part in a cross settlement.
    type: object
    required: [symbol, contract_code, offset_profitloss, fee, fee_asset]
    properties:
      symbol: {type: string, description: The base currency.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair"}
      offset_profitloss: {type: number, description: Profit from closing positions.}
      fee: {type: number, description: Trading fees.}
      fee_asset: {type: string, description: The currency of the fees.}
      positions: {type: array, items: {$ref: "#/schemas/SettledPosition"}, description: The positions settled.}

  PositionSettlementKind:
    description: Whether a position was settled or delivered.
    type: string
    enum: [settlement, delivery]

  SettledPosition:
    description: A position as it was settled.
    type: object
    required: [symbol, contract_code, direction, volume, cost_open, cost_hold_pre, cost_hold,
               settlement_profit_unreal, settlement_price, settlement_type]
    properties:
      symbol: {type: string, description: "The base currency, or the pair."}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair"}
      direction: {$ref: "../schemas.yaml#/Side", description: "BUY for a long, SELL for a short."}
      volume: {type: number, description: Contracts held before settlement.}
      cost_open: {type: number, description: The average entry price.}
      cost_hold_pre: {type: number, description: The average price before settlement.}
      cost_hold: {type: number, description: The average price after settlement.}
      settlement_profit_unreal: {type: number, description: The unrealized profit that was settled.}
      settlement_price: {type: number}
      settlement_type: {$ref: "#/schemas/PositionSettlementKind"}

  LegacyInsuranceFundPage:
    description: One page of an insurance fund's balances.
    type: object
    required: [symbol, contract_code, total_page, current_page, total_size]
    properties:
      symbol: {type: string, description: The base currency.}
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair"}
      business_type: {$ref: "../schemas.yaml#/BusinessType"}
      total_page: {type: integer, description: The number of pages.}
      current_page: {type: integer, description: "This page, from 1."}
      total_size: {type: integer, description: The number of rows on all pages.}
      tick:
        type: array
        items: {$ref: "#/schemas/LegacyInsuranceFundBalance"}
        x-name: balances
        description: The balances.

  LegacyInsuranceFundBalance:
    description: An insurance fund's balance at one time.
    type: object
    required: [insurance_fund]
    properties:
      insurance_fund: {type: number, description: The balance.}
      ts: {$ref: "../schemas.yaml#/Millis"}

  LegacyInsuranceFund:
    description: An insurance fund's present state.
    type: object
    required: [contract_code, insurance_fund, estimated_clawback]
    properties:
      contract_code: {$ref: "../schemas.yaml#/ContractCode"}
      pair: {$ref: "../schemas.yaml#/Pair"}
      business_type: {$ref: "../schemas.yaml#/BusinessType"}
      insurance_fund: {type: number, description: The balance.}
      estimated_clawback: {type: number, description: The share of profits expected to be clawed back.}
