# The exchange's clock and state.
time:
  get:
    operationId: system.time
    summary: Get the time on HTX's clock.
    security: []
    x-effect: read
    x-envelope: v1
    x-payload: ts
    x-rate-limit: public
    x-example: {}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                ts: {$ref: "schemas.yaml#/Millis"}
            example:
              ts: 1714550400000

heartbeat:
  get:
    operationId: system.heartbeat
    summary: Find out whether each derivatives service is up.
    description: This call still answers during maintenance, when the others fail.
    security: []
    x-effect: read
    x-envelope: v1
    x-rate-limit: public
    x-example: {}
    responses:
      "200":
        description: Success.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {$ref: "#/schemas/Heartbeat"}
            example:
              data:
                {linear_swap_heartbeat: 1, linear_swap_estimated_recovery_time: null, heartbeat: 1,
                 swap_heartbeat: 0, swap_estimated_recovery_time: 1714554000000}

schemas:
  Heartbeat:
    description: Which services are up. A recovery time is given only during maintenance.
    type: object
    required: [linear_swap_heartbeat]
    properties:
      linear_swap_heartbeat:
        $ref: "legacy/schemas.yaml#/Flag"
        description: Whether USDT-margined contracts are up.
      linear_swap_estimated_recovery_time: {$ref: "schemas.yaml#/Millis"}
      heartbeat: {$ref: "legacy/schemas.yaml#/Flag", description: Whether coin-margined futures are up.}
      estimated_recovery_time: {$ref: "schemas.yaml#/Millis"}
      swap_heartbeat: {$ref: "legacy/schemas.yaml#/Flag", description: Whether coin-margined swaps are up.}
      swap_estimated_recovery_time: {$ref: "schemas.yaml#/Millis"}
