Done:
  description: The server accepted the call. Ignore the body, which is empty or short.
Acl:
  description: The access control list (ACL) that is set at this level. It leaves out inherited roles.
  content:
    application/json:
      schema: { $ref: "schemas/security.yaml#/Acl" }
Definition:
  description: >-
    The exported definition. Save the bytes unchanged, because some releases start the file with a `//` comment line.
  content:
    application/json:
      schema: { $ref: "schemas/files.yaml#/DefinitionFile" }
TaskAction:
  description: The state that the task reached. Check `state`, because `ERROR` also comes with status 200.
  content:
    application/json:
      schema: { $ref: "schemas/tasks.yaml#/TaskActionResult" }
Denied:
  description: >-
    The session has ended, or access is denied. After status 440 or the code `INVALID_SESSION_ID`, log in again. Any
    other 401 or 403 means wrong credentials or a missing role, and a new login does not help.
  content:
    application/json:
      schema: { $ref: "schemas/errors.yaml#/ErrorReply" }
      example: { error_code: INVALID_SESSION_ID, error_message: The session has ended. }
Refused:
  description: >-
    Enterprise Manager refused the call, and `error_code` gives the reason. Do not retry because of the status alone.
  content:
    application/json:
      schema: { $ref: "schemas/errors.yaml#/ErrorReply" }
Unexpected:
  description: >-
    Any other status, such as a redirect, 502, 503 or 504. It usually comes from a gateway in front of Enterprise
    Manager, with an HTML page or no body. After a 5xx, a change may still have taken effect, so read the state before
    you send it again.
  content:
    text/html:
      schema: { type: string }
      example: <html><body><h1>502 Bad Gateway</h1></body></html>
