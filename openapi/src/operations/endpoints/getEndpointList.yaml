operationId: getEndpointList
tags: [Endpoints]
summary: List a server's endpoints
description: >-
  Returns the name, role and type of each endpoint on a server. To read an endpoint's settings, use an export.
x-aem:
  roles: { endpoints: Viewer }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_ENDPOINT_LIST_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
responses:
  "200":
    description: The source and target endpoints of the server.
    content:
      application/json:
        schema: { $ref: "../../schemas/endpoints.yaml#/EndpointList" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
