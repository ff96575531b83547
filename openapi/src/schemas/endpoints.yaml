EndpointRole:
  type: string
  description: Which end of a task an endpoint can be.
  x-open: true
  enum: [SOURCE, TARGET, BOTH, ALL]
EndpointState:
  type: string
  description: The result of a connection test.
  x-open: true
  enum: [UNKNOWN, CONNECTED, ERROR]
  x-value-aliases: { SUCCESS: CONNECTED, FAILURE: ERROR }
EndpointList:
  type: object
  description: A server's endpoints.
  required: [endpointList]
  x-marker: [endpointList]
  properties:
    endpointList: { type: array, items: { $ref: "#/EndpointInfo" }, description: One row for each endpoint. }
  example:
    endpointList:
      - { name: Shop Oracle, description: The shop's database, role: SOURCE, type: Oracle, is_licensed: true }
      - { name: warehouse, description: "", role: TARGET, type: Snowflake, is_licensed: true }
EndpointInfo:
  type: object
  description: A source or target database.
  required: [name, role, type]
  x-marker: [name]
  properties:
    name: { type: string, description: The endpoint's name. }
    description: { type: string, nullable: true, description: Free text. }
    role: { $ref: "#/EndpointRole" }
    type: { type: string, description: "The kind of database, as the console spells it." }
    is_licensed: { type: boolean, description: Whether the server's licence covers this kind. }
EndpointTestResult:
  type: object
  description: The result of a connection test. A failed test also comes with status 200.
  required: [status]
  x-marker: [status]
  x-key-aliases: { state: status, requeststate: status, error_message: message }
  properties:
    status: { $ref: "#/EndpointState" }
    message: { type: string, nullable: true, description: The failure in short. }
    detailed_message: { type: string, nullable: true, description: The failure in full. }
  example: { status: CONNECTED, message: "", detailed_message: "" }
EndpointPatch:
  type: array
  description: Edits to an endpoint's settings, in the manner of JSON Patch.
  items: { $ref: "#/EndpointPatchStep" }
  example: [{ op: replace, path: /db_settings/server, value: "//db2.example.test:1521/shop" }]
EndpointPatchStep:
  type: object
  description: One edit.
  required: [op, path]
  properties:
    op: { $ref: "#/PatchOp" }
    path:
      {
        type: string,
        pattern: "^/db_settings/",
        description: "The setting, starting with `/db_settings/`. `$type` cannot change.",
      }
    value: { description: "The new value, or for `test` the expected one. `remove` takes none." }
PatchOp:
  type: string
  description: The kind of edit. `test` changes nothing and fails the patch unless the value matches.
  enum: [add, replace, remove, test]
