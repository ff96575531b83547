operationId: deleteEndpoint
tags: [Endpoints]
summary: Delete an endpoint
description: >-
  Deletes an endpoint that no task uses. Send it with POST, not with DELETE.
x-aem:
  roles: { endpoint: Designer }
  effect: destroy
  safeToRepeat: false
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_ENDPOINT_NOT_FOUND, AEM_ENDPOINT_IS_IN_USE, AEM_DELETE_ENDPOINT_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/endpoint
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
