operationId: testEndpoint
tags: [Endpoints]
summary: Test an endpoint
description: >-
  Makes the server connect to the endpoint's database. The server also checks the permissions and the set-up for change
  capture.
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
    description: >-
      The result of the connection test. Check `status`, because a failed test also comes with HTTP status 200.
    content:
      application/json:
        schema: { $ref: "../../schemas/endpoints.yaml#/EndpointTestResult" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
