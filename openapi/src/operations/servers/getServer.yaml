operationId: getServer
tags: [Servers]
summary: Get a server's connection settings
description: >-
  Gives the settings in the form that `putServer` takes. The password comes as a placeholder that is valid in this
  session alone.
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
    description: The settings.
    content:
      application/json:
        schema: { $ref: "../../schemas/servers.yaml#/Server" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
