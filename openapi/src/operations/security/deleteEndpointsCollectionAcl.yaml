operationId: deleteEndpointsCollectionAcl
tags: [Security]
summary: Remove the ACL of a server's All Endpoints
description: >-
  Removes the access control list (ACL) that is set on All Endpoints of a server. Afterwards, only the inherited roles
  apply.
x-aem:
  roles: {}
  effect: destroy
  safeToRepeat: false
  since: "2026.5"
  replicateOnly: false
  evidence: documented
  errors: [AEM_ENDPOINT_HAS_NO_ACL, AEM_SERVER_HAS_NO_ACL, AEM_DELETE_ENDPOINT_ACL_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
