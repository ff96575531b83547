Done:
  description: Done. The body is empty, or short and of no meaning.
Acl:
  description: The ACL set at this level, without what it inherits.
  content:
    application/json:
      schema: { $ref: "schemas/security.yaml#/Acl" }
Definition:
  description: The definition, as a file.
  content:
    application/json:
      schema: { $ref: "schemas/files.yaml#/DefinitionFile" }
TaskAction:
  description: The state that the task reached. Check it, since `ERROR` also comes with status 200.
  content:
    application/json:
      schema: { $ref: "schemas/tasks.yaml#/TaskActionResult" }
Denied:
  description: >-
    Status 440, or the code `INVALID_SESSION_ID`, means that the session has ended: log in again. Any other 401 or 403
    means bad credentials or a missing permission, which a new login does not mend.
  content:
    application/json:
      schema: { $ref: "schemas/errors.yaml#/ErrorReply" }
      example: { error_code: INVALID_SESSION_ID, error_message: The session has ended. }
Refused:
  description: The server refused the call. `error_code` says why.
  content:
    application/json:
      schema: { $ref: "schemas/errors.yaml#/ErrorReply" }
Unexpected:
  description: >-
    Any other status, such as a redirect, 502, 503 or 504. It usually comes from a gateway in front of Enterprise Manager,
    with an HTML page or no body. After a 5xx, a change may still have taken effect, so read the state before you send it
    again.
  content:
    text/html:
      schema: { type: string }
      example: <html><body><h1>502 Bad Gateway</h1></body></html>
