parameters:
  symbol:
    name: symbol
    in: query
    required: true
    description: "The trading pair, such as btc_usdt."
    schema: {type: string, minLength: 1}
  orderId:
    name: id
    in: query
    required: true
    description: The order's id.
    schema: {type: integer}

schemas:
  Amount: {type: string, format: decimal}
  LocalTime: {type: string, format: local-date-time, x-utc-offset: "+08:00"}
