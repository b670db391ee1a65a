"""A small spec of an invented exchange, for tests of the mock and the demo."""

OPENAPI = """
openapi: 3.1.0
info: {title: Toy, version: 0.1.0}
servers: [{url: "https://toy.invalid/v1", x-name: main}]
security: [{key: []}]
x-venuekit:
  format: 1
  name: toy
  status: Invented.
  groups: {market: Prices., orders: Orders.}
  environments: {test: {main: "https://test.toy.invalid/test/v1"}}
  body: {encoding: json, wrapper: param}
  headers: {X-Client: toy}
  options: {lang: {description: Language., default: en, enum: [en, zh], send: {query: lang}}}
  envelopes:
    main:
      {status: status, success: [ok], code: err, message: msg, payload: data,
       example: {status: ok, ts: 7}, error-example: {status: error}}
  mock:
    refusals:
      key: {code: 10, message: No such key}
      signature: {message: Bad signature, status: 401, bare: true}
      clock: {code: 12, message: Too late}
      parameter: {code: 13, message: Bad parameter}
  demo:
    - {call: market.price}
    - {call: orders.place}
    - {call: orders.cancel, from-previous: {id: id}}
paths:
  /price:
    get:
      operationId: market.price
      summary: Read a price.
      security: []
      x-effect: read
      x-rate-limit: []
      x-example: {symbol: btc}
      parameters:
        - {name: symbol, in: query, required: true, schema: {type: string}}
        - {name: depth, in: query, schema: {type: integer, maximum: 50}}
      responses:
        "200":
          description: The price.
          content:
            application/json:
              schema: {type: object, properties: {data: {type: number}}}
              example: {data: 0.10000000000000000001}
  /place:
    post:
      operationId: orders.place
      summary: Place an order.
      x-effect: write
      x-rate-limit: []
      x-example: {limitPrice: "2.50"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                param:
                  type: object
                  required: [limitPrice]
                  properties: {limitPrice: {type: string, format: decimal}}
      responses: &order
        "200":
          description: The order.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: "#/components/schemas/Order"}}}
              example: {data: {id: 41}}
  /cancel:
    post:
      operationId: orders.cancel
      summary: Cancel an order.
      x-effect: write
      x-rate-limit: []
      x-example: {id: 1}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: {type: object, required: [id], properties: {id: {type: integer}}}
      responses: *order
components:
  securitySchemes:
    key: {type: apiKey, in: query, name: key, x-fills: [key, time, X-Sign]}
  schemas:
    Order: {type: object, required: [id], properties: {id: {type: integer}}}
"""

ERRORS = """
codes:
  - {code: 10, name: UNKNOWN_KEY, category: authentication, meaning: The key is unknown.}
  - {code: 12, name: TOO_LATE, category: clock, meaning: The timestamp is old.}
  - {code: 13, name: BAD_PARAMETER, category: invalid_request, meaning: A parameter is wrong.}
  - {code: 20, name: LOW_BALANCE, category: insufficient_funds, meaning: The balance is low.}
"""

HOOKS = """
import hmac

from ._core.signing import encode_pairs


def sign(request, credentials, now):
    query = (*request.query, ("key", credentials.api_key), ("time", str(int(now.timestamp()))))
    text = encode_pairs(query).encode() + request.body
    signature = hmac.new(credentials.secret.encode(), text, "sha256").hexdigest()
    return request.replace(query=query, headers=(*request.headers, ("X-Sign", signature)))
"""

MOCK_HOOKS = """
import hmac
from urllib.parse import parse_qsl


def verify(request, api_key, secret, now):
    query = dict(parse_qsl(request.query))
    if query.get("key") != api_key:
        return "key"
    digest = hmac.digest(secret.encode(), request.query.encode() + request.body, "sha256")
    if request.headers.get("x-sign") != digest.hex():
        return "signature"
    return "clock" if abs(int(query["time"]) - now) > 30 else None
"""


def write_spec(folder):
    folder.mkdir(exist_ok=True)
    (folder / "openapi.yaml").write_text(OPENAPI)
    (folder / "errors.yaml").write_text(ERRORS)
    (folder / "hooks.py").write_text(HOOKS)
    (folder / "mock_hooks.py").write_text(MOCK_HOOKS)
    return folder
