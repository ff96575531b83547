operationId: exportTask
tags: [Tasks]
summary: Export a task
description: >-
  Returns a task's settings, table selection and transformations as a definition. It needs Replicate 5.2 or later.
x-aem:
  roles: { task: Operator, endpoints: Operator }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_TASK_NOT_FOUND, AEM_METHOD_NOT_SUPPORTED_VERSION, AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/task
  - name: withendpoints
    in: query
    x-sdk-name: withEndpoints
    description: Whether to include the task's endpoints, with their encrypted secrets.
    schema: { type: boolean, default: false }
    example: true
responses:
  "200": { $ref: "../../responses.yaml#/Definition" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
