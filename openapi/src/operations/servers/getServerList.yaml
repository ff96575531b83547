operationId: getServerList
tags: [Servers]
summary: List servers
description: >-
  Lists the servers, including the ones that Enterprise Manager cannot reach. Check the `state` of each server.
x-aem:
  roles: { servers: Viewer }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors: []
responses:
  "200":
    description: The servers that your account may see.
    content:
      application/json:
        schema: { $ref: "../../schemas/servers.yaml#/ServerList" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
