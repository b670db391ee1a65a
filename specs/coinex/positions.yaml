open:
  get:
    operationId: positions.open
    summary: List the open positions.
    x-effect: read
    x-rate-limit: [address, account]
    x-example: {market: BTCUSDT}
    parameters:
      - name: market
        in: query
        description: One contract; leave it out for all.
        schema: {type: string, minLength: 1}
      - $ref: "schemas.yaml#/parameters/windowtime"
    responses:
      "200":
        description: The positions.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: array, items: {$ref: "#/schemas/Position"}}
            example:
              data:
                - &position
                  {position_id: 88214530, user_id: 420017, market: BTCUSDT, type: 1, side: 2, leverage: "5",
                   amount: "0.02", amount_max: "0.02", close_left: "0.02", open_price: "60900",
                   open_val: "1218", open_val_max: "1218", open_margin: "0.2", margin_amount: "243.6",
                   mainten_margin: "0.006", mainten_margin_amount: "7.308", profit_real: "-0.609",
                   profit_unreal: "8.1642", profit_clearing: "-0.609", liq_price: "49085.4",
                   bkr_price: "48720", liq_time: 0, stop_loss_price: "0", stop_loss_type: 0,
                   take_profit_price: "0", take_profit_type: 0, adl_sort: 1207, total: 2950,
                   create_time: 1714510800.125, update_time: 1714521600.5}

close:
  post:
    operationId: positions.close
    summary: Place a limit order that closes all or part of a position.
    x-effect: write
    x-rate-limit: [address, trade]
    x-lookup: orders.open
    x-example: {market: BTCUSDT, position_id: 88214530, amount: "0.015", price: "61250.5"}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market, position_id, amount, price]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              position_id: {type: integer, description: The position to close.}
              amount: {$ref: "schemas.yaml#/arguments/amount"}
              price: {$ref: "schemas.yaml#/arguments/price"}
              effect_type: {$ref: "schemas.yaml#/arguments/effect_type"}
              option: {$ref: "schemas.yaml#/arguments/option"}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200": {$ref: "schemas.yaml#/responses/Order"}

close_market:
  post:
    operationId: positions.close_market
    summary: Close a whole position at the market price.
    x-effect: write
    x-rate-limit: [address, trade]
    x-lookup: positions.open
    x-example: {market: BTCUSDT, position_id: 88214530}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market, position_id]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              position_id: {type: integer, description: The position to close.}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200": {$ref: "schemas.yaml#/responses/Order"}

set_leverage:
  post:
    operationId: positions.set_leverage
    summary: Set a contract's leverage and margin mode.
    x-effect: write
    x-rate-limit: address
    x-lookup: positions.open
    x-example: {market: BTCUSDT, leverage: "5", position_type: 2}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market, leverage, position_type]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              leverage:
                type: string
                format: decimal
                exclusiveMinimum: 0
                description: One of the contract's `leverages`.
              position_type: {$ref: "schemas.yaml#/schemas/MarginMode", description: Isolated or cross margin.}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200":
        description: The setting now in force.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/LeverageSetting"}
            example:
              data: {position_type: 2, leverage: "5"}

adjust_margin:
  post:
    operationId: positions.adjust_margin
    summary: Add margin to an isolated position, or take some out.
    x-effect: write
    x-rate-limit: [address, account]
    x-lookup: positions.open
    x-example: {market: BTCUSDT, amount: "25", type: 1}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market, amount, type]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              amount: {type: string, format: decimal, exclusiveMinimum: 0, description: How much margin to move.}
              type: {$ref: "#/schemas/MarginChange", description: Which way to move it.}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200":
        description: The position afterwards.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/Position"}
            example: {data: *position}

max_size:
  post:
    operationId: positions.max_size
    summary: Estimate the size of position that you could open at a price.
    x-effect: read
    x-rate-limit: address
    x-example: {market: BTCUSDT, price: "61250.5", side: 2}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [market, price, side]
            properties:
              market: {$ref: "schemas.yaml#/arguments/market"}
              price: {type: string, format: decimal, exclusiveMinimum: 0, description: The entry price.}
              side: {$ref: "schemas.yaml#/arguments/side"}
              windowtime: {$ref: "schemas.yaml#/arguments/windowtime"}
    responses:
      "200":
        description: The estimate.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/SizeEstimate"}
            example:
              data: {position_expect: "0.3921"}

funding_history:
  get:
    operationId: positions.funding_history
    summary: List the funding that your positions in a contract paid or received.
    x-effect: read
    x-rate-limit: [address, account]
    x-example: {market: BTCUSDT, offset: 0, limit: 100}
    x-paging: {style: offset, param: offset, size: limit, rows: records}
    parameters:
      - $ref: "schemas.yaml#/parameters/market"
      - $ref: "schemas.yaml#/parameters/start_time"
      - $ref: "schemas.yaml#/parameters/end_time"
      - $ref: "schemas.yaml#/parameters/offset"
      - $ref: "schemas.yaml#/parameters/history_limit"
      - $ref: "schemas.yaml#/parameters/windowtime"
    responses:
      "200":
        description: One page of payments.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/FundingPaymentPage"}
            example:
              data:
                offset: 0
                limit: 100
                records:
                  - {time: 1714521600.5, user_id: 420017, position_id: 88214530, market: BTCUSDT,
                     asset: USDT, type: 1, side: 2, amount: "0.02", price: "61000", value: "1220",
                     funding_rate: "0.00011", real_funding_rate: "0.00011", funding: "-0.1342"}

schemas:
  PositionSide:
    description: The direction of a position.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [SHORT, LONG]
  ExitTrigger:
    description: The price that a position's stop-loss or take-profit watches, if it has one.
    type: integer
    enum: [0, 1, 2, 3]
    x-enum-varnames: [NONE, LAST_PRICE, MARK_PRICE, INDEX_PRICE]
  MarginChange:
    description: Whether margin goes into a position or out of it.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [ADD, REMOVE]
  FundingDirection:
    description: Which way a funding payment went.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [PAID, RECEIVED]

  Position:
    description: An open position.
    type: object
    required:
      [position_id, user_id, market, type, side, leverage, amount, amount_max, close_left,
       open_price, open_val, open_val_max, open_margin, margin_amount, mainten_margin,
       mainten_margin_amount, profit_real, profit_clearing, liq_price, bkr_price, adl_sort, total,
       create_time, update_time]
    properties:
      position_id: {type: integer}
      user_id: {type: integer}
      market: {type: string}
      type: {$ref: "schemas.yaml#/schemas/MarginMode"}
      side: {$ref: "#/schemas/PositionSide"}
      leverage: {type: string, format: decimal}
      amount: {type: string, format: decimal, description: Its size.}
      amount_max: {type: string, format: decimal, description: The greatest size that it has had.}
      amount_max_margin: {type: string, format: decimal, description: Its margin at that size.}
      close_left: {type: [string, number], format: decimal, description: Size that can still be closed.}
      open_price: {type: string, format: decimal, description: The average entry price.}
      first_price: {type: string, format: decimal, description: The price of its first fill.}
      latest_price: {type: string, format: decimal, description: The price of its latest fill.}
      open_val: {type: string, format: decimal, description: Its value at entry.}
      open_val_max: {type: string, format: decimal, description: The greatest that `open_val` has been.}
      deal_all: {type: string, format: decimal, description: The value of all its fills.}
      open_margin: {type: string, format: decimal, description: "Its margin rate, as a fraction."}
      open_margin_imply: {type: string, format: decimal, description: A variant of `open_margin` that CoinEx does not explain.}
      margin_amount: {type: string, format: decimal, description: "Its margin, with what was added or taken out."}
      mainten_margin: {type: string, format: decimal, description: "The maintenance margin rate, as a fraction."}
      mainten_margin_amount: {type: string, format: decimal, description: The maintenance margin.}
      profit_real: {type: string, format: decimal, description: Realised profit or loss.}
      profit_unreal: {type: string, format: decimal, description: Unrealised profit or loss.}
      profit_clearing:
        type: string
        format: decimal
        description: Documented as unrealised profit, but recorded replies repeat `profit_real` here.
      liq_price: {type: string, format: decimal, description: The liquidation price; infinite where it would pass 10^12.}
      liq_price_imply: {type: string, format: decimal, description: A variant of `liq_price` that CoinEx does not explain.}
      bkr_price: {type: string, format: decimal, description: The bankruptcy price; infinite where it would pass 10^12.}
      bkr_price_imply: {type: string, format: decimal, description: A variant of `bkr_price` that CoinEx does not explain.}
      liq_time: {type: number, format: unix-seconds, description: When its liquidation began.}
      liq_amount: {type: string, format: decimal, description: Size liquidated.}
      liq_profit: {type: string, format: decimal, description: Profit or loss from liquidation.}
      liq_order_price: {type: string, format: decimal, description: The liquidation order's price.}
      liq_order_time: {type: number, format: unix-seconds, description: The liquidation order's time.}
      insurance: {type: string, format: decimal, description: What it drew from or paid into the insurance fund.}
      stop_loss_price: {type: string, format: decimal, description: 0 where none is set.}
      stop_loss_type: {$ref: "#/schemas/ExitTrigger"}
      take_profit_price: {type: string, format: decimal, description: 0 where none is set.}
      take_profit_type: {$ref: "#/schemas/ExitTrigger"}
      taker_fee: {type: string, format: decimal}
      maker_fee: {type: string, format: decimal}
      fee_asset: {type: string, description: "Another coin that pays the fees, or empty."}
      deal_asset_fee: {type: string, format: decimal, description: Fees paid in `fee_asset`.}
      adl_sort: {type: integer, description: Its place in the queue for auto-deleveraging.}
      adl_sort_val: {type: string, format: decimal, description: The score that orders that queue.}
      total: {type: integer, description: How many users hold a position.}
      finish_type: {type: integer, description: A code that CoinEx does not explain.}
      sys: {type: integer, description: A code that CoinEx does not explain.}
      create_time: {type: number, format: unix-seconds}
      update_time: {type: number, format: unix-seconds}

  LeverageSetting:
    description: A contract's leverage and margin mode.
    type: object
    required: [position_type, leverage]
    properties:
      position_type: {$ref: "schemas.yaml#/schemas/MarginMode"}
      leverage: {type: string, format: decimal}

  SizeEstimate:
    description: How large a position the account could open.
    type: object
    required: [position_expect]
    properties:
      position_expect: {type: string, format: decimal, description: The size.}

  FundingPayment:
    description: One funding of one position.
    type: object
    required:
      [time, user_id, position_id, market, asset, type, side, amount, price, value, funding_rate,
       real_funding_rate, funding]
    properties:
      time: {type: number, format: unix-seconds}
      user_id: {type: integer}
      position_id: {type: integer}
      market: {type: string}
      asset: {type: string, description: The coin that it was paid in.}
      type: {$ref: "#/schemas/FundingDirection"}
      side: {$ref: "#/schemas/PositionSide"}
      amount: {type: string, format: decimal, description: The position's size.}
      price: {type: string, format: decimal, description: The price that it was valued at.}
      value: {type: string, format: decimal, description: The position's value.}
      funding_rate: {type: string, format: decimal, description: "The rate as calculated, as a fraction."}
      real_funding_rate: {type: string, format: decimal, description: The rate as charged.}
      funding: {type: string, format: decimal, description: The payment; below 0 when you paid.}

  FundingPaymentPage:
    description: One page of funding payments.
    allOf:
      - $ref: "schemas.yaml#/schemas/Page"
      - type: object
        required: [records]
        properties:
          records: {type: array, items: {$ref: "#/schemas/FundingPayment"}}
