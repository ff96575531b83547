operationId: getServerList
tags: [Servers]
summary: List servers
description: >-
  Lists every server, reachable or not. `state` says which.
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
    description: The servers.
    content:
      application/json:
        schema: { $ref: "../../schemas/servers.yaml#/ServerList" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
