operationId: putTaskAcl
tags: [Security]
summary: Replace the ACL of a task
description: >-
  Replaces the whole access control list (ACL) of a task. Read it with `getTaskAcl` first. The roles at higher levels do
  not change.
x-aem:
  roles: {}
  effect: destroy
  safeToRepeat: false
  since: "2026.5"
  replicateOnly: false
  evidence: inferred
  errors:
    - AEM_TASK_NOT_FOUND
    - DESERIALIZE_TO_TYPE
    - AEM_NO_DOMAIN_IN_USER
    - AEM_NO_DOMAIN_IN_GROUP
    - AEM_NO_ADMIN_ON_SERVER
    - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
    - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
    - AEM_USER_GROUP_MULTIPLE_ASSIGNED
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
requestBody: { $ref: "../../bodies.yaml#/Acl" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
