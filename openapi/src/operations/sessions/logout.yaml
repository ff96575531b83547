operationId: logout
tags: [Sessions]
summary: Log out
description: >-
  Ends the session now. Without this call, a session ends five minutes after its last request.
x-aem:
  roles: { manager: Viewer }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: false
  evidence: documented
  errors: []
responses:
  "200": { $ref: "../../responses.yaml#/Done" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
