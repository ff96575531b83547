EndpointRole:
  type: string
  description: Whether a task can use the endpoint as its source, as its target, or as either.
  x-open: true
  enum: [SOURCE, TARGET, BOTH, ALL]
EndpointState:
  type: string
  description: The result of an endpoint's connection test.
  x-open: true
  enum: [UNKNOWN, CONNECTED, ERROR]
  x-value-aliases: { SUCCESS: CONNECTED, FAILURE: ERROR }
EndpointList:
  type: object
  description: The source and target endpoints of a Replicate server.
  required: [endpointList]
  x-marker: [endpointList]
  properties:
    endpointList:
      type: array
      items: { $ref: "#/EndpointInfo" }
      description: The server's endpoints, with one entry for each.
  example:
    endpointList:
      - { name: Shop Oracle, description: The shop's database, role: SOURCE, type: Oracle, is_licensed: true }
      - { name: warehouse, description: "", role: TARGET, type: Snowflake, is_licensed: true }
EndpointInfo:
  type: object
  description: An endpoint, which is the connection to a source or target database.
  required: [name, role, type]
  x-marker: [name]
  properties:
    name:
      type: string
      description: The name of the endpoint on its server.
    description:
      type: string
      nullable: true
      description: The description that a user gave the endpoint.
    role: { $ref: "#/EndpointRole" }
    type:
      type: string
      description: The endpoint's type of database, as the console spells it.
    is_licensed:
      type: boolean
      description: Whether the server's licence covers the endpoint's type of database.
EndpointTestResult:
  type: object
  description: >-
    The result of an endpoint's connection test. Check `status`, because a failed test also comes with HTTP status 200.
  required: [status]
  x-marker: [status]
  x-key-aliases: { state: status, requeststate: status, error_message: message }
  properties:
    status: { $ref: "#/EndpointState" }
    message:
      type: string
      nullable: true
      description: A short reason why the connection test failed. It is empty after a success.
    detailed_message:
      type: string
      nullable: true
      description: The full reason why the connection test failed. It is empty after a success.
  example: { status: CONNECTED, message: "", detailed_message: "" }
EndpointPatch:
  type: array
  description: A list of edits to an endpoint's settings, in a form like JSON Patch.
  items: { $ref: "#/EndpointPatchStep" }
  example: [{ op: replace, path: /db_settings/server, value: "//db2.example.test:1521/shop" }]
EndpointPatchStep:
  type: object
  description: One edit to one setting of an endpoint.
  required: [op, path]
  properties:
    op: { $ref: "#/PatchOp" }
    path:
      type: string
      pattern: "^/db_settings/"
      description: The path of the endpoint's setting. It must start with `/db_settings/`. You cannot change `$type`.
    value:
      description: >-
        The new value of the setting. For `test`, give the value that you expect. For `remove`, leave it out.
PatchOp:
  type: string
  description: >-
    What an edit does to an endpoint's setting. `test` changes nothing, and fails the whole patch if the setting has
    another value.
  enum: [add, replace, remove, test]
