operationId: getTaskList
tags: [Tasks]
summary: List a server's tasks
description: >-
  Returns the name, state and tags of every task on a server.
x-aem:
  roles: { tasks: Viewer }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors: []
parameters:
  - $ref: ../../parameters.yaml#/server
responses:
  "200":
    description: The tasks of the server, with their states.
    content:
      application/json:
        schema: { $ref: "../../schemas/tasks.yaml#/TaskList" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
