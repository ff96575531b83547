operationId: getServer
tags: [Servers]
summary: Get a server's connection settings
description: >-
  Returns the settings with which Enterprise Manager connects to a server, in the form that `putServer` takes. The reply
  has a placeholder for the password, which is valid only in this session.
x-aem:
  roles: { server: Operator }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors: [AEM_GET_SERVER_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
responses:
  "200":
    description: The connection settings of the server.
    content:
      application/json:
        schema: { $ref: "../../schemas/servers.yaml#/Server" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
