operationId: setChangeDataRetentionBarrier
tags: [Retention]
summary: Set or remove a retention barrier
description: >-
  Records how far one application has read the task's stored changes. After you set a barrier, the server regularly
  deletes the changes that are older than the earliest barrier.
x-aem:
  roles: {}
  effect: destroy
  safeToRepeat: false
  since: "2021.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_TASK_NOT_FOUND, AEM_INVALID_TIMESTAMP_FORMAT]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
requestBody:
  required: true
  description: The name of the application, and the time up to which it has read the stored changes.
  content:
    application/json:
      schema: { $ref: "../../schemas/retention.yaml#/RetentionBarrier" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
