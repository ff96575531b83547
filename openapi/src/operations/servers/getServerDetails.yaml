operationId: getServerDetails
tags: [Servers]
summary: Get a server's details
description: >-
  Returns a server's state, licence, task counts and resource use.
x-aem:
  roles: { server: Viewer }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors: [AEM_SERVER_NOT_FOUND]
parameters:
  - $ref: ../../parameters.yaml#/server
responses:
  "200":
    description: The state, licence and resource use of the server.
    content:
      application/json:
        schema: { $ref: "../../schemas/servers.yaml#/ServerDetailsReply" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
