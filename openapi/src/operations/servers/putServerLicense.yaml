operationId: putServerLicense
tags: [Servers]
summary: Register a server's licence
description: >-
  Replaces the licence of a Replicate server.
x-aem:
  roles: { server: Admin }
  effect: destroy
  safeToRepeat: false
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_PUT_SRV_LIC_INNER_ERR, AEM_SRV_LIC_INVALID_FORMAT]
parameters:
  - $ref: ../../parameters.yaml#/server
requestBody:
  required: true
  description: The licence file from the vendor. Send its bytes unchanged.
  content:
    text/plain:
      schema: { $ref: "../../schemas/files.yaml#/LicenseFile" }
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
