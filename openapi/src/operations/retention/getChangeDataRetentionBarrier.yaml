operationId: getChangeDataRetentionBarrier
tags: [Retention]
summary: Get the earliest retention barrier
description: >-
  Returns the retention barrier of the application that has read the least of the task's stored changes.
x-aem:
  roles: {}
  effect: read
  safeToRepeat: true
  since: "2021.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_TASK_NOT_FOUND, AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
responses:
  "200":
    description: The earliest retention barrier of the task.
    content:
      application/json:
        schema: { $ref: "../../schemas/retention.yaml#/RetentionBarrier" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
