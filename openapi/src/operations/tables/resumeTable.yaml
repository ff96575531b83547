operationId: resumeTable
tags: [Tables]
summary: Resume a suspended table
description: >-
  Lets a suspended table receive changes again. If the table was suspended during its full load, use `reloadTable`
  instead. The action `Resume` has a capital R.
x-aem:
  roles: {}
  effect: change
  safeToRepeat: false
  since: "2023.11"
  replicateOnly: true
  evidence: documented
  errors: [AEM_TASK_NOT_FOUND, AEM_UNSUSPEND_TABLE_ERR, AEM_INVALID_TASK_NT_NTSUPPEP]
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
