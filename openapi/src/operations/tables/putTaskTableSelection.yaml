operationId: putTaskTableSelection
tags: [Tables]
summary: Replace a task's table selection
description: >-
  Replaces all three lists of the task's table selection. The task no longer copies a table that the body leaves out.
  Read the selection with `getTaskTableSelection` first.
x-aem:
  roles: {}
  effect: destroy
  safeToRepeat: false
  since: "2024.5"
  replicateOnly: true
  evidence: documented
  errors: [AEM_TASK_NOT_FOUND]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
requestBody:
  required: true
  description: The complete new table selection of the task.
  content:
    application/json:
      schema: { $ref: "../../schemas/tables.yaml#/TableSelection" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
