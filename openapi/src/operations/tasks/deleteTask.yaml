operationId: deleteTask
tags: [Tasks]
summary: Delete a task
description: >-
  Deletes a stopped task. The task's endpoints stay on the server.
x-aem:
  roles: { task: Designer }
  effect: destroy
  safeToRepeat: false
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_TASK_NOT_FOUND, AEM_TASK_NOT_STOPPED, AEM_DELETE_TASK_ERR, AEM_DELETE_TASK_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
  - name: deletetasklogs
    in: query
    x-sdk-name: deleteTaskLogs
    description: Whether to delete the task's log files too.
    schema: { type: boolean, default: false }
    example: false
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
