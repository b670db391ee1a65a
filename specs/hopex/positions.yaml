open:
  get:
    operationId: positions.open
    summary: List the open positions.
    x-effect: read
    x-rate-limit: private
    x-example: {contractCode: BTCUSDT}
    parameters:
      - $ref: "schemas.yaml#/parameters/anyContractCode"
    responses:
      "200":
        description: The positions.
        content:
          application/json:
            schema:
              type: object
              properties: {data: {type: array, items: {$ref: "#/schemas/Position"}}}
            example:
              data:
                - {contractCode: BTCUSDT, contractName: BTC/USDT Swap, closeCurrency: USDT,
                   allowFullClose: true, leverage: "20.00", contractValue: "0.0001",
                   maintMarginRate: "0.004", takerFee: "0.0005", positionQuantity: "+1,000",
                   direct: 1, posiDirect: 1, posiDirectD: Long, entryPrice: "60000.00",
                   entryPriceD: 60000, positionMargin: 300.0000 USDT, positionMarginD: 300,
                   liquidationPrice: "57240.00", maintMargin: 24.0000 USDT,
                   unrealisedPnl: "+12.5000 USDT", unrealisedPnlPcnt: "+4.17%",
                   fairPrice: "60125.00", fairPriceD: 60125, lastPrice: "60125.5", sequence: 5,
                   rank: 2, minPriceMovement: 0.5, minPriceMovementPrecision: 1,
                   positionQuantityFreeze: "0", closeablePositionQuantity: "1,000",
                   isAddMargin: false, sort: 1, isWhitelistExist: false}

set_leverage:
  get:
    operationId: positions.set_leverage
    summary: Set the leverage for one direction of a contract.
    x-effect: write
    x-rate-limit: private
    x-lookup: orders.parameters
    x-example: {contractCode: BTCUSDT, direct: 1, leverage: 20}
    parameters:
      - $ref: "schemas.yaml#/parameters/contractCode"
      - name: direct
        in: query
        required: true
        description: The direction to set it for.
        schema: {$ref: "schemas.yaml#/schemas/Direction"}
      - name: leverage
        in: query
        required: true
        description: The new leverage, within the range that orders.parameters gives.
        schema: {type: number, exclusiveMinimum: 0}
    responses:
      "200":
        description: The leverage now in force.
        content:
          application/json:
            schema: {type: object, properties: {data: {type: number}}}
            example: {data: 20.00}

liquidations:
  post:
    operationId: positions.liquidations
    summary: List the account's liquidations.
    x-effect: read
    x-rate-limit: private
    x-example: {contractCodeList: [BTCUSDT]}
    x-paging: {style: page, param: page, rows: result, key: [contractCode, orderId]}
    parameters:
      - $ref: "schemas.yaml#/parameters/requiredPage"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [param]
            properties:
              param:
                type: object
                required: [contractCodeList, side]
                properties:
                  contractCodeList: {$ref: "schemas.yaml#/schemas/ContractCodes"}
                  side: {$ref: "schemas.yaml#/schemas/SideFilter", default: 0}
    responses:
      "200":
        description: One page of liquidations.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/LiquidationPage"}}}
            example:
              data:
                totalCount: 1
                page: 1
                pageSize: 10
                result:
                  - {orderId: 31, contractCode: BTCUSDT, contractName: BTC/USDT Swap, side: "1",
                     sideDisplay: Sell, direct: 1, orderType: Close long, orderTypeVal: 4,
                     orderQuantity: "-1,000", orderPrice: "60800.0", leverage: "20.00",
                     fee: 3.0400 USDT, closePosPNL: "-320.0000 USDT", direction: 2,
                     directionDisplay: Long, positionMargin: "+323.0400 USDT",
                     openPrice: "64000.00", liquidationPriceReal: "61056.00", showDetail: false,
                     ctime: "2024-05-01 16:00:00", timestamp: 1714550400654321}

schemas:
  PositionSign:
    description: A position's direction as the sign of its quantity.
    type: integer
    enum: [1, -1]
    x-enum-varnames: [LONG, SHORT]

  LiquidatedDirection:
    description: The direction of a liquidated position. Its numbers are the reverse of Direction's.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [SHORT, LONG]

  Position:
    description: An open position. Margins and profits are in its settlement currency.
    type: object
    required: [contractCode, contractName, closeCurrency, allowFullClose, contractValue, direct,
               posiDirect, posiDirectD, entryPriceD, positionMarginD, fairPriceD, sequence, rank,
               minPriceMovement, minPriceMovementPrecision, isAddMargin, sort, isWhitelistExist]
    properties:
      contractCode: {type: string}
      contractName: {type: string, description: The contract's name in the client's language.}
      closeCurrency: {type: string, description: The settlement currency.}
      allowFullClose: {type: boolean, description: Whether it can be closed in one order.}
      leverage: {$ref: "schemas.yaml#/schemas/Figure"}
      contractValue: {$ref: "schemas.yaml#/schemas/PlainFigure", description: The size of one contract.}
      maintMarginRate: {$ref: "schemas.yaml#/schemas/Figure", description: The maintenance margin rate as a fraction.}
      takerFee: {$ref: "schemas.yaml#/schemas/Figure", description: The taker fee rate as a fraction.}
      positionQuantity: {$ref: "schemas.yaml#/schemas/Count", description: "Contracts held, with Hopex's sign."}
      direct:
        $ref: "schemas.yaml#/schemas/Direction"
        description: Hopex's own sample has SHORT here on a long position, so prefer posi_direct.
      posiDirect: {$ref: "#/schemas/PositionSign"}
      posiDirectD: {type: string, description: The direction as a label.}
      entryPrice: {$ref: "schemas.yaml#/schemas/Figure", description: "The mean entry price, rounded."}
      entryPriceD: {type: number, description: The mean entry price.}
      positionMargin: {$ref: "schemas.yaml#/schemas/Figure", description: "The margin held, rounded."}
      positionMarginD: {type: number, description: The margin held.}
      liquidationPrice: {$ref: "schemas.yaml#/schemas/Figure"}
      maintMargin: {$ref: "schemas.yaml#/schemas/Figure", description: The maintenance margin.}
      unrealisedPnl: {$ref: "schemas.yaml#/schemas/Figure"}
      unrealisedPnlPcnt: {$ref: "schemas.yaml#/schemas/Percent", description: "The unrealised return, in percent."}
      fairPrice: {$ref: "schemas.yaml#/schemas/Figure", description: "The mark price, rounded."}
      fairPriceD: {type: number, description: The mark price.}
      lastPrice: {$ref: "schemas.yaml#/schemas/Figure"}
      sequence: {type: integer, description: The number of bands in the ranking.}
      rank: {type: integer, description: The band that this position falls in.}
      minPriceMovement: {type: number, description: The tick size.}
      minPriceMovementPrecision: {type: integer, description: Decimal places of the tick size.}
      positionQuantityFreeze: {$ref: "schemas.yaml#/schemas/Count", description: Contracts tied up in closing orders.}
      closeablePositionQuantity: {$ref: "schemas.yaml#/schemas/Count", description: Contracts that can still be closed.}
      isAddMargin: {type: boolean, description: Whether margin is topped up automatically.}
      sort: {type: integer, description: Its place in Hopex's display order.}
      isWhitelistExist: {type: boolean, description: Whether a whitelist applies.}

  LiquidationPage:
    description: One page of liquidations.
    allOf:
      - $ref: "schemas.yaml#/schemas/Page"
      - type: object
        properties:
          result: {type: array, items: {$ref: "#/schemas/Liquidation"}}

  Liquidation:
    description: The order with which Hopex closed a position by force.
    allOf:
      - $ref: "schemas.yaml#/schemas/OrderFields"
      - type: object
        required: [timestamp, direction, directionDisplay, showDetail]
        properties:
          closePosPNL: {$ref: "schemas.yaml#/schemas/Figure", description: Realised profit in the settlement currency.}
          timestamp: {type: integer, format: unix-micros, description: When it happened.}
          direction: {$ref: "#/schemas/LiquidatedDirection"}
          directionDisplay: {type: string, description: The direction as a label.}
          positionMargin: {$ref: "schemas.yaml#/schemas/Figure", description: The margin that the position held.}
          openPrice: {$ref: "schemas.yaml#/schemas/Figure", description: The mean entry price.}
          liquidationPriceReal: {$ref: "schemas.yaml#/schemas/Figure", description: The liquidation price.}
          showDetail: {type: boolean, description: A flag for Hopex's own screens.}
