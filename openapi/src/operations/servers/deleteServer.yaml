operationId: deleteServer
tags: [Servers]
summary: Remove a server from Enterprise Manager
description: >-
  Removes the server from Enterprise Manager, with its messages and with the roles on the server, its tasks and its
  endpoints. The call works in any state of the server.
x-aem:
  roles: { server: Admin }
  effect: destroy
  safeToRepeat: false
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors: [AEM_SERVER_NOT_FOUND, AEM_DELETE_SERVER_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
