operationId: importTask
tags: [Tasks]
summary: Import a task
description: >-
  Creates a task, or replaces a stopped task. It also imports any endpoints in the definition, for which you need the
  Designer role on All Endpoints. The task can appear some seconds after the reply. It needs Replicate 5.2 or later.
x-aem:
  roles: { tasks: Designer }
  effect: destroy
  safeToRepeat: false
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors:
    - AEM_METHOD_NOT_SUPPORTED_VERSION
    - AEM_TASK_NOT_IMPORTABLE
    - AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT
    - AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS
    - AEM_IMPORT_TASK_NAME_DIFFER
    - AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS
    - AEM_IMPORT_TASK_CONTENT_EMPTY
    - AEM_IMPORT_TASK_ENDPOINT_DIFFER
    - AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
requestBody: { $ref: "../../bodies.yaml#/Definition" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
