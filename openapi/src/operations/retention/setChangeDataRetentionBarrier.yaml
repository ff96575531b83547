operationId: setChangeDataRetentionBarrier
tags: [Retention]
summary: Set or remove a retention barrier
description: >-
  Records how far one consumer has read. Setting a barrier starts the periodic deletion of changes older than the
  earliest one.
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
  description: The consumer and its point.
  content:
    application/json:
      schema: { $ref: "../../schemas/retention.yaml#/RetentionBarrier" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
