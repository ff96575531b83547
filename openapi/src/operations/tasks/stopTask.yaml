operationId: stopTask
tags: [Tasks]
summary: Stop a task
description: >-
  Asks a task to stop. The task can keep running for minutes after status 200 or `AEM_STOP_TASK_TIMEOUT`. Poll its state
  until it has stopped.
x-aem:
  roles: { task: Operator }
  effect: change
  safeToRepeat: false
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors: [AEM_TASK_NOT_FOUND, AEM_TASK_ALREADY_STOPPED, AEM_STOP_TASK_INNER_ERR, AEM_STOP_TASK_TIMEOUT]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
  - $ref: ../../parameters.yaml#/timeout
responses:
  "200": { $ref: "../../responses.yaml#/TaskAction" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
