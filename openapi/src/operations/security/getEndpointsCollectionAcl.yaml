operationId: getEndpointsCollectionAcl
tags: [Security]
summary: Get the ACL of a server's All Endpoints
description: >-
  Gives the roles set on a server's All Endpoints, and is refused when all are inherited. It may hold a further role,
  `none`.
x-aem:
  roles: {}
  effect: read
  safeToRepeat: true
  since: "2026.5"
  replicateOnly: false
  evidence: documented
  errors: [AEM_ENDPOINT_HAS_NO_ACL, AEM_SERVER_HAS_NO_ACL]
parameters:
  - $ref: ../../parameters.yaml#/server
responses:
  "200": { $ref: "../../responses.yaml#/Acl" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
