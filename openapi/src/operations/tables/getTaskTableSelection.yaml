operationId: getTaskTableSelection
tags: [Tables]
summary: Get a task's table selection
description: >-
  Returns the names and patterns that decide which tables the task copies.
x-aem:
  roles: {}
  effect: read
  safeToRepeat: true
  since: "2024.5"
  replicateOnly: true
  evidence: documented
  errors: [AEM_TASK_NOT_FOUND]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
responses:
  "200":
    description: The table selection of the task.
    content:
      application/json:
        schema: { $ref: "../../schemas/tables.yaml#/TableSelection" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
