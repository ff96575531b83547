operationId: patchEndpoint
tags: [Endpoints]
summary: Edit an endpoint's settings
description: >-
  Changes single settings of an endpoint, such as its password. A running task uses the old settings until you restart
  it.
x-aem:
  roles: { endpoints: Designer }
  effect: destroy
  safeToRepeat: false
  since: "2022.5"
  replicateOnly: true
  evidence: documented
  errors: [AEM_ENDPOINT_NOT_FOUND, AEM_PATCH_ENDPOINT_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/endpoint
requestBody:
  required: true
  description: The edits to the endpoint's settings, in the order in which they apply.
  content:
    application/json:
      schema: { $ref: "../../schemas/endpoints.yaml#/EndpointPatch" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
