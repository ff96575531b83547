operationId: getServerAcl
tags: [Security]
summary: Get a server's ACL
description: >-
  Returns the access control list (ACL) that is set on a server. If all roles are inherited, the call fails with
  `AEM_SERVER_HAS_NO_ACL`.
x-aem:
  roles: { server: Operator }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors: [AEM_SERVER_HAS_NO_ACL, AEM_GET_SERVER_ACL_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
responses:
  "200": { $ref: "../../responses.yaml#/Acl" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
