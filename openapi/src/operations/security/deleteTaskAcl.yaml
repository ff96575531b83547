operationId: deleteTaskAcl
tags: [Security]
summary: Remove the ACL of a task
description: >-
  Removes the access control list (ACL) that is set on a task. Afterwards, only the inherited roles apply.
x-aem:
  roles: {}
  effect: destroy
  safeToRepeat: false
  since: "2026.5"
  replicateOnly: false
  evidence: documented
  errors: [AEM_TASK_NOT_FOUND, AEM_TASK_HAS_NO_ACL, AEM_DELETE_TASK_ACL_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
