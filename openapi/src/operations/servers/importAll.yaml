operationId: importAll
tags: [Servers]
summary: Import into a server
description: >-
  Merges the tasks, endpoints and settings of a definition into the server. An import never removes anything that the
  definition leaves out. An import is the only way to create an endpoint. It needs Replicate 5.2 or later.
x-aem:
  roles: { manager: Admin, server: Admin, tasks: Designer, endpoints: Designer }
  effect: destroy
  safeToRepeat: false
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors:
    - AEM_METHOD_NOT_SUPPORTED_VERSION
    - AEM_IMPORT_NO_PERMISSION_ON_TASK
    - AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT
    - AEM_IMPORT_CONTENT_EMPTY
    - AEM_IMPORT_INVALID_CONTENT
parameters:
  - $ref: ../../parameters.yaml#/server
requestBody: { $ref: "../../bodies.yaml#/Definition" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
