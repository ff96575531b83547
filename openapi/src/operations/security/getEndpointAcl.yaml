operationId: getEndpointAcl
tags: [Security]
summary: Get the ACL of an endpoint
description: >-
  Gives the roles set on an endpoint, and is refused when all are inherited.
x-aem:
  roles: {}
  effect: read
  safeToRepeat: true
  since: "2026.5"
  replicateOnly: false
  evidence: inferred
  errors: [AEM_ENDPOINT_NOT_FOUND, AEM_ENDPOINT_HAS_NO_ACL]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/endpoint
responses:
  "200": { $ref: "../../responses.yaml#/Acl" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
