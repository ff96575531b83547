operationId: testEndpoint
tags: [Endpoints]
summary: Test an endpoint
description: >-
  Has the server connect to the database and check its permissions and change capture set-up.
x-aem:
  roles: { endpoint: Operator }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_ENDPOINT_NOT_FOUND, AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/endpoint
  - $ref: ../../parameters.yaml#/timeout
responses:
  "200":
    description: The result, also of a failed test.
    content:
      application/json:
        schema: { $ref: "../../schemas/endpoints.yaml#/EndpointTestResult" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
