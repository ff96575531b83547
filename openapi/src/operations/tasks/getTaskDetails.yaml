operationId: getTaskDetails
tags: [Tasks]
summary: Get a task's details
description: >-
  Returns a task's state, load progress, counters and latency. Replicate tasks and Compose tasks have different fields.
x-aem:
  roles: { task: Viewer }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors: [AEM_TASK_NOT_FOUND]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
responses:
  "200":
    description: The state, progress and counters of the task.
    content:
      application/json:
        schema: { $ref: "../../schemas/tasks.yaml#/TaskDetails" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
