ServerState:
  type: string
  description: Whether the manager follows the server.
  x-open: true
  enum: [MONITORED, NOT_MONITORED, ERROR]
  x-enumDescriptions:
    MONITORED: Connected and in step.
    NOT_MONITORED: Monitoring is switched off.
    ERROR: The manager cannot connect; `message` says why.
ServerPlatform:
  type: string
  description: The server's operating system.
  x-open: true
  enum: [UNKNOWN, WINDOWS, LINUX]
ServerType:
  type: string
  description: The product on the server. Sent from 2021. `COMPOSE_FDL` is Compose for data lakes, `COMPOSE_FDW` for data warehouses.
  x-open: true
  enum: [REPLICATE, COMPOSE, COMPOSE_FDL, COMPOSE_FDW]
LicenseState:
  type: string
  description: Whether the server's licence holds, and if not, why.
  x-open: true
  enum: [VALID_LICENSE, INVALID_LICENSE_CHECKSUM, EXPIRED_LICENSE, NO_LICENSE, MACHINE_NOT_LICENSED, INVALID_LICENSE]
  x-value-aliases:
    {
      LICENSE_VALID: VALID_LICENSE,
      LICENSE_INVALID_CHECKSUM: INVALID_LICENSE_CHECKSUM,
      LICENSE_EXPIRED: EXPIRED_LICENSE,
    }

ServerStatus:
  type: object
  description: What the server list and the server details share.
  required: [name, state]
  x-marker: [name]
  properties:
    name: { type: string, description: The server's name in the manager. }
    type: { $ref: "#/ServerType" }
    description: { type: string, nullable: true, description: Free text. }
    state: { $ref: "#/ServerState" }
    message: { type: string, nullable: true, description: Why the server is not monitored. }
    version: { type: string, nullable: true, description: "The product's release, in four parts." }
    last_connection:
      { type: string, nullable: true, description: When the manager last read the server. UTC without a `Z`. }

ServerList:
  type: object
  description: The servers that the account may see.
  required: [serverList]
  x-marker: [serverList]
  properties:
    serverList: { type: array, items: { $ref: "#/ServerInfo" }, description: One row for each server. }
  example:
    serverList:
      - {
          $type: ReplicateServerInfo,
          type: REPLICATE,
          name: prod-1,
          description: Shop and billing,
          host: rep1.example.test,
          port: "443",
          state: MONITORED,
          message: "",
          platform: LINUX,
          version: 2023.5.0.213,
          last_connection: "2026-03-02T09:15:00",
        }
      - {
          $type: ComposeServerInfo,
          type: COMPOSE,
          name: compose-1,
          description: "",
          host: cmp1.example.test,
          port: "443",
          state: ERROR,
          message: The connection was refused.,
          platform: WINDOWS,
          version: 2022.5.0.140,
          last_connection: null,
        }
ServerInfo:
  description: A row of the server list. `$type` tells the products apart.
  oneOf: [{ $ref: "#/ReplicateServerInfo" }, { $ref: "#/ComposeServerInfo" }]
ServerInfoBase:
  description: What the rows of both products share.
  allOf:
    - $ref: "#/ServerStatus"
    - type: object
      required: [host, port]
      properties:
        host: { type: string, description: The server's host name or IP address. }
        port: { type: string, description: "The server's port, as text." }
        platform: { $ref: "#/ServerPlatform" }
ReplicateServerInfo:
  description: A Replicate server in the list.
  allOf:
    - {
        type: object,
        required: [$type],
        properties: { $type: { type: string, enum: [ReplicateServerInfo], description: The product. } },
      }
    - $ref: "#/ServerInfoBase"
ComposeServerInfo:
  description: A Compose server in the list.
  allOf:
    - {
        type: object,
        required: [$type],
        properties: { $type: { type: string, enum: [ComposeServerInfo], description: The product. } },
      }
    - $ref: "#/ServerInfoBase"

ServerDetailsReply:
  type: object
  description: The wrapper around a server's details.
  required: [server_details]
  x-marker: [server_details]
  x-key-aliases: { serverDetails: server_details }
  properties:
    server_details: { $ref: "#/ServerDetails" }
  example:
    server_details:
      $type: ReplicateServerDetails
      type: REPLICATE
      name: prod-1
      description: Shop and billing
      state: MONITORED
      message: ""
      version: 2023.5.0.213
      last_connection: "2026-03-02T09:15:00"
      configuration: { host: rep1.example.test, platform: LINUX, port: "443", user_name: CORP\svc-replicate }
      license: { issue_date: "2025-07-01", state: VALID_LICENSE, expiration: "2026-06-30", days_to_expiration: 120 }
      task_summary: { total: 5, running: 3, stopped: 1, recovering: 0, error: 1 }
      resource_utilization:
        { disk_usage_mb: 2140, memory_mb: 912, attunity_cpu_percentage: 11, machine_cpu_percentage: 23 }
ServerDetails:
  description: A server's state, licence and load. `$type` tells the products apart.
  oneOf: [{ $ref: "#/ReplicateServerDetails" }, { $ref: "#/ComposeServerDetails" }]
ServerDetailsBase:
  description: What the details of both products share.
  allOf:
    - $ref: "#/ServerStatus"
    - type: object
      required: [configuration, license, task_summary, resource_utilization]
      properties:
        configuration: { $ref: "#/ServerConfiguration" }
        license: { $ref: "#/ServerLicense" }
        task_summary: { $ref: "#/TaskSummary" }
        resource_utilization: { $ref: "#/ResourceUtilization" }
ReplicateServerDetails:
  description: The details of a Replicate server.
  allOf:
    - {
        type: object,
        required: [$type],
        properties: { $type: { type: string, enum: [ReplicateServerDetails], description: The product. } },
      }
    - $ref: "#/ServerDetailsBase"
ComposeServerDetails:
  description: The details of a Compose server.
  allOf:
    - {
        type: object,
        required: [$type],
        properties: { $type: { type: string, enum: [ComposeServerDetails], description: The product. } },
      }
    - $ref: "#/ServerDetailsBase"
ServerConfiguration:
  type: object
  description: How the manager reaches the server.
  required: [host, port]
  x-key-aliases: { username: user_name }
  properties:
    host: { type: string, description: The host name or IP address. }
    platform: { $ref: "#/ServerPlatform" }
    port: { type: string, description: "The port, as text." }
    user_name:
      { type: string, description: The manager's account on the server. The connection settings call it `username`. }
ServerLicense:
  type: object
  description: The server's own licence.
  required: [state]
  properties:
    issue_date: { type: string, nullable: true, description: The day of issue. }
    state: { $ref: "#/LicenseState" }
    expiration: { type: string, nullable: true, description: The day on which it runs out. }
    days_to_expiration: { type: integer, format: int32, description: Days until then. }
TaskSummary:
  type: object
  description: The server's tasks, counted by state.
  required: [total, running, stopped, recovering, error]
  properties:
    total: { type: integer, format: int32, description: All tasks. }
    running: { type: integer, format: int32, description: Tasks that run. }
    stopped: { type: integer, format: int32, description: Tasks that are stopped. }
    recovering: { type: integer, format: int32, description: Tasks that are retrying after an error. }
    error: { type: integer, format: int32, description: Tasks that a fatal error ended. }
ResourceUtilization:
  type: object
  description: >-
    The server's load. All four are -1 for Compose. The CPU figures are -1 before Replicate 6.2; disk and memory are -1
    while the server is in error or not monitored.
  properties:
    disk_usage_mb: { type: integer, format: int64, description: Megabytes on disk for all tasks. }
    memory_mb: { type: integer, format: int64, description: Megabytes of memory for the tasks that run. }
    attunity_cpu_percentage: { type: integer, format: int32, description: Percent of CPU for Replicate and its tasks. }
    machine_cpu_percentage: { type: integer, format: int32, description: Percent of CPU for the whole machine. }

Server:
  description: The settings with which the manager connects to a server. `$type` must be the first key of a request.
  oneOf: [{ $ref: "#/ReplicateServer" }, { $ref: "#/ComposeServer" }]
  example:
    {
      $type: AemReplicateServer,
      name: prod-1,
      description: Shop and billing,
      host: rep1.example.test,
      port: "443",
      username: CORP\svc-replicate,
      password: "{S:6f1c0b52-7d1e-4a40-9a55-3c1f0e7a2b11}",
      verify_server_certificate: true,
      monitored: true,
    }
ServerBase:
  type: object
  description: What the connection settings of both products share.
  required: [name, host, port, username, password]
  x-marker: [name]
  properties:
    name:
      {
        type: string,
        maxLength: 64,
        pattern: "^[A-Za-z0-9 ._-]+$",
        description: "The name in the path. Up to 64 ASCII letters, digits, spaces, dots, dashes and underscores.",
      }
    type: { $ref: "#/ServerType" }
    description: { type: string, nullable: true, maxLength: 250, description: Free text of up to 250 characters. }
    host:
      {
        type: string,
        maxLength: 64,
        pattern: "^[A-Za-z0-9 ._-]+$",
        description: "A host name or IP address, under the same limits as `name`. No two servers share a host and port.",
      }
    port: { type: string, description: "The port, as text: usually 443 through Replicate's UI server, or 3552 direct." }
    username:
      {
        type: string,
        maxLength: 104,
        description: 'An administrator of the server. Up to 104 characters, and none of `/ [ ] : ; | = + * ? < > "`.',
      }
    password:
      {
        type: string,
        format: password,
        description: "A reply holds a placeholder, `{S:...}`. Sending it back keeps the password, but only in the session that read it.",
      }
    verify_server_certificate:
      {
        type: boolean,
        description: "Whether the manager checks the server's certificate. Set it to true. Replicate's own certificate on port 3552 passes; any other must be trusted by the manager's machine.",
      }
    monitored: { type: boolean, default: true, description: Whether the manager reads the server's tasks and messages. }
ReplicateServer:
  description: The connection settings of a Replicate server.
  allOf:
    - {
        type: object,
        required: [$type],
        properties: { $type: { type: string, enum: [AemReplicateServer], description: The product. } },
      }
    - $ref: "#/ServerBase"
ComposeServer:
  description: The connection settings of a Compose server.
  allOf:
    - {
        type: object,
        required: [$type],
        properties: { $type: { type: string, enum: [AemComposeServer], description: The product. } },
      }
    - $ref: "#/ServerBase"
