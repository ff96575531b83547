operationId: reconfigureEndpointNoWait
tags: [Endpoints]
summary: Switch an endpoint to a standby
description: >-
  Overwrites an Oracle source endpoint with the settings of the endpoint named `<endpoint>__<configuration>`. First
  define one such endpoint for the primary database and one for the secondary, each with the internal parameter
  `supportResetLog`. The server answers before the tasks have restarted.
x-aem:
  roles: { endpoints: Operator }
  effect: destroy
  safeToRepeat: false
  since: "6.5"
  replicateOnly: true
  evidence: vendor-client
  errors: [AEM_ENDPOINT_NOT_FOUND, AEM_RECONFIGURE_ENDPOINT_INNER_ERR]
parameters:
  - $ref: ../../parameters.yaml#/server
  - $ref: ../../parameters.yaml#/endpoint
  - name: configuration
    in: query
    required: true
    x-sdk-name: configuration
    description: >-
      Selects the standby endpoint whose settings are copied. For `Shop Oracle__Secondary`, give `Secondary`.
    schema: { type: string }
    example: Secondary
  - name: recycle
    in: query
    x-sdk-name: recycle
    description: >-
      Whether the server stops and resumes the tasks that use the endpoint. If false, restart the tasks yourself.
    schema: { type: boolean, default: true }
    example: true
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
