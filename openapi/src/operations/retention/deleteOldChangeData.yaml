operationId: deleteOldChangeData
tags: [Retention]
summary: Delete old change data
description: >-
  Deletes a task's stored changes that are older than a time or an age.
x-aem:
  roles: {}
  effect: destroy
  safeToRepeat: false
  since: "2021.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_TASK_NOT_FOUND, AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT, AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
requestBody:
  required: true
  description: The time or age that decides which stored changes are deleted.
  content:
    application/json:
      schema: { $ref: "../../schemas/retention.yaml#/ChangeDataCutoff" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
