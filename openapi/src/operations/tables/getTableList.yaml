operationId: getTableList
tags: [Tables]
summary: List a task's tables
description: >-
  Lists the name and state of a task's tables. Set the `include` flag of each state that you want, because the vendor
  does not say what the server returns without one.
x-aem:
  roles: { task: Viewer }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_TASK_NOT_FOUND, AEM_TABLE_LIST_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
  - $ref: ../../parameters.yaml#/schemaPattern
  - $ref: ../../parameters.yaml#/tablePattern
  - $ref: ../../parameters.yaml#/includeQueued
  - $ref: ../../parameters.yaml#/includeLoading
  - $ref: ../../parameters.yaml#/includeCompleted
  - $ref: ../../parameters.yaml#/includeChangeProcessing
  - $ref: ../../parameters.yaml#/includeError
responses:
  "200":
    description: The task's tables that match the filters.
    content:
      application/json:
        schema: { $ref: "../../schemas/tables.yaml#/TableList" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
