operationId: reloadTable
tags: [Tables]
summary: Reload a table
description: >-
  Loads one table again. This replaces the table's data on the target. The server answers before the load has finished.
x-aem:
  roles: { task: Operator }
  effect: destroy
  safeToRepeat: false
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_TASK_NOT_FOUND, AEM_INVALID_TASK_NOT_FL, AEM_INVALID_TASK_NT_NTSUPPEP, AEM_RELOAD_TABLE_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
  - $ref: ../../parameters.yaml#/schemaName
  - $ref: ../../parameters.yaml#/tableName
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
