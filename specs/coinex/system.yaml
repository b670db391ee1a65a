ping:
  get:
    operationId: system.ping
    summary: Check that the API answers.
    security: []
    x-effect: read
    x-rate-limit: address
    x-example: {}
    responses:
      "200":
        description: The word `pong`.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: string}
            example: {data: pong}

time:
  get:
    operationId: system.time
    summary: Read the server's clock.
    security: []
    x-effect: read
    x-rate-limit: address
    x-example: {}
    responses:
      "200":
        description: The server's time.
        content:
          application/json:
            schema:
              type: object
              properties:
                data: {type: [integer, string], format: unix-millis}
            example: {data: 1714550400250}
