operationId: runTask
tags: [Tasks]
summary: Start a task
description: >-
  Starts a stopped task and waits for a steady state. `RELOAD_TARGET` replaces the target's data. For a while afterwards
  the details can still show the previous run as stopped and completed.
x-aem:
  roles: { task: Operator }
  effect: change
  safeToRepeat: false
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors:
    - AEM_TASK_NOT_FOUND
    - AEM_TASK_ALREADY_RUNNING
    - AEM_TASK_IN_RECOVERY
    - AEM_WRONG_OPTION_FOR_CDCPOSITION
    - AEM_CDC_POSITION_ERR_FORMAT
    - AEM_RUN_TASK_TIMEOUT
    - AEM_RUN_TASK_INNER_ERR
    - AEM_RUN_TASK_NO_SRC_NO_TRG
    - AEM_RUN_TASK_NO_SRC
    - AEM_RUN_TASK_TRG
    - AEM_RUN_TASK_NOT_FL_NOR_CDC
    - AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
  - name: option
    in: query
    required: true
    x-sdk-name: option
    description: Where the run begins. Compose tasks need one too, and ignore it.
    schema: { $ref: "../../schemas/tasks.yaml#/RunOption" }
    example: RESUME_PROCESSING_FROM_TIMESTAMP
  - $ref: ../../parameters.yaml#/timeout
requestBody:
  required: false
  description: Only for the options that start from a time, a position or a checkpoint on the target.
  content:
    application/json:
      schema: { $ref: "../../schemas/tasks.yaml#/RunPosition" }
responses:
  "200": { $ref: "../../responses.yaml#/TaskAction" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
