operationId: putEndpointsCollectionAcl
tags: [Security]
summary: Replace the ACL of a server's All Endpoints
description: >-
  Replaces the whole access control list (ACL) of All Endpoints of a server. Read it with `getEndpointsCollectionAcl`
  first. The roles at higher levels do not change. If the list has the further role `none`, send that role back
  unchanged.
x-aem:
  roles: {}
  effect: destroy
  safeToRepeat: false
  since: "2026.5"
  replicateOnly: false
  evidence: inferred
  errors:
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
