operationId: cloneTask
tags: [Tasks]
summary: Copy a task
description: >-
  Creates a new task on the same server, with the settings, table selection and transformations of an existing task.
  The existing task must have a source and a target. The call never overwrites a task. Unless you name another target,
  both tasks write to the same tables, so check the copy before you start it. The error codes of this call are not
  known, so expect codes that are not listed here.
x-aem:
  roles: { manager: Operator }
  effect: change
  safeToRepeat: false
  since: "2025.5"
  replicateOnly: true
  evidence: documented
  errors: []
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
requestBody:
  required: true
  description: The name of the new task, and the endpoints that it uses in place of the original's.
  content:
    application/json:
      schema: { $ref: "../../schemas/tasks.yaml#/CloneTaskRequest" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
