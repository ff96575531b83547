operationId: putServer
tags: [Servers]
summary: Add a server or replace its connection settings
description: >-
  Adds a server to Enterprise Manager, or replaces all its connection settings. To change a server, first read its
  settings with `getServer` in the same session. To add a server, you need the Admin role on All Servers.
x-aem:
  roles: { server: Admin }
  effect: destroy
  safeToRepeat: false
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors:
    - DESERIALIZE_TO_TYPE
    - AEM_PUT_SERVER_INNER_ERR
    - AEM_INVALID_SERVER_TYPE
    - AEM_NAME_URL_MISMATCH
    - AEM_EMPTY_HOST
    - AEM_EMPTY_PORT
    - AEM_EMPTY_USERNAME
    - AEM_EMPTY_PASSWORD
    - AEM_INVALID_PORT
    - AEM_INVALID_USERNAME
    - AEM_INVALID_DESC
    - AEM_INVALID_HOST
    - AEM_INVALID_NAME
    - AEM_HOST_PORT_ALREADY_EXIST
parameters:
  - $ref: ../../parameters.yaml#/server
requestBody:
  required: true
  description: All connection settings of the server. `$type` must be the first key.
  content:
    application/json:
      schema: { $ref: "../../schemas/servers.yaml#/Server" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
