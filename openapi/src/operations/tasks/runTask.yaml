operationId: runTask
tags: [Tasks]
summary: Start a task
description: >-
  Starts a stopped task, and waits until it runs or fails. The option `RELOAD_TARGET` replaces the data on the target.
  Just after the call, the task's details can still show the previous run as stopped and completed.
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
    description: >-
      How the task starts. `RESUME_PROCESSING` continues from where it stopped, and `RELOAD_TARGET` replaces the data on
      the target. Give an option for a Compose task too.
    schema: { $ref: "../../schemas/tasks.yaml#/RunOption" }
    example: RESUME_PROCESSING_FROM_TIMESTAMP
  - $ref: ../../parameters.yaml#/timeout
requestBody:
  required: false
  description: >-
    The position from which the task starts. Send it only with an option that starts from a time, a log position or a
    checkpoint on the target.
  content:
    application/json:
      schema: { $ref: "../../schemas/tasks.yaml#/RunPosition" }
responses:
  "200": { $ref: "../../responses.yaml#/TaskAction" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
