operationId: getTaskAcl
tags: [Security]
summary: Get the ACL of a task
description: >-
  Returns the access control list (ACL) that is set on a task. If all roles are inherited, the call fails with a code
  that ends in `_HAS_NO_ACL`.
x-aem:
  roles: {}
  effect: read
  safeToRepeat: true
  since: "2026.5"
  replicateOnly: false
  evidence: documented
  errors: [AEM_TASK_NOT_FOUND, AEM_TASK_HAS_NO_ACL]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
responses:
  "200": { $ref: "../../responses.yaml#/Acl" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
