operationId: deleteServerAcl
tags: [Security]
summary: Remove a server's ACL
description: >-
  Removes the access control list (ACL) that is set on a server. Afterwards, only the inherited roles apply.
x-aem:
  roles: { server: Admin }
  effect: destroy
  safeToRepeat: false
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors: [AEM_SERVER_HAS_NO_ACL, AEM_DELETE_SERVER_ACL_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
