operationId: getTasksCollectionAcl
tags: [Security]
summary: Get the ACL of a server's All Tasks
description: >-
  Returns the access control list (ACL) that is set on All Tasks of a server. If all roles are inherited, the call fails
  with a code that ends in `_HAS_NO_ACL`. The list can hold a further role, `none`.
x-aem:
  roles: {}
  effect: read
  safeToRepeat: true
  since: "2026.5"
  replicateOnly: false
  evidence: documented
  errors: [AEM_TASK_HAS_NO_ACL, AEM_SERVER_HAS_NO_ACL]
parameters:
  - $ref: ../../parameters.yaml#/server
responses:
  "200": { $ref: "../../responses.yaml#/Acl" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
