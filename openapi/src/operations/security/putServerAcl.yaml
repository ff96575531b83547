operationId: putServerAcl
tags: [Security]
summary: Replace a server's ACL
description: >-
  Replaces the whole access control list (ACL) of a server. Read it with `getServerAcl` first. The roles at higher
  levels do not change.
x-aem:
  roles: { server: Admin }
  effect: destroy
  safeToRepeat: false
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors:
    - AEM_PUT_SERVER_ACL_INNER_ERR
    - DESERIALIZE_TO_TYPE
    - AEM_NO_DOMAIN_IN_USER
    - AEM_NO_DOMAIN_IN_GROUP
    - AEM_NO_ADMIN_ON_SERVER
    - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
    - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
    - AEM_USER_GROUP_MULTIPLE_ASSIGNED
parameters:
  - $ref: ../../parameters.yaml#/server
requestBody: { $ref: "../../bodies.yaml#/Acl" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
