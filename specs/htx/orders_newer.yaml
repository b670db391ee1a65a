cancel_after:
  post:
    operationId: orders.cancel_after
    summary: Start, renew or stop a countdown that cancels all your open orders.
    description: Keep calling this while your program is healthy, so that its orders go if it hangs.
    x-source: >-
      sieblyio/htx-api, HTX's Go SDK and GoCryptoTrader. The unit and least value of time_out are from
      HTX's document of the v1 call.
    x-effect: write
    x-rate-limit: trade
    x-example: {on_off: "1", time_out: 30000}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [on_off]
            properties:
              on_off:
                title: CountdownSwitch
                type: string
                description: Whether the countdown is to run.
                enum: ["1", "0"]
                x-enum-varnames: ["ON", "OFF"]
              time_out: {type: string, format: int64, minimum: 5000, description: The countdown in milliseconds.}
    responses:
      "200":
        description: The countdown.
        content:
          application/json:
            schema:
              type: object
              properties:
                data:
                  title: CancelCountdown
                  type: object
                  description: When open orders will be cancelled, by HTX's clock.
                  properties:
                    current_time: {$ref: "v5_schemas.yaml#/Time"}
                    trigger_time: {$ref: "v5_schemas.yaml#/Time", description: When the countdown ends.}
            example:
              data: {current_time: "1714550400000", trigger_time: "1714550430000"}
