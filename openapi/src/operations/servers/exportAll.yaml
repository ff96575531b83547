operationId: exportAll
tags: [Servers]
summary: Export a whole server
description: >-
  Returns the server's tasks, endpoints and settings as one definition. It needs Replicate 5.2 or later.
x-aem:
  roles: { manager: Admin, server: Admin, tasks: Designer, endpoints: Operator }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_METHOD_NOT_SUPPORTED_VERSION, AEM_EXPORT_NO_PERMISSION_ON_TASK, AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT]
parameters:
  - $ref: ../../parameters.yaml#/server
responses:
  "200": { $ref: "../../responses.yaml#/Definition" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
