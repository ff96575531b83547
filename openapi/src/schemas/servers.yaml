ServerState:
  type: string
  description: Whether Enterprise Manager monitors the server and can reach it.
  x-open: true
  enum: [MONITORED, NOT_MONITORED, ERROR]
  x-enumDescriptions:
    MONITORED: Enterprise Manager is connected to the server and monitors it.
    NOT_MONITORED: Monitoring is switched off for the server.
    ERROR: Enterprise Manager cannot connect to the server. The server's `message` gives the reason.
ServerPlatform:
  type: string
  description: The operating system of the server.
  x-open: true
  enum: [UNKNOWN, WINDOWS, LINUX]
ServerType:
  type: string
  description: >-
    The product that runs on the server. Enterprise Manager sends it from release 2021. `COMPOSE_FDL` is Compose for
    data lakes, and `COMPOSE_FDW` is Compose for data warehouses.
  x-open: true
  enum: [REPLICATE, COMPOSE, COMPOSE_FDL, COMPOSE_FDW]
LicenseState:
  type: string
  description: Whether the server's licence is valid, or why it is not.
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
  description: The name, state and release of a server.
  required: [name, state]
  x-marker: [name]
  properties:
    name:
      type: string
      description: The name of the server in Enterprise Manager.
    type: { $ref: "#/ServerType" }
    description:
      type: string
      nullable: true
      description: The description that a user gave the server.
    state: { $ref: "#/ServerState" }
    message:
      type: string
      nullable: true
      description: >-
        The reason why Enterprise Manager does not monitor the server. It is empty while the server is monitored.
    version:
      type: string
      nullable: true
      description: The release of Replicate or Compose on the server, as four numbers.
    last_connection:
      type: string
      nullable: true
      description: When Enterprise Manager last read from the server, as UTC without a `Z`.

ServerList:
  type: object
  description: The servers that your account may see.
  required: [serverList]
  x-marker: [serverList]
  properties:
    serverList:
      type: array
      items: { $ref: "#/ServerInfo" }
      description: The servers, with one entry for each.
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
  description: One server in the server list. `$type` says whether it runs Replicate or Compose.
  oneOf: [{ $ref: "#/ReplicateServerInfo" }, { $ref: "#/ComposeServerInfo" }]
ServerInfoBase:
  description: The fields that every server has in the server list.
  allOf:
    - $ref: "#/ServerStatus"
    - type: object
      required: [host, port]
      properties:
        host:
          type: string
          description: The host name or IP address of the server.
        port:
          type: string
          description: The port of the server, as text.
        platform: { $ref: "#/ServerPlatform" }
ReplicateServerInfo:
  description: A Replicate server in the server list.
  allOf:
    - type: object
      required: [$type]
      properties:
        $type:
          type: string
          enum: [ReplicateServerInfo]
          description: Says whether the server runs Replicate or Compose.
    - $ref: "#/ServerInfoBase"
ComposeServerInfo:
  description: A Compose server in the server list.
  allOf:
    - type: object
      required: [$type]
      properties:
        $type:
          type: string
          enum: [ComposeServerInfo]
          description: Says whether the server runs Replicate or Compose.
    - $ref: "#/ServerInfoBase"

ServerDetailsReply:
  type: object
  description: The reply of `getServerDetails`, which holds the details under one key.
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
  description: The state, licence and resource use of a server. `$type` says whether it runs Replicate or Compose.
  oneOf: [{ $ref: "#/ReplicateServerDetails" }, { $ref: "#/ComposeServerDetails" }]
ServerDetailsBase:
  description: The details that every server has, whether it runs Replicate or Compose.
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
  description: The state, licence and resource use of a Replicate server.
  allOf:
    - type: object
      required: [$type]
      properties:
        $type:
          type: string
          enum: [ReplicateServerDetails]
          description: Says whether the server runs Replicate or Compose.
    - $ref: "#/ServerDetailsBase"
ComposeServerDetails:
  description: The state, licence and resource use of a Compose server.
  allOf:
    - type: object
      required: [$type]
      properties:
        $type:
          type: string
          enum: [ComposeServerDetails]
          description: Says whether the server runs Replicate or Compose.
          example: ComposeServerDetails
    - $ref: "#/ServerDetailsBase"
ServerConfiguration:
  type: object
  description: The address and account with which Enterprise Manager connects to the server.
  required: [host, port]
  x-key-aliases: { username: user_name }
  properties:
    host:
      type: string
      description: The host name or IP address of the server.
    platform: { $ref: "#/ServerPlatform" }
    port:
      type: string
      description: The port of the server, as text.
    user_name:
      type: string
      description: >-
        The account with which Enterprise Manager logs in to the server. `getServer` calls this field `username`.
ServerLicense:
  type: object
  description: The licence of a Replicate or Compose server.
  required: [state]
  properties:
    issue_date:
      type: string
      nullable: true
      description: The day on which the server's licence was issued.
    state: { $ref: "#/LicenseState" }
    expiration:
      type: string
      nullable: true
      description: The day on which the server's licence expires.
    days_to_expiration:
      type: integer
      format: int32
      description: The number of days until the server's licence expires.
TaskSummary:
  type: object
  description: The number of tasks on a server in each state.
  required: [total, running, stopped, recovering, error]
  properties:
    total:
      type: integer
      format: int32
      description: The number of tasks on the server, in any state.
    running:
      type: integer
      format: int32
      description: The number of tasks that are running.
    stopped:
      type: integer
      format: int32
      description: The number of tasks that are stopped.
    recovering:
      type: integer
      format: int32
      description: The number of tasks that are retrying after an error.
    error:
      type: integer
      format: int32
      description: The number of tasks that stopped with a fatal error.
ResourceUtilization:
  type: object
  description: >-
    The disk, memory and CPU that a server uses. A value of -1 means that the figure is not available.
  properties:
    disk_usage_mb:
      type: integer
      format: int64
      description: >-
        The disk space that all tasks use, in megabytes. It is -1 for Compose, and while the server is in error or not
        monitored.
    memory_mb:
      type: integer
      format: int64
      description: >-
        The memory that the running tasks use, in megabytes. It is -1 for Compose, and while the server is in error or
        not monitored.
    attunity_cpu_percentage:
      type: integer
      format: int32
      description: The CPU use of Replicate and its tasks, in percent. It is -1 for Compose, and before Replicate 6.2.
    machine_cpu_percentage:
      type: integer
      format: int32
      description: >-
        The CPU use of the server's whole machine, in percent. It is -1 for Compose, and before Replicate 6.2.

Server:
  description: >-
    The settings with which Enterprise Manager connects to a server. In a request, `$type` must be the first key.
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
  description: The connection settings that every server has, whether it runs Replicate or Compose.
  required: [name, host, port, username, password]
  x-marker: [name]
  properties:
    name:
      type: string
      maxLength: 64
      pattern: "^[A-Za-z0-9 ._-]+$"
      description: >-
        The name of the server in Enterprise Manager. It must equal the name in the URL. Use up to 64 ASCII letters,
        digits, spaces, dots, dashes and underscores.
    type: { $ref: "#/ServerType" }
    description:
      type: string
      nullable: true
      maxLength: 250
      description: Your description of the server, with up to 250 characters.
    host:
      type: string
      maxLength: 64
      pattern: "^[A-Za-z0-9 ._-]+$"
      description: >-
        The host name or IP address of the server. Use up to 64 ASCII letters, digits, spaces, dots, dashes and
        underscores. Two servers cannot have the same host and port.
    port:
      type: string
      description: >-
        The port of the server, as text. It is usually 443 through Replicate's UI server, or 3552 for a direct
        connection.
    username:
      type: string
      maxLength: 104
      description: >-
        The administrator account with which Enterprise Manager logs in to the server. Use up to 104 characters, and
        none of `/ [ ] : ; | = + * ? < > "`.
    password:
      type: string
      format: password
      description: >-
        The password of the account on the server. A reply holds the placeholder `{S:...}` instead. To keep the
        password, send the placeholder back in the same session that read it.
    verify_server_certificate:
      type: boolean
      description: >-
        Whether Enterprise Manager checks the server's certificate. Set it to true. Replicate's own certificate on port
        3552 passes the check. For any other certificate, the Enterprise Manager machine must trust it.
    monitored:
      type: boolean
      default: true
      description: Whether Enterprise Manager reads the server's tasks and messages.
ReplicateServer:
  description: The settings with which Enterprise Manager connects to a Replicate server.
  allOf:
    - type: object
      required: [$type]
      properties:
        $type:
          type: string
          enum: [AemReplicateServer]
          description: Says whether the server runs Replicate or Compose. It must be the first key of a request.
    - $ref: "#/ServerBase"
ComposeServer:
  description: The settings with which Enterprise Manager connects to a Compose server.
  allOf:
    - type: object
      required: [$type]
      properties:
        $type:
          type: string
          enum: [AemComposeServer]
          description: Says whether the server runs Replicate or Compose. It must be the first key of a request.
          example: AemComposeServer
    - $ref: "#/ServerBase"
