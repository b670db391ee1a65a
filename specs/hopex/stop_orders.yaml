place:
  post:
    operationId: stop_orders.place
    summary: Place an order that is submitted when the price reaches a trigger.
    description: The reply has no id. Find the order's task_id with stop_orders.search.
    x-effect: write
    x-rate-limit: private
    x-lookup: stop_orders.search
    x-example: {contractCode: BTCUSDT, side: 4, type: Limit, trigPrice: 58000.5,
                expectedQuantity: 200, expectedPrice: 57950}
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
                required: [contractCode, side, type, trigPrice, expectedQuantity, expectedPrice]
                properties:
                  contractCode: {$ref: "schemas.yaml#/schemas/ContractCode"}
                  side:
                    $ref: "schemas.yaml#/schemas/TradeAction"
                    description: Whether to open or close, long or short. This is not a Side.
                  type: {$ref: "#/schemas/StopOrderType"}
                  trigPrice: {type: number, exclusiveMinimum: 0, description: The price that sets the order off.}
                  expectedQuantity: {type: integer, exclusiveMinimum: 0, description: The number of contracts.}
                  expectedPrice:
                    type: number
                    minimum: 0
                    description: The limit price of the submitted order. Hopex asks for it with either type.
    responses:
      "200":
        description: Whether the order was accepted. Only True means that it was.
        content:
          application/json:
            schema: {type: object, properties: {data: {type: boolean}}}
            example: {data: true}

cancel:
  post:
    operationId: stop_orders.cancel
    summary: Cancel a stop order that has not been triggered.
    x-effect: write
    x-rate-limit: private
    x-lookup: stop_orders.search
    x-example: {contractCode: BTCUSDT, taskId: 410020}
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
                required: [contractCode, taskId]
                properties:
                  contractCode: {$ref: "schemas.yaml#/schemas/ContractCode"}
                  taskId: {type: integer, description: "The stop order's id, from stop_orders.search."}
    responses:
      "200":
        description: Whether the order was cancelled. Only True means that it was.
        content:
          application/json:
            schema: {type: object, properties: {data: {type: boolean}}}
            example: {data: true}

search:
  post:
    operationId: stop_orders.search
    summary: List stop orders, both waiting and finished.
    x-effect: read
    x-rate-limit: private
    x-example: {contractCodeList: [BTCUSDT], taskStatusList: [1], limit: 10}
    x-paging: {style: page, param: page, size: limit, rows: result, key: taskId}
    parameters:
      - $ref: "schemas.yaml#/parameters/requiredPage"
      - $ref: "schemas.yaml#/parameters/limit10"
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
                required: [direct, side, startTime, endTime]
                properties:
                  contractCodeList: {$ref: "schemas.yaml#/schemas/ContractCodes"}
                  taskTypeList:
                    type: array
                    items: {$ref: "schemas.yaml#/schemas/TradeAction"}
                    description: The actions to include. An empty list means all.
                  trigTypeList:
                    type: array
                    items: {$ref: "#/schemas/TriggerType"}
                    description: The trigger types to include. An empty list means all.
                  taskStatusList:
                    type: array
                    items: {$ref: "#/schemas/StopOrderStatus"}
                    description: The states to include. An empty list means all.
                  direct: {$ref: "#/schemas/DirectionFilter", default: 0}
                  side: {$ref: "schemas.yaml#/schemas/SideFilter", default: 0}
                  startTime: {$ref: "schemas.yaml#/schemas/TimeBound", description: The earliest time; 0 for no bound.}
                  endTime: {$ref: "schemas.yaml#/schemas/TimeBound", description: The latest time; 0 for no bound.}
    responses:
      "200":
        description: One page of stop orders.
        content:
          application/json:
            schema: {type: object, properties: {data: {$ref: "#/schemas/StopOrderPage"}}}
            example:
              data:
                totalCount: 1
                page: 1
                pageSize: 10
                result:
                  - {taskId: 410020, taskType: 4, taskTypeD: Close long, contractCode: BTCUSDT,
                     contractName: BTC/USDT Swap, action: 2, direct: 1, side: 1, taskStatus: 1,
                     taskStatusD: Untriggered, trigType: 1, trigTypeD: "MP<=58000.50",
                     trigPrice: "58000.50", expectedQuantity: "-200", expectedPrice: "57950.0",
                     leverage: "20.00", orderId: 0, orderQuantity: "--", orderPrice: "--",
                     failureReason: "", timestamp: 1714550400123450,
                     createTime: "2024-05-01 16:00:00", expireTime: "2024-05-08 16:00:00",
                     finishTime: "--"}

schemas:
  StopOrderType:
    description: The kind of order that the trigger submits.
    type: string
    enum: [Limit, Market]
    x-enum-varnames: [LIMIT, MARKET]

  TriggerType:
    description: The price that a trigger watches.
    type: integer
    enum: [1, 2]
    x-enum-varnames: [MARKET_PRICE, FAIR_PRICE]

  StopOrderStatus:
    description: The state of a stop order.
    type: integer
    enum: [1, 2, 3, 4]
    x-enum-varnames: [UNTRIGGERED, CANCELLED, SUBMITTED, FAILED]

  PositionEffect:
    description: Whether a stop order opens or closes a position. Hopex also sends 0, unexplained.
    type: integer
    enum: [0, 1, 2]
    x-enum-varnames: [UNSPECIFIED, OPEN, CLOSE]

  DirectionFilter:
    description: The position direction that a search is limited to.
    type: integer
    enum: [0, 1, 2]
    x-enum-varnames: [ALL, LONG, SHORT]

  StopOrderPage:
    description: One page of stop orders.
    allOf:
      - $ref: "schemas.yaml#/schemas/Page"
      - type: object
        properties:
          result: {type: array, items: {$ref: "#/schemas/StopOrder"}}

  StopOrder:
    description: An order that waits for a trigger, and what became of it.
    type: object
    required: [taskId, taskType, taskTypeD, contractCode, contractName, action, direct, side,
               taskStatus, taskStatusD, trigType, trigTypeD, orderId, failureReason, timestamp,
               createTime]
    properties:
      taskId: {type: integer, description: The id that stop_orders.cancel takes.}
      taskType: {$ref: "schemas.yaml#/schemas/TradeAction", description: What the order does to the position.}
      taskTypeD: {type: string, description: The label of task_type.}
      contractCode: {type: string}
      contractName: {type: string, description: The contract's name in the client's language.}
      action: {$ref: "#/schemas/PositionEffect"}
      direct: {$ref: "schemas.yaml#/schemas/Direction", description: The position that the order acts on.}
      side: {$ref: "schemas.yaml#/schemas/Side"}
      taskStatus: {$ref: "#/schemas/StopOrderStatus"}
      taskStatusD: {type: string, description: The status as a label.}
      trigType: {$ref: "#/schemas/TriggerType"}
      trigTypeD: {type: string, description: The trigger's condition as text.}
      trigPrice: {$ref: "schemas.yaml#/schemas/Figure", description: The price that sets the order off.}
      expectedQuantity: {$ref: "schemas.yaml#/schemas/Count", description: "Contracts to order, negative for a sale."}
      expectedPrice: {$ref: "schemas.yaml#/schemas/Figure", description: The limit price; None for a market order.}
      leverage: {$ref: "schemas.yaml#/schemas/Figure"}
      orderId: {type: integer, description: The submitted order's id; 0 until there is one.}
      orderQuantity: {$ref: "schemas.yaml#/schemas/Count", description: The submitted order's quantity.}
      orderPrice: {$ref: "schemas.yaml#/schemas/Figure", description: The submitted order's limit price.}
      failureReason: {type: string, description: A note on the latest step; it is set on success too.}
      timestamp: {type: number, format: unix-micros, description: When the stop order was created.}
      createTime: {$ref: "schemas.yaml#/schemas/LocalTime"}
      expireTime: {$ref: "schemas.yaml#/schemas/OptionalLocalTime"}
      finishTime: {$ref: "schemas.yaml#/schemas/OptionalLocalTime", description: None while it waits.}
