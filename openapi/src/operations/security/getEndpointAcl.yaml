operationId: getEndpointAcl
tags: [Security]
summary: Get the ACL of an endpoint
description: >-
  Returns the access control list (ACL) that is set on an endpoint. If all roles are inherited, the call fails with a
  code that ends in `_HAS_NO_ACL`.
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
