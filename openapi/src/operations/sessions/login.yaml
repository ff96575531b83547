operationId: login
tags: [Sessions]
summary: Log in
description: >-
  Trades Basic credentials for a session id. Servers also take POST. Accounts live in Active Directory, so repeating a
  rejected password can lock one.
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
        description: Send this header with every later call. Keep it as secret as the password.
        schema: { type: string }
        example: q3Zk7Lw0R_mYtB5xNc8-Hg
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
