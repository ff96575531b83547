operationId: login
tags: [Sessions]
summary: Log in
description: >-
  Opens a session with Basic credentials, and returns the session id in a header. Servers also accept POST. Do not
  repeat a rejected password, because Active Directory can lock the account.
x-aem:
  roles: { manager: Viewer }
  effect: read
  safeToRepeat: true
  since: "6.5"
  replicateOnly: false
  evidence: vendor-client
  errors: [UNAUTHORIZED_REQUEST]
security:
  - basic: []
responses:
  "200":
    description: The session is open. The body is empty and labelled `text/html`.
    headers:
      EnterpriseManager.APISessionID:
        required: true
        description: The session id. Send this header with every later call, and keep it as secret as the password.
        schema: { type: string, format: password }
        example: q3Zk7Lw0R_mYtB5xNc8-Hg
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
