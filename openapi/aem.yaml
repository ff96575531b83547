# Strictly standard OpenAPI, for mocks, validators and gateways. Operations that share a route are merged.
# Generated from openapi/src by `pnpm generate`. Do not edit.
openapi: 3.0.3
info:
  title: Enterprise Manager REST API
  version: 0.1.0
  license:
    name: MIT
    url: https://opensource.org/license/mit
  description: >
    An independent description of the API of Qlik (Attunity) Enterprise Manager, the console that runs Replicate and

    Compose servers. It is not affiliated with Qlik and has not been run against a real Enterprise Manager.


    - **Sessions.** Call `login`, then send the header that it returns with every call. A session ends five minutes
      after its last request. The sign is the code `INVALID_SESSION_ID`, at any status, or status 440.
    - **Refusals** are nearly always HTTP 500 with `{error_code, error_message}`, so a 500 is no reason to retry.

    - **Times** are UTC and carry no `Z`. A number of `-1` means "not available".

    - **Reported state** can trail the real state by 30 seconds.

    - **Requests.** Use HTTP/1.1. Give every POST and PUT a `Content-Length`, also when it is 0. Percent-encode names
    once.

    - **New releases** add fields and enum values.

    - **Evidence** is `vendor-client` (the vendor's own client sends it), `documented` (only the vendor's help says so)
      or `inferred` (it follows the pattern of its neighbours).
servers:
  - url: https://{host}/attunityenterprisemanager/api/v1
    variables:
      host:
        default: em.example.test
        description: The Enterprise Manager machine, with `:port` unless it is 443.
security:
  - session: []
tags:
  - name: Sessions
    description: Logging in and out.
  - name: Servers
    description: The Replicate and Compose servers that the manager knows.
  - name: Tasks
    description: Reading, running, exporting and importing tasks.
  - name: Tables
    description: The tables of a Replicate task.
  - name: Endpoints
    description: The source and target databases of a Replicate server.
  - name: Retention
    description: Deleting stored change data once its consumers have read it.
  - name: Security
    description: Access control lists (ACLs), and the audit trail.
x-general-errors:
  - UNAUTHORIZED_REQUEST
  - INVALID_SESSION_ID
  - DESERIALIZE_TO_TYPE
  - AEM_MISSING_FIELD
  - AEM_SERVER_NOT_FOUND
  - AEM_SERVER_NOT_MONITORED
  - AEM_SERVER_NOT_CONNECTED
  - AEM_SERVER_LICENSE_EXPIRED
  - AEM_SERVER_INVALID_LICENSE
  - LICENSE_NOT_FOUND
  - LICENSE_NOT_FOUND_CONTACT_ADMIN
  - LICENSE_EVALUATION_EXPIRED
  - LICENSE_TERM_EXPIRED
  - LICENSE_INVALID_SIGNATURE
  - LICENSE_HOST_MISMATCH
paths:
  /login:
    get:
      operationId: login
      tags:
        - Sessions
      summary: Log in
      description: >-
        Trades Basic credentials for a session id. Servers also take POST. Accounts live in Active Directory, so
        repeating a rejected password can lock one.


        - **Role:** Viewer on Enterprise Manager

        - **Errors:** `UNAUTHORIZED_REQUEST`, the general ones

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      security:
        - basic: []
      responses:
        "200":
          description: The session is open. The body is empty and labelled `text/html`.
          headers:
            EnterpriseManager.APISessionID:
              required: true
              description: Send this header with every later call. Keep it as secret as the password.
              schema:
                type: string
              example: q3Zk7Lw0R_mYtB5xNc8-Hg
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        login:
          roles:
            manager: Viewer
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - UNAUTHORIZED_REQUEST
  /logout:
    get:
      operationId: logout
      tags:
        - Sessions
      summary: Log out
      description: |-
        Ends the session now, rather than five minutes after its last request.

        - **Role:** Viewer on Enterprise Manager
        - **Errors:** the general ones
        - **First release:** 6.5
        - **Evidence:** documented
        - **Safe to send twice:** yes
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        logout:
          roles:
            manager: Viewer
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: false
          evidence: documented
          errors: []
  /servers:
    get:
      operationId: getServerList
      tags:
        - Servers
      summary: List servers
      description: |-
        Lists every server, reachable or not. `state` says which.

        - **Role:** Viewer on All Servers
        - **Errors:** the general ones
        - **First release:** 6.5
        - **Evidence:** vendor-client
        - **Safe to send twice:** yes
      responses:
        "200":
          description: The servers.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServerList"
              examples:
                getServerList:
                  value:
                    serverList:
                      - $type: ReplicateServerInfo
                        type: REPLICATE
                        name: prod-1
                        description: Shop and billing
                        host: rep1.example.test
                        port: "443"
                        state: MONITORED
                        message: ""
                        platform: LINUX
                        version: 2023.5.0.213
                        last_connection: "2026-03-02T09:15:00"
                      - $type: ComposeServerInfo
                        type: COMPOSE
                        name: compose-1
                        description: ""
                        host: cmp1.example.test
                        port: "443"
                        state: ERROR
                        message: The connection was refused.
                        platform: WINDOWS
                        version: 2022.5.0.140
                        last_connection: null
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        getServerList:
          roles:
            servers: Viewer
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors: []
  /servers/{server}:
    get:
      operationId: getServerDetails_or_exportAll_or_getServerAcl
      tags:
        - Servers
      summary: Get a server's details / Export a whole server / Get a server's ACL
      description: >-
        ### getServerDetails (no `action`)


        Gives a server's state, licence, task counts and load.


        - **Role:** Viewer on the server

        - **Errors:** `AEM_SERVER_NOT_FOUND`, the general ones

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes


        ### exportAll (`action=export`)


        Gives the server's tasks, endpoints and settings as one definition. Needs Replicate 5.2 or later.


        - **Role:** Admin on Enterprise Manager, Admin on the server, Designer on All Tasks, Operator on All Endpoints

        - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_EXPORT_NO_PERMISSION_ON_TASK`,
        `AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT`, the general ones

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes


        ### getServerAcl (`action=acl`)


        Gives the roles set on the server itself. When all are inherited, the call is refused with
        `AEM_SERVER_HAS_NO_ACL`.


        - **Role:** Operator on the server

        - **Errors:** `AEM_SERVER_HAS_NO_ACL`, `AEM_GET_SERVER_ACL_INNER_ERR`, the general ones

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      responses:
        "200":
          description: |-
            getServerDetails: The details.

            exportAll: The definition, as a file.

            getServerAcl: The ACL set at this level, without what it inherits.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/ServerDetailsReply"
                  - $ref: "#/components/schemas/DefinitionFile"
                  - $ref: "#/components/schemas/Acl"
              examples:
                getServerDetails:
                  value:
                    server_details:
                      $type: ReplicateServerDetails
                      type: REPLICATE
                      name: prod-1
                      description: Shop and billing
                      state: MONITORED
                      message: ""
                      version: 2023.5.0.213
                      last_connection: "2026-03-02T09:15:00"
                      configuration:
                        host: rep1.example.test
                        platform: LINUX
                        port: "443"
                        user_name: CORP\svc-replicate
                      license:
                        issue_date: "2025-07-01"
                        state: VALID_LICENSE
                        expiration: "2026-06-30"
                        days_to_expiration: 120
                      task_summary:
                        total: 5
                        running: 3
                        stopped: 1
                        recovering: 0
                        error: 1
                      resource_utilization:
                        disk_usage_mb: 2140
                        memory_mb: 912
                        attunity_cpu_percentage: 11
                        machine_cpu_percentage: 23
                exportAll:
                  value:
                    name: orders__2026-03-02--09-15-00-000001
                    cmd.replication_definition:
                      tasks:
                        - task:
                            name: orders
                            source_name: Shop Oracle
                            target_names:
                              - warehouse
                          source:
                            rep_source:
                              source_name: Shop Oracle
                              database_name: Shop Oracle
                            source_tables:
                              name: Shop Oracle
                              explicit_included_tables:
                                - owner: SHOP
                                  name: ORDERS
                          targets:
                            - rep_target:
                                target_name: warehouse
                                target_state: DISABLED
                                database_name: warehouse
                    _version:
                      version: 2023.5.0.213
                      version_major: 2023
                      version_minor: 5
                      version_revision: 213
                getServerAcl:
                  value:
                    admin_role:
                      users: []
                      groups:
                        - name: CORP\aem-admins
                    designer_role: null
                    operator_role:
                      users:
                        - name: CORP\svc-scheduler
                      groups: []
                    viewer_role: null
                    disable_inheritance: false
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        getServerDetails:
          roles:
            server: Viewer
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - AEM_SERVER_NOT_FOUND
        exportAll:
          roles:
            manager: Admin
            server: Admin
            tasks: Designer
            endpoints: Operator
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_METHOD_NOT_SUPPORTED_VERSION
            - AEM_EXPORT_NO_PERMISSION_ON_TASK
            - AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT
        getServerAcl:
          roles:
            server: Operator
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - AEM_SERVER_HAS_NO_ACL
            - AEM_GET_SERVER_ACL_INNER_ERR
      parameters:
        - name: action
          in: query
          required: false
          description: Selects the operation.
          schema:
            type: string
            enum:
              - export
              - acl
          example: export
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
    post:
      operationId: importAll
      tags:
        - Servers
      summary: Import into a server
      description: >-
        Merges tasks, endpoints and settings into the server. What the definition does not name stays, so an import
        never removes anything. Importing is the only way to create an endpoint. Needs Replicate 5.2 or later.


        - **Role:** Admin on Enterprise Manager, Admin on the server, Designer on All Tasks, Designer on All Endpoints

        - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_IMPORT_NO_PERMISSION_ON_TASK`,
        `AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT`, `AEM_IMPORT_CONTENT_EMPTY`, `AEM_IMPORT_INVALID_CONTENT`, the general
        ones

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      requestBody:
        description: An exported definition, sent byte for byte.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DefinitionFile"
            examples:
              importAll:
                value:
                  name: orders__2026-03-02--09-15-00-000001
                  cmd.replication_definition:
                    tasks:
                      - task:
                          name: orders
                          source_name: Shop Oracle
                          target_names:
                            - warehouse
                        source:
                          rep_source:
                            source_name: Shop Oracle
                            database_name: Shop Oracle
                          source_tables:
                            name: Shop Oracle
                            explicit_included_tables:
                              - owner: SHOP
                                name: ORDERS
                        targets:
                          - rep_target:
                              target_name: warehouse
                              target_state: DISABLED
                              database_name: warehouse
                  _version:
                    version: 2023.5.0.213
                    version_major: 2023
                    version_minor: 5
                    version_revision: 213
        required: true
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        importAll:
          roles:
            manager: Admin
            server: Admin
            tasks: Designer
            endpoints: Designer
          effect: destroy
          safeToRepeat: false
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_METHOD_NOT_SUPPORTED_VERSION
            - AEM_IMPORT_NO_PERMISSION_ON_TASK
            - AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT
            - AEM_IMPORT_CONTENT_EMPTY
            - AEM_IMPORT_INVALID_CONTENT
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - import
          example: import
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
    put:
      operationId: putServerAcl
      tags:
        - Security
      summary: Replace a server's ACL
      description: >-
        Replaces the roles set on the server, so read them with `getServerAcl` first. The levels above do not change.


        - **Role:** Admin on the server

        - **Errors:** `AEM_PUT_SERVER_ACL_INNER_ERR`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`,
        `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`,
        `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general ones

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      requestBody:
        description: The whole ACL. It replaces the one that is set.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Acl"
            examples:
              putServerAcl:
                value:
                  admin_role:
                    users: []
                    groups:
                      - name: CORP\aem-admins
                  designer_role: null
                  operator_role:
                    users:
                      - name: CORP\svc-scheduler
                    groups: []
                  viewer_role: null
                  disable_inheritance: false
        required: true
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        putServerAcl:
          roles:
            server: Admin
          effect: destroy
          safeToRepeat: false
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - AEM_PUT_SERVER_ACL_INNER_ERR
            - DESERIALIZE_TO_TYPE
            - AEM_NO_DOMAIN_IN_USER
            - AEM_NO_DOMAIN_IN_GROUP
            - AEM_NO_ADMIN_ON_SERVER
            - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
            - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
            - AEM_USER_GROUP_MULTIPLE_ASSIGNED
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - acl
          example: acl
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
    delete:
      operationId: deleteServerAcl
      tags:
        - Security
      summary: Remove a server's ACL
      description: |-
        Removes the roles set on the server, which then inherits all of them.

        - **Role:** Admin on the server
        - **Errors:** `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_SERVER_ACL_INNER_ERR`, the general ones
        - **First release:** 6.5
        - **Evidence:** vendor-client
        - **Safe to send twice:** no
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        deleteServerAcl:
          roles:
            server: Admin
          effect: destroy
          safeToRepeat: false
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - AEM_SERVER_HAS_NO_ACL
            - AEM_DELETE_SERVER_ACL_INNER_ERR
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - acl
          example: acl
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
  /servers/{server}/def:
    get:
      operationId: getServer
      tags:
        - Servers
      summary: Get a server's connection settings
      description: >-
        Gives the settings in the form that `putServer` takes. The password comes as a placeholder that is valid in this
        session alone.


        - **Role:** Operator on the server

        - **Errors:** `AEM_GET_SERVER_INNER_ERR`, the general ones

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes
      responses:
        "200":
          description: The settings.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Server"
              examples:
                getServer:
                  value:
                    $type: AemReplicateServer
                    name: prod-1
                    description: Shop and billing
                    host: rep1.example.test
                    port: "443"
                    username: CORP\svc-replicate
                    password: "{S:6f1c0b52-7d1e-4a40-9a55-3c1f0e7a2b11}"
                    verify_server_certificate: true
                    monitored: true
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        getServer:
          roles:
            server: Operator
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - AEM_GET_SERVER_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
    put:
      operationId: putServer
      tags:
        - Servers
      summary: Add a server or replace its connection settings
      description: >-
        Replaces all settings, so read them with `getServer` first, in the same session. Adding a server needs Admin on
        All Servers.


        - **Role:** Admin on the server

        - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_PUT_SERVER_INNER_ERR`, `AEM_INVALID_SERVER_TYPE`,
        `AEM_NAME_URL_MISMATCH`, `AEM_EMPTY_HOST`, `AEM_EMPTY_PORT`, `AEM_EMPTY_USERNAME`, `AEM_EMPTY_PASSWORD`,
        `AEM_INVALID_PORT`, `AEM_INVALID_USERNAME`, `AEM_INVALID_DESC`, `AEM_INVALID_HOST`, `AEM_INVALID_NAME`,
        `AEM_HOST_PORT_ALREADY_EXIST`, the general ones

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      requestBody:
        description: The settings, with `$type` first.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Server"
            examples:
              putServer:
                value:
                  $type: AemReplicateServer
                  name: prod-1
                  description: Shop and billing
                  host: rep1.example.test
                  port: "443"
                  username: CORP\svc-replicate
                  password: "{S:6f1c0b52-7d1e-4a40-9a55-3c1f0e7a2b11}"
                  verify_server_certificate: true
                  monitored: true
        required: true
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        putServer:
          roles:
            server: Admin
          effect: destroy
          safeToRepeat: false
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - DESERIALIZE_TO_TYPE
            - AEM_PUT_SERVER_INNER_ERR
            - AEM_INVALID_SERVER_TYPE
            - AEM_NAME_URL_MISMATCH
            - AEM_EMPTY_HOST
            - AEM_EMPTY_PORT
            - AEM_EMPTY_USERNAME
            - AEM_EMPTY_PASSWORD
            - AEM_INVALID_PORT
            - AEM_INVALID_USERNAME
            - AEM_INVALID_DESC
            - AEM_INVALID_HOST
            - AEM_INVALID_NAME
            - AEM_HOST_PORT_ALREADY_EXIST
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
    delete:
      operationId: deleteServer
      tags:
        - Servers
      summary: Remove a server from the manager
      description: >-
        The manager forgets the server, its messages, and the roles set on it, its tasks and its endpoints. This works
        in any state of the server.


        - **Role:** Admin on the server

        - **Errors:** `AEM_SERVER_NOT_FOUND`, `AEM_DELETE_SERVER_INNER_ERR`, the general ones

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        deleteServer:
          roles:
            server: Admin
          effect: destroy
          safeToRepeat: false
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - AEM_SERVER_NOT_FOUND
            - AEM_DELETE_SERVER_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
  /servers/{server}/license/def:
    put:
      operationId: putServerLicense
      tags:
        - Servers
      summary: Register a server's licence
      description: |-
        Replaces the licence of a Replicate server.

        - **Role:** Admin on the server
        - **Errors:** `AEM_PUT_SRV_LIC_INNER_ERR`, `AEM_SRV_LIC_INVALID_FORMAT`, the general ones
        - **First release:** 6.5, for Replicate only
        - **Evidence:** vendor-client
        - **Safe to send twice:** no
      requestBody:
        description: The licence file, sent byte for byte.
        content:
          text/plain:
            schema:
              $ref: "#/components/schemas/LicenseFile"
            examples:
              putServerLicense:
                value: |
                  license_type=EVALUATION_LICENSE
                  licensed_to=Example Corp
                  serial_no=1001
                  expiration_date=2030-06-30
                  checksum=AAAAA-BBBBB-CCCCC-DDDDD
        required: true
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        putServerLicense:
          roles:
            server: Admin
          effect: destroy
          safeToRepeat: false
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_PUT_SRV_LIC_INNER_ERR
            - AEM_SRV_LIC_INVALID_FORMAT
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
  /servers/{server}/tasks:
    get:
      operationId: getTaskList_or_getTasksCollectionAcl
      tags:
        - Tasks
      summary: List a server's tasks / Get the ACL of a server's All Tasks
      description: >-
        ### getTaskList (no `action`)


        Gives the name, state and tags of every task in one reply.


        - **Role:** Viewer on All Tasks

        - **Errors:** the general ones

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes


        ### getTasksCollectionAcl (`action=acl`)


        Gives the roles set on a server's All Tasks, and is refused when all are inherited. It may hold a further role,
        `none`.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, the general ones

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** yes
      responses:
        "200":
          description: |-
            getTaskList: The tasks.

            getTasksCollectionAcl: The ACL set at this level, without what it inherits.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/TaskList"
                  - $ref: "#/components/schemas/Acl"
              examples:
                getTaskList:
                  value:
                    taskList:
                      - name: orders
                        state: RUNNING
                        stop_reason: NONE
                        message: NONE
                        assigned_tags:
                          - shop
                      - name: nightly
                        state: STOPPED
                        stop_reason: FULL_LOAD_ONLY_FINISHED
                        message: NONE
                        assigned_tags: []
                getTasksCollectionAcl:
                  value:
                    admin_role:
                      users: []
                      groups:
                        - name: CORP\aem-admins
                    designer_role: null
                    operator_role:
                      users:
                        - name: CORP\svc-scheduler
                      groups: []
                    viewer_role: null
                    disable_inheritance: false
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        getTaskList:
          roles:
            tasks: Viewer
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors: []
        getTasksCollectionAcl:
          roles: {}
          effect: read
          safeToRepeat: true
          since: "2026.5"
          replicateOnly: false
          evidence: documented
          errors:
            - AEM_TASK_HAS_NO_ACL
            - AEM_SERVER_HAS_NO_ACL
      parameters:
        - name: action
          in: query
          required: false
          description: Selects the operation.
          schema:
            type: string
            enum:
              - acl
          example: acl
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
    put:
      operationId: putTasksCollectionAcl
      tags:
        - Security
      summary: Replace the ACL of a server's All Tasks
      description: >-
        Replaces the ACL of a server's All Tasks, under the rules of a server's ACL. It may hold a further role, `none`;
        send that back as you read it.


        - **Role:** not documented

        - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`,
        `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`,
        `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general ones

        - **First release:** 2026.5

        - **Evidence:** inferred

        - **Safe to send twice:** no
      requestBody:
        description: The whole ACL. It replaces the one that is set.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Acl"
            examples:
              putTasksCollectionAcl:
                value:
                  admin_role:
                    users: []
                    groups:
                      - name: CORP\aem-admins
                  designer_role: null
                  operator_role:
                    users:
                      - name: CORP\svc-scheduler
                    groups: []
                  viewer_role: null
                  disable_inheritance: false
        required: true
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        putTasksCollectionAcl:
          roles: {}
          effect: destroy
          safeToRepeat: false
          since: "2026.5"
          replicateOnly: false
          evidence: inferred
          errors:
            - DESERIALIZE_TO_TYPE
            - AEM_NO_DOMAIN_IN_USER
            - AEM_NO_DOMAIN_IN_GROUP
            - AEM_NO_ADMIN_ON_SERVER
            - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
            - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
            - AEM_USER_GROUP_MULTIPLE_ASSIGNED
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - acl
          example: acl
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
    delete:
      operationId: deleteTasksCollectionAcl
      tags:
        - Security
      summary: Remove the ACL of a server's All Tasks
      description: |-
        Removes the roles set on a server's All Tasks, which then inherits all of them.

        - **Role:** not documented
        - **Errors:** `AEM_TASK_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_TASK_ACL_INNER_ERR`, the general ones
        - **First release:** 2026.5
        - **Evidence:** documented
        - **Safe to send twice:** no
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        deleteTasksCollectionAcl:
          roles: {}
          effect: destroy
          safeToRepeat: false
          since: "2026.5"
          replicateOnly: false
          evidence: documented
          errors:
            - AEM_TASK_HAS_NO_ACL
            - AEM_SERVER_HAS_NO_ACL
            - AEM_DELETE_TASK_ACL_INNER_ERR
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - acl
          example: acl
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
  /servers/{server}/tasks/{task}:
    get:
      operationId: getTaskDetails_or_exportTask_or_getChangeDataRetentionBarrier_or_getTaskAcl
      tags:
        - Tasks
      summary: Get a task's details / Export a task / Get the earliest retention barrier / Get the ACL of a task
      description: >-
        ### getTaskDetails (no `action`)


        Gives a task's state, load progress, counters and latency. Replicate and Compose tasks answer with different
        fields.


        - **Role:** Viewer on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, the general ones

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes


        ### exportTask (`action=export`)


        Gives a task's settings, table selection and transformations as a definition. Needs Replicate 5.2 or later.


        - **Role:** Operator on the task, Operator on All Endpoints

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_METHOD_NOT_SUPPORTED_VERSION`,
        `AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT`, the general ones

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes


        ### getChangeDataRetentionBarrier (`action=get_change_data_retention_barrier`)


        Gives the barrier of the consumer that is furthest behind.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR`, the general ones

        - **First release:** 2021.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes


        ### getTaskAcl (`action=acl`)


        Gives the roles set on a task, and is refused when all are inherited.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_HAS_NO_ACL`, the general ones

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** yes
      responses:
        "200":
          description: |-
            getTaskDetails: The details.

            exportTask: The definition, as a file.

            getChangeDataRetentionBarrier: The earliest barrier.

            getTaskAcl: The ACL set at this level, without what it inherits.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/TaskDetails"
                  - $ref: "#/components/schemas/DefinitionFile"
                  - $ref: "#/components/schemas/RetentionBarrier"
                  - $ref: "#/components/schemas/Acl"
              examples:
                getTaskDetails:
                  value:
                    $type: AemTaskInfoDetailed
                    name: orders
                    description: Shop orders to the warehouse
                    state: RUNNING
                    message: NONE
                    assigned_tags:
                      - shop
                    source_endpoint:
                      name: Shop Oracle
                      type: Oracle
                    target_endpoint:
                      name: warehouse
                      type: Snowflake
                    options:
                      full_load_enabled: true
                      apply_changes_enabled: true
                      store_changes_enabled: false
                      audit_changes_enabled: false
                    full_load_completed: true
                    full_load_start: "2026-03-01T22:00:04"
                    full_load_end: "2026-03-01T22:41:37"
                    full_load_counters:
                      tables_completed_count: 3
                      tables_loading_count: 0
                      tables_queued_count: 0
                      tables_with_error_count: 0
                      records_completed_count: 1034200
                      estimated_records_for_all_tables_count: 1034200
                    full_load_throughput:
                      source_throughput_records_count: 0
                      source_throughput_volume: 0
                      target_throughput_records_count: 0
                      target_throughput_volume: 0
                    cdc_event_counters:
                      applied_insert_count: 8120
                      applied_update_count: 3077
                      applied_delete_count: 41
                      applied_ddl_count: 0
                    cdc_throughput:
                      source_throughput_records_count:
                        current: 35
                      source_throughput_volume:
                        current: 9
                      target_throughput_records_count:
                        current: 35
                      target_throughput_volume:
                        current: 9
                    cdc_transactions_counters:
                      commit_change_records_count: 11238
                      applied_comitted_transaction_count: 5210
                      applied_records_comitted_count: 11238
                      applied_volume_comitted_mb: 3
                    cdc_latency:
                      source_latency: "00:00:01"
                      total_latency: "00:00:04"
                    replicate_profile: UNIDIRECTIONAL
                    task_stop_reason: NONE
                    memory_mb: 214
                    cpu_percentage: 3
                    disk_usage_mb: 88
                    data_error_count: 0
                    log_stream_staging: ""
                exportTask:
                  value:
                    name: orders__2026-03-02--09-15-00-000001
                    cmd.replication_definition:
                      tasks:
                        - task:
                            name: orders
                            source_name: Shop Oracle
                            target_names:
                              - warehouse
                          source:
                            rep_source:
                              source_name: Shop Oracle
                              database_name: Shop Oracle
                            source_tables:
                              name: Shop Oracle
                              explicit_included_tables:
                                - owner: SHOP
                                  name: ORDERS
                          targets:
                            - rep_target:
                                target_name: warehouse
                                target_state: DISABLED
                                database_name: warehouse
                    _version:
                      version: 2023.5.0.213
                      version_major: 2023
                      version_minor: 5
                      version_revision: 213
                getChangeDataRetentionBarrier:
                  value:
                    application: finance-mart
                    retention_point: "2026-03-01T00:00:00Z"
                getTaskAcl:
                  value:
                    admin_role:
                      users: []
                      groups:
                        - name: CORP\aem-admins
                    designer_role: null
                    operator_role:
                      users:
                        - name: CORP\svc-scheduler
                      groups: []
                    viewer_role: null
                    disable_inheritance: false
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        getTaskDetails:
          roles:
            task: Viewer
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - AEM_TASK_NOT_FOUND
        exportTask:
          roles:
            task: Operator
            endpoints: Operator
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_METHOD_NOT_SUPPORTED_VERSION
            - AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT
        getChangeDataRetentionBarrier:
          roles: {}
          effect: read
          safeToRepeat: true
          since: "2021.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR
        getTaskAcl:
          roles: {}
          effect: read
          safeToRepeat: true
          since: "2026.5"
          replicateOnly: false
          evidence: documented
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_TASK_HAS_NO_ACL
      parameters:
        - name: action
          in: query
          required: false
          description: Selects the operation.
          schema:
            type: string
            enum:
              - export
              - get_change_data_retention_barrier
              - acl
          example: export
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: task
          in: path
          required: true
          x-sdk-name: task
          description: "The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From
            2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation."
          schema:
            type: string
            minLength: 1
          example: orders
        - name: withendpoints
          in: query
          x-sdk-name: withEndpoints
          description: Include the task's endpoints, with their encrypted secrets.
          schema:
            type: boolean
            default: false
          example: true
          required: false
    post:
      operationId: runTask_or_stopTask_or_deleteTask_or_importTask_or_deleteOldChangeData
      tags:
        - Tasks
      summary: Start a task / Stop a task / Delete a task / Import a task / Delete old change data / Copy a task
      description: >-
        ### runTask (`action=run`)


        Starts a stopped task and waits for a steady state. `RELOAD_TARGET` replaces the target's data. For a while
        afterwards the details can still show the previous run as stopped and completed.


        - **Role:** Operator on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_ALREADY_RUNNING`, `AEM_TASK_IN_RECOVERY`,
        `AEM_WRONG_OPTION_FOR_CDCPOSITION`, `AEM_CDC_POSITION_ERR_FORMAT`, `AEM_RUN_TASK_TIMEOUT`,
        `AEM_RUN_TASK_INNER_ERR`, `AEM_RUN_TASK_NO_SRC_NO_TRG`, `AEM_RUN_TASK_NO_SRC`, `AEM_RUN_TASK_TRG`,
        `AEM_RUN_TASK_NOT_FL_NOR_CDC`, `AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC`, the general ones

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** no


        ### stopTask (`action=stop`)


        Asks a task to stop. It can run on for minutes, after a 200 as well as after `AEM_STOP_TASK_TIMEOUT`, so watch
        its state.


        - **Role:** Operator on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_ALREADY_STOPPED`, `AEM_STOP_TASK_INNER_ERR`,
        `AEM_STOP_TASK_TIMEOUT`, the general ones

        - **First release:** 6.5

        - **Evidence:** vendor-client

        - **Safe to send twice:** no


        ### deleteTask (`action=delete`)


        Deletes a stopped task. Its endpoints stay.


        - **Role:** Designer on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_NOT_STOPPED`, `AEM_DELETE_TASK_ERR`, `AEM_DELETE_TASK_INNER_ERR`,
        the general ones

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no


        ### importTask (`action=import`)


        Creates a task or replaces a stopped one, with any endpoints in the definition; those need Designer on All
        Endpoints too. The result may show only seconds after the reply. Needs Replicate 5.2 or later.


        - **Role:** Designer on All Tasks

        - **Errors:** `AEM_METHOD_NOT_SUPPORTED_VERSION`, `AEM_TASK_NOT_IMPORTABLE`,
        `AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT`, `AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS`,
        `AEM_IMPORT_TASK_NAME_DIFFER`, `AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS`, `AEM_IMPORT_TASK_CONTENT_EMPTY`,
        `AEM_IMPORT_TASK_ENDPOINT_DIFFER`, `AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER`, the general ones

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no


        ### deleteOldChangeData (`action=delete_old_change_data`)


        Deletes a task's stored changes that are older than a time or an age.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT`,
        `AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR`, the general ones

        - **First release:** 2021.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no


        ### cloneTask (`action=clone`)


        Creates a new task on the same server, with the settings, table selection and transformations of an existing
        task. The existing task must have a source and a target. The call never overwrites a task. Unless you name
        another target, both tasks write to the same tables, so check the copy before you start it. The error codes of
        this call are not known, so expect codes that are not listed here.


        - **Role:** Operator on Enterprise Manager

        - **Errors:** the general ones

        - **First release:** 2025.5, for Replicate only

        - **Evidence:** documented

        - **Safe to send twice:** no
      requestBody:
        description: |-
          runTask: Only for the options that start from a time, a position or a checkpoint on the target.

          importTask: An exported definition, sent byte for byte.

          deleteOldChangeData: The cut-off.

          cloneTask: The name of the new task, and the endpoints that it uses in place of the original's.
        content:
          application/json:
            schema:
              anyOf:
                - $ref: "#/components/schemas/RunPosition"
                - $ref: "#/components/schemas/DefinitionFile"
                - $ref: "#/components/schemas/ChangeDataCutoff"
                - $ref: "#/components/schemas/CloneTaskRequest"
            examples:
              runTask:
                value:
                  cdcposition: "2026-03-02T09:15:00"
              importTask:
                value:
                  name: orders__2026-03-02--09-15-00-000001
                  cmd.replication_definition:
                    tasks:
                      - task:
                          name: orders
                          source_name: Shop Oracle
                          target_names:
                            - warehouse
                        source:
                          rep_source:
                            source_name: Shop Oracle
                            database_name: Shop Oracle
                          source_tables:
                            name: Shop Oracle
                            explicit_included_tables:
                              - owner: SHOP
                                name: ORDERS
                        targets:
                          - rep_target:
                              target_name: warehouse
                              target_state: DISABLED
                              database_name: warehouse
                  _version:
                    version: 2023.5.0.213
                    version_major: 2023
                    version_minor: 5
                    version_revision: 213
              deleteOldChangeData:
                value:
                  timestamp_or_offset: P30D
              cloneTask:
                value:
                  new_task_name: orders-copy
                  clone_permissions: false
        required: false
      responses:
        "200":
          description: |-
            runTask: The state that the task reached. Check it, since `ERROR` also comes with status 200.

            stopTask: The state that the task reached. Check it, since `ERROR` also comes with status 200.

            deleteTask: Done. The body is empty, or short and of no meaning.

            importTask: Done. The body is empty, or short and of no meaning.

            deleteOldChangeData: Done. The body is empty, or short and of no meaning.

            cloneTask: Done. The body is empty, or short and of no meaning.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/TaskActionResult"
                  - type: object
                    maxProperties: 0
                    description: From an action without a result.
              examples:
                runTask:
                  value:
                    state: RUNNING
                    error_message: ""
                stopTask:
                  value:
                    state: RUNNING
                    error_message: ""
            text/plain:
              schema:
                type: string
                enum:
                  - ""
              examples:
                empty:
                  value: ""
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        runTask:
          roles:
            task: Operator
          effect: change
          safeToRepeat: false
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_TASK_ALREADY_RUNNING
            - AEM_TASK_IN_RECOVERY
            - AEM_WRONG_OPTION_FOR_CDCPOSITION
            - AEM_CDC_POSITION_ERR_FORMAT
            - AEM_RUN_TASK_TIMEOUT
            - AEM_RUN_TASK_INNER_ERR
            - AEM_RUN_TASK_NO_SRC_NO_TRG
            - AEM_RUN_TASK_NO_SRC
            - AEM_RUN_TASK_TRG
            - AEM_RUN_TASK_NOT_FL_NOR_CDC
            - AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC
        stopTask:
          roles:
            task: Operator
          effect: change
          safeToRepeat: false
          since: "6.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_TASK_ALREADY_STOPPED
            - AEM_STOP_TASK_INNER_ERR
            - AEM_STOP_TASK_TIMEOUT
        deleteTask:
          roles:
            task: Designer
          effect: destroy
          safeToRepeat: false
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_TASK_NOT_STOPPED
            - AEM_DELETE_TASK_ERR
            - AEM_DELETE_TASK_INNER_ERR
        importTask:
          roles:
            tasks: Designer
          effect: destroy
          safeToRepeat: false
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_METHOD_NOT_SUPPORTED_VERSION
            - AEM_TASK_NOT_IMPORTABLE
            - AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT
            - AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS
            - AEM_IMPORT_TASK_NAME_DIFFER
            - AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS
            - AEM_IMPORT_TASK_CONTENT_EMPTY
            - AEM_IMPORT_TASK_ENDPOINT_DIFFER
            - AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER
        deleteOldChangeData:
          roles: {}
          effect: destroy
          safeToRepeat: false
          since: "2021.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT
            - AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR
        cloneTask:
          roles:
            manager: Operator
          effect: change
          safeToRepeat: false
          since: "2025.5"
          replicateOnly: true
          evidence: documented
          errors: []
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - run
              - stop
              - delete
              - import
              - delete_old_change_data
              - clone
          example: run
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: task
          in: path
          required: true
          x-sdk-name: task
          description: "The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From
            2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation."
          schema:
            type: string
            minLength: 1
          example: orders
        - name: option
          in: query
          required: false
          x-sdk-name: option
          description: Where the run begins. Compose tasks need one too, and ignore it.
          schema:
            $ref: "#/components/schemas/RunOption"
          example: RESUME_PROCESSING_FROM_TIMESTAMP
        - name: timeout
          in: query
          x-sdk-name: timeoutSeconds
          description: Seconds that the server waits for the result. The work goes on when they run out. Your own time limit must
            be longer.
          schema:
            type: integer
            format: int32
            minimum: 0
            default: 60
          example: 60
          required: false
        - name: deletetasklogs
          in: query
          x-sdk-name: deleteTaskLogs
          description: Delete the task's log files too.
          schema:
            type: boolean
            default: false
          example: false
          required: false
    put:
      operationId: setChangeDataRetentionBarrier_or_putTaskAcl
      tags:
        - Retention
      summary: Set or remove a retention barrier / Replace the ACL of a task
      description: >-
        ### setChangeDataRetentionBarrier (`action=set_change_data_retention_barrier`)


        Records how far one consumer has read. Setting a barrier starts the periodic deletion of changes older than the
        earliest one.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TIMESTAMP_FORMAT`, the general ones

        - **First release:** 2021.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no


        ### putTaskAcl (`action=acl`)


        Replaces the ACL of a task, under the rules of a server's ACL.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`,
        `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`,
        `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general ones

        - **First release:** 2026.5

        - **Evidence:** inferred

        - **Safe to send twice:** no
      requestBody:
        description: |-
          setChangeDataRetentionBarrier: The consumer and its point.

          putTaskAcl: The whole ACL. It replaces the one that is set.
        content:
          application/json:
            schema:
              anyOf:
                - $ref: "#/components/schemas/RetentionBarrier"
                - $ref: "#/components/schemas/Acl"
            examples:
              setChangeDataRetentionBarrier:
                value:
                  application: finance-mart
                  retention_point: "2026-03-01T00:00:00Z"
              putTaskAcl:
                value:
                  admin_role:
                    users: []
                    groups:
                      - name: CORP\aem-admins
                  designer_role: null
                  operator_role:
                    users:
                      - name: CORP\svc-scheduler
                    groups: []
                  viewer_role: null
                  disable_inheritance: false
        required: true
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        setChangeDataRetentionBarrier:
          roles: {}
          effect: destroy
          safeToRepeat: false
          since: "2021.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_INVALID_TIMESTAMP_FORMAT
        putTaskAcl:
          roles: {}
          effect: destroy
          safeToRepeat: false
          since: "2026.5"
          replicateOnly: false
          evidence: inferred
          errors:
            - AEM_TASK_NOT_FOUND
            - DESERIALIZE_TO_TYPE
            - AEM_NO_DOMAIN_IN_USER
            - AEM_NO_DOMAIN_IN_GROUP
            - AEM_NO_ADMIN_ON_SERVER
            - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
            - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
            - AEM_USER_GROUP_MULTIPLE_ASSIGNED
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - set_change_data_retention_barrier
              - acl
          example: set_change_data_retention_barrier
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: task
          in: path
          required: true
          x-sdk-name: task
          description: "The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From
            2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation."
          schema:
            type: string
            minLength: 1
          example: orders
    delete:
      operationId: deleteTaskAcl
      tags:
        - Security
      summary: Remove the ACL of a task
      description: |-
        Removes the roles set on a task, which then inherits all of them.

        - **Role:** not documented
        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TASK_HAS_NO_ACL`, `AEM_DELETE_TASK_ACL_INNER_ERR`, the general ones
        - **First release:** 2026.5
        - **Evidence:** documented
        - **Safe to send twice:** no
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        deleteTaskAcl:
          roles: {}
          effect: destroy
          safeToRepeat: false
          since: "2026.5"
          replicateOnly: false
          evidence: documented
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_TASK_HAS_NO_ACL
            - AEM_DELETE_TASK_ACL_INNER_ERR
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - acl
          example: acl
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: task
          in: path
          required: true
          x-sdk-name: task
          description: "The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From
            2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation."
          schema:
            type: string
            minLength: 1
          example: orders
  /servers/{server}/tasks/{task}/tables:
    get:
      operationId: getTableList_or_getTableStatuses_or_getTaskTableSelection
      tags:
        - Tables
      summary: List a task's tables / Get the figures of a task's tables / Get a task's table selection
      description: >-
        ### getTableList (no `action`)


        Lists tables by name and state. What comes back when no `include` flag is set is undocumented, so set the ones
        that you mean.


        - **Role:** Viewer on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_TABLE_LIST_INNER_ERR`, the general ones

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes


        ### getTableStatuses (`action=getstatus`)


        Gives load progress and change counts for each table. The filters work as for `getTableList`.


        - **Role:** Viewer on the task

        - **Errors:** `AEM_SERVER_NOT_FOUND`, `AEM_TASK_NOT_FOUND`, `AEM_TABLE_STATUSES_INNER_ERR`, the general ones

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes


        ### getTaskTableSelection (`action=selection`)


        Gives the names and patterns that decide which tables the task copies.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, the general ones

        - **First release:** 2024.5, for Replicate only

        - **Evidence:** documented

        - **Safe to send twice:** yes
      responses:
        "200":
          description: |-
            getTableList: The tables.

            getTableStatuses: The tables with their figures.

            getTaskTableSelection: The selection.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/TableList"
                  - $ref: "#/components/schemas/TableStatuses"
                  - $ref: "#/components/schemas/TableSelection"
              examples:
                getTableList:
                  value:
                    tablelist:
                      - schema: SHOP
                        table: ORDERS
                        state: TABLE_CHANGE_PROCESSING
                      - schema: SHOP
                        table: ORDERS_ARCHIVE
                        state: TABLE_ERROR
                getTableStatuses:
                  value:
                    table_details:
                      - schema_on_source: SHOP
                        table_on_source: ORDERS
                        schema_on_target: LANDING
                        table_on_target: ORDERS
                        state: TABLE_CHANGE_PROCESSING
                        data_errors_count: 0
                        table_full_load_info:
                          start_time: "2026-03-01T22:00:04"
                          end_time: "2026-03-01T22:06:51"
                          estimated_row_count: 0
                          estimated_end_time: null
                          transferred_row_count: 120000
                          transferred_volume_mb: 46
                        table_cdc_info:
                          insert_count: 950
                          update_count: 412
                          delete_count: 3
                          ddl_count: 0
                          last_update_time: "2026-03-02T09:14:58"
                          cached_insert_count: 12
                          cached_update_count: 4
                          cached_delete_count: 0
                getTaskTableSelection:
                  value:
                    included_pattern:
                      - owner: SHOP
                        name: ORDER%
                        load_order: 0
                        table_type: TABLE
                    excluded_pattern:
                      - owner: SHOP
                        name: "%_TMP"
                        load_order: 0
                        table_type: TABLE
                    explicit_included_tables:
                      - owner: SHOP
                        name: CUSTOMERS
                        load_order: 0
                        table_type: VIEW
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        getTableList:
          roles:
            task: Viewer
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_TABLE_LIST_INNER_ERR
        getTableStatuses:
          roles:
            task: Viewer
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_SERVER_NOT_FOUND
            - AEM_TASK_NOT_FOUND
            - AEM_TABLE_STATUSES_INNER_ERR
        getTaskTableSelection:
          roles: {}
          effect: read
          safeToRepeat: true
          since: "2024.5"
          replicateOnly: true
          evidence: documented
          errors:
            - AEM_TASK_NOT_FOUND
      parameters:
        - name: action
          in: query
          required: false
          description: Selects the operation.
          schema:
            type: string
            enum:
              - getstatus
              - selection
          example: getstatus
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: task
          in: path
          required: true
          x-sdk-name: task
          description: "The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From
            2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation."
          schema:
            type: string
            minLength: 1
          example: orders
        - name: schema
          in: query
          x-sdk-name: schema
          description: A pattern for source schemas; all of them when absent. By release it is a substring, or takes `*` or `%` as
            its wildcard, so compare exact names yourself.
          schema:
            type: string
          example: SHOP
          required: false
        - name: table
          in: query
          x-sdk-name: table
          description: A pattern for source tables, read like `schema`; all of them when absent.
          schema:
            type: string
          example: ORDERS
          required: false
        - name: includequeued
          in: query
          x-sdk-name: includeQueued
          description: Include tables that wait to be loaded.
          schema:
            type: boolean
            default: false
          example: true
          required: false
        - name: includeloading
          in: query
          x-sdk-name: includeLoading
          description: Include tables that are being loaded.
          schema:
            type: boolean
            default: false
          example: true
          required: false
        - name: includecompleted
          in: query
          x-sdk-name: includeCompleted
          description: Include tables that are loaded and take no changes.
          schema:
            type: boolean
            default: false
          example: true
          required: false
        - name: includechangeprocessing
          in: query
          x-sdk-name: includeChangeProcessing
          description: Include tables that are loaded and take changes.
          schema:
            type: boolean
            default: false
          example: true
          required: false
        - name: includeerror
          in: query
          x-sdk-name: includeError
          description: Include tables that failed or are suspended.
          schema:
            type: boolean
            default: false
          example: true
          required: false
    post:
      operationId: reloadTable_or_resumeTable
      tags:
        - Tables
      summary: Reload a table / Resume a suspended table
      description: >-
        ### reloadTable (`action=reload`)


        Loads one table again, replacing its data on the target. The reply does not wait for the load.


        - **Role:** Operator on the task

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_INVALID_TASK_NOT_FL`, `AEM_INVALID_TASK_NT_NTSUPPEP`,
        `AEM_RELOAD_TABLE_ERR`, the general ones

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no


        ### resumeTable (`action=Resume`)


        Lets a suspended table take changes again. One that was suspended during its load needs `reloadTable` instead.
        The action is spelt with a capital R.


        - **Role:** not documented

        - **Errors:** `AEM_TASK_NOT_FOUND`, `AEM_UNSUSPEND_TABLE_ERR`, `AEM_INVALID_TASK_NT_NTSUPPEP`, the general ones

        - **First release:** 2023.11, for Replicate only

        - **Evidence:** documented

        - **Safe to send twice:** no
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        reloadTable:
          roles:
            task: Operator
          effect: destroy
          safeToRepeat: false
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_INVALID_TASK_NOT_FL
            - AEM_INVALID_TASK_NT_NTSUPPEP
            - AEM_RELOAD_TABLE_ERR
        resumeTable:
          roles: {}
          effect: change
          safeToRepeat: false
          since: "2023.11"
          replicateOnly: true
          evidence: documented
          errors:
            - AEM_TASK_NOT_FOUND
            - AEM_UNSUSPEND_TABLE_ERR
            - AEM_INVALID_TASK_NT_NTSUPPEP
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - reload
              - Resume
          example: reload
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: task
          in: path
          required: true
          x-sdk-name: task
          description: "The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From
            2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation."
          schema:
            type: string
            minLength: 1
          example: orders
        - name: schema
          in: query
          required: true
          x-sdk-name: schema
          description: The table's schema on the source.
          schema:
            type: string
          example: SHOP
        - name: table
          in: query
          required: true
          x-sdk-name: table
          description: The table's name on the source.
          schema:
            type: string
          example: ORDERS
    put:
      operationId: putTaskTableSelection
      tags:
        - Tables
      summary: Replace a task's table selection
      description: |-
        Replaces all three lists, so a table that the body leaves out is no longer copied.

        - **Role:** not documented
        - **Errors:** `AEM_TASK_NOT_FOUND`, the general ones
        - **First release:** 2024.5, for Replicate only
        - **Evidence:** documented
        - **Safe to send twice:** no
      requestBody:
        description: The whole selection.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TableSelection"
            examples:
              putTaskTableSelection:
                value:
                  included_pattern:
                    - owner: SHOP
                      name: ORDER%
                      load_order: 0
                      table_type: TABLE
                  excluded_pattern:
                    - owner: SHOP
                      name: "%_TMP"
                      load_order: 0
                      table_type: TABLE
                  explicit_included_tables:
                    - owner: SHOP
                      name: CUSTOMERS
                      load_order: 0
                      table_type: VIEW
        required: true
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        putTaskTableSelection:
          roles: {}
          effect: destroy
          safeToRepeat: false
          since: "2024.5"
          replicateOnly: true
          evidence: documented
          errors:
            - AEM_TASK_NOT_FOUND
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - selection
          example: selection
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: task
          in: path
          required: true
          x-sdk-name: task
          description: "The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From
            2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation."
          schema:
            type: string
            minLength: 1
          example: orders
  /servers/{server}/endpoints:
    get:
      operationId: getEndpointList_or_getEndpointsCollectionAcl
      tags:
        - Endpoints
      summary: List a server's endpoints / Get the ACL of a server's All Endpoints
      description: >-
        ### getEndpointList (no `action`)


        Gives the name, role and kind of each endpoint. Their settings come only with an export.


        - **Role:** Viewer on All Endpoints

        - **Errors:** `AEM_ENDPOINT_LIST_INNER_ERR`, the general ones

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** yes


        ### getEndpointsCollectionAcl (`action=acl`)


        Gives the roles set on a server's All Endpoints, and is refused when all are inherited. It may hold a further
        role, `none`.


        - **Role:** not documented

        - **Errors:** `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, the general ones

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** yes
      responses:
        "200":
          description: |-
            getEndpointList: The endpoints.

            getEndpointsCollectionAcl: The ACL set at this level, without what it inherits.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/EndpointList"
                  - $ref: "#/components/schemas/Acl"
              examples:
                getEndpointList:
                  value:
                    endpointList:
                      - name: Shop Oracle
                        description: The shop's database
                        role: SOURCE
                        type: Oracle
                        is_licensed: true
                      - name: warehouse
                        description: ""
                        role: TARGET
                        type: Snowflake
                        is_licensed: true
                getEndpointsCollectionAcl:
                  value:
                    admin_role:
                      users: []
                      groups:
                        - name: CORP\aem-admins
                    designer_role: null
                    operator_role:
                      users:
                        - name: CORP\svc-scheduler
                      groups: []
                    viewer_role: null
                    disable_inheritance: false
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        getEndpointList:
          roles:
            endpoints: Viewer
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_ENDPOINT_LIST_INNER_ERR
        getEndpointsCollectionAcl:
          roles: {}
          effect: read
          safeToRepeat: true
          since: "2026.5"
          replicateOnly: false
          evidence: documented
          errors:
            - AEM_ENDPOINT_HAS_NO_ACL
            - AEM_SERVER_HAS_NO_ACL
      parameters:
        - name: action
          in: query
          required: false
          description: Selects the operation.
          schema:
            type: string
            enum:
              - acl
          example: acl
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
    put:
      operationId: putEndpointsCollectionAcl
      tags:
        - Security
      summary: Replace the ACL of a server's All Endpoints
      description: >-
        Replaces the ACL of a server's All Endpoints, under the rules of a server's ACL. It may hold a further role,
        `none`; send that back as you read it.


        - **Role:** not documented

        - **Errors:** `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`, `AEM_NO_DOMAIN_IN_GROUP`,
        `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`,
        `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general ones

        - **First release:** 2026.5

        - **Evidence:** inferred

        - **Safe to send twice:** no
      requestBody:
        description: The whole ACL. It replaces the one that is set.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Acl"
            examples:
              putEndpointsCollectionAcl:
                value:
                  admin_role:
                    users: []
                    groups:
                      - name: CORP\aem-admins
                  designer_role: null
                  operator_role:
                    users:
                      - name: CORP\svc-scheduler
                    groups: []
                  viewer_role: null
                  disable_inheritance: false
        required: true
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        putEndpointsCollectionAcl:
          roles: {}
          effect: destroy
          safeToRepeat: false
          since: "2026.5"
          replicateOnly: false
          evidence: inferred
          errors:
            - DESERIALIZE_TO_TYPE
            - AEM_NO_DOMAIN_IN_USER
            - AEM_NO_DOMAIN_IN_GROUP
            - AEM_NO_ADMIN_ON_SERVER
            - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
            - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
            - AEM_USER_GROUP_MULTIPLE_ASSIGNED
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - acl
          example: acl
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
    delete:
      operationId: deleteEndpointsCollectionAcl
      tags:
        - Security
      summary: Remove the ACL of a server's All Endpoints
      description: >-
        Removes the roles set on a server's All Endpoints, which then inherits all of them.


        - **Role:** not documented

        - **Errors:** `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_SERVER_HAS_NO_ACL`, `AEM_DELETE_ENDPOINT_ACL_INNER_ERR`, the
        general ones

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** no
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        deleteEndpointsCollectionAcl:
          roles: {}
          effect: destroy
          safeToRepeat: false
          since: "2026.5"
          replicateOnly: false
          evidence: documented
          errors:
            - AEM_ENDPOINT_HAS_NO_ACL
            - AEM_SERVER_HAS_NO_ACL
            - AEM_DELETE_ENDPOINT_ACL_INNER_ERR
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - acl
          example: acl
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
  /servers/{server}/endpoints/{endpoint}:
    patch:
      operationId: patchEndpoint
      tags:
        - Endpoints
      summary: Edit an endpoint's settings
      description: |-
        Changes single settings, such as a password. Running tasks use the old ones until they restart.

        - **Role:** Designer on All Endpoints
        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_PATCH_ENDPOINT_INNER_ERR`, the general ones
        - **First release:** 2022.5, for Replicate only
        - **Evidence:** documented
        - **Safe to send twice:** no
      requestBody:
        description: The edits, labelled as plain `application/json`.
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EndpointPatch"
            examples:
              patchEndpoint:
                value:
                  - op: replace
                    path: /db_settings/server
                    value: //db2.example.test:1521/shop
        required: true
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        patchEndpoint:
          roles:
            endpoints: Designer
          effect: destroy
          safeToRepeat: false
          since: "2022.5"
          replicateOnly: true
          evidence: documented
          errors:
            - AEM_ENDPOINT_NOT_FOUND
            - AEM_PATCH_ENDPOINT_INNER_ERR
      parameters:
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: endpoint
          in: path
          required: true
          x-sdk-name: endpoint
          description: The endpoint's name.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
    get:
      operationId: testEndpoint_or_getEndpointAcl
      tags:
        - Endpoints
      summary: Test an endpoint / Get the ACL of an endpoint
      description: |-
        ### testEndpoint (`action=test`)

        Has the server connect to the database and check its permissions and change capture set-up.

        - **Role:** Operator on the endpoint
        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT`, the general ones
        - **First release:** 6.5, for Replicate only
        - **Evidence:** vendor-client
        - **Safe to send twice:** yes

        ### getEndpointAcl (`action=acl`)

        Gives the roles set on an endpoint, and is refused when all are inherited.

        - **Role:** not documented
        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_HAS_NO_ACL`, the general ones
        - **First release:** 2026.5
        - **Evidence:** inferred
        - **Safe to send twice:** yes
      responses:
        "200":
          description: |-
            testEndpoint: The result, also of a failed test.

            getEndpointAcl: The ACL set at this level, without what it inherits.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/EndpointTestResult"
                  - $ref: "#/components/schemas/Acl"
              examples:
                testEndpoint:
                  value:
                    status: CONNECTED
                    message: ""
                    detailed_message: ""
                getEndpointAcl:
                  value:
                    admin_role:
                      users: []
                      groups:
                        - name: CORP\aem-admins
                    designer_role: null
                    operator_role:
                      users:
                        - name: CORP\svc-scheduler
                      groups: []
                    viewer_role: null
                    disable_inheritance: false
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        testEndpoint:
          roles:
            endpoint: Operator
          effect: read
          safeToRepeat: true
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_ENDPOINT_NOT_FOUND
            - AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT
        getEndpointAcl:
          roles: {}
          effect: read
          safeToRepeat: true
          since: "2026.5"
          replicateOnly: false
          evidence: inferred
          errors:
            - AEM_ENDPOINT_NOT_FOUND
            - AEM_ENDPOINT_HAS_NO_ACL
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - test
              - acl
          example: test
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: endpoint
          in: path
          required: true
          x-sdk-name: endpoint
          description: The endpoint's name.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
        - name: timeout
          in: query
          x-sdk-name: timeoutSeconds
          description: Seconds that the server waits for the result. The work goes on when they run out. Your own time limit must
            be longer.
          schema:
            type: integer
            format: int32
            minimum: 0
            default: 60
          example: 60
          required: false
    post:
      operationId: deleteEndpoint
      tags:
        - Endpoints
      summary: Delete an endpoint
      description: >-
        Deletes an endpoint that no task uses. The method is POST.


        - **Role:** Designer on the endpoint

        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_IS_IN_USE`, `AEM_DELETE_ENDPOINT_INNER_ERR`, the general
        ones

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        deleteEndpoint:
          roles:
            endpoint: Designer
          effect: destroy
          safeToRepeat: false
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_ENDPOINT_NOT_FOUND
            - AEM_ENDPOINT_IS_IN_USE
            - AEM_DELETE_ENDPOINT_INNER_ERR
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - delete
          example: delete
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: endpoint
          in: path
          required: true
          x-sdk-name: endpoint
          description: The endpoint's name.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
    put:
      operationId: reconfigureEndpointNoWait_or_putEndpointAcl
      tags:
        - Endpoints
      summary: Switch an endpoint to a standby / Replace the ACL of an endpoint
      description: >-
        ### reconfigureEndpointNoWait (`action=reconfigure`)


        Overwrites an Oracle source endpoint with the settings of the endpoint named `<endpoint>__<configuration>`.
        Define one such endpoint for the primary database and one for the secondary, each with the internal parameter
        `supportResetLog`. The reply does not wait for the tasks.


        - **Role:** Operator on All Endpoints

        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_RECONFIGURE_ENDPOINT_INNER_ERR`, the general ones

        - **First release:** 6.5, for Replicate only

        - **Evidence:** vendor-client

        - **Safe to send twice:** no


        ### putEndpointAcl (`action=acl`)


        Replaces the ACL of an endpoint, under the rules of a server's ACL.


        - **Role:** not documented

        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `DESERIALIZE_TO_TYPE`, `AEM_NO_DOMAIN_IN_USER`,
        `AEM_NO_DOMAIN_IN_GROUP`, `AEM_NO_ADMIN_ON_SERVER`, `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`,
        `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`, `AEM_USER_GROUP_MULTIPLE_ASSIGNED`, the general ones

        - **First release:** 2026.5

        - **Evidence:** inferred

        - **Safe to send twice:** no
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        reconfigureEndpointNoWait:
          roles:
            endpoints: Operator
          effect: destroy
          safeToRepeat: false
          since: "6.5"
          replicateOnly: true
          evidence: vendor-client
          errors:
            - AEM_ENDPOINT_NOT_FOUND
            - AEM_RECONFIGURE_ENDPOINT_INNER_ERR
        putEndpointAcl:
          roles: {}
          effect: destroy
          safeToRepeat: false
          since: "2026.5"
          replicateOnly: false
          evidence: inferred
          errors:
            - AEM_ENDPOINT_NOT_FOUND
            - DESERIALIZE_TO_TYPE
            - AEM_NO_DOMAIN_IN_USER
            - AEM_NO_DOMAIN_IN_GROUP
            - AEM_NO_ADMIN_ON_SERVER
            - AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES
            - AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES
            - AEM_USER_GROUP_MULTIPLE_ASSIGNED
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - reconfigure
              - acl
          example: reconfigure
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: endpoint
          in: path
          required: true
          x-sdk-name: endpoint
          description: The endpoint's name.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
        - name: configuration
          in: query
          required: false
          x-sdk-name: configuration
          description: The part of the standby endpoint's name after the two underscores.
          schema:
            type: string
          example: Secondary
        - name: recycle
          in: query
          x-sdk-name: recycle
          description: Have the server stop and resume the tasks that use the endpoint. With false, do so yourself.
          schema:
            type: boolean
            default: true
          example: true
          required: false
      requestBody:
        description: "putEndpointAcl: The whole ACL. It replaces the one that is set."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Acl"
            examples:
              putEndpointAcl:
                value:
                  admin_role:
                    users: []
                    groups:
                      - name: CORP\aem-admins
                  designer_role: null
                  operator_role:
                    users:
                      - name: CORP\svc-scheduler
                    groups: []
                  viewer_role: null
                  disable_inheritance: false
        required: false
    delete:
      operationId: deleteEndpointAcl
      tags:
        - Security
      summary: Remove the ACL of an endpoint
      description: >-
        Removes the roles set on an endpoint, which then inherits all of them.


        - **Role:** not documented

        - **Errors:** `AEM_ENDPOINT_NOT_FOUND`, `AEM_ENDPOINT_HAS_NO_ACL`, `AEM_DELETE_ENDPOINT_ACL_INNER_ERR`, the
        general ones

        - **First release:** 2026.5

        - **Evidence:** documented

        - **Safe to send twice:** no
      responses:
        "200":
          description: Done. The body is empty, or short and of no meaning.
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        deleteEndpointAcl:
          roles: {}
          effect: destroy
          safeToRepeat: false
          since: "2026.5"
          replicateOnly: false
          evidence: documented
          errors:
            - AEM_ENDPOINT_NOT_FOUND
            - AEM_ENDPOINT_HAS_NO_ACL
            - AEM_DELETE_ENDPOINT_ACL_INNER_ERR
      parameters:
        - name: action
          in: query
          required: true
          description: Selects the operation.
          schema:
            type: string
            enum:
              - acl
          example: acl
        - name: server
          in: path
          required: true
          x-sdk-name: server
          description: The server's name in Enterprise Manager, which need not be its host name.
          schema:
            type: string
            minLength: 1
          example: prod-1
        - name: endpoint
          in: path
          required: true
          x-sdk-name: endpoint
          description: The endpoint's name.
          schema:
            type: string
            minLength: 1
          example: Shop Oracle
  /security/audit_trail:
    get:
      operationId: exportAuditTrail
      tags:
        - Security
      summary: Export the audit trail
      description: |-
        Gives the record of who did what in a span of time. A missing permission is answered with 401.

        - **Role:** not documented
        - **Errors:** `AEM_INVALID_TIMESTAMP_FORMAT`, `AEM_EXPORT_INNER_ERR`, the general ones
        - **First release:** 2021.5
        - **Evidence:** vendor-client
        - **Safe to send twice:** yes
      responses:
        "200":
          description: The records, as a file.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AuditTrailFile"
              examples:
                exportAuditTrail:
                  value:
                    - timestamp: "2026-03-02T09:15:00Z"
                      user: CORP\svc-aem
                      operation: stopTask
        "500":
          $ref: "#/components/responses/Refused"
        4XX:
          $ref: "#/components/responses/Denied"
        default:
          $ref: "#/components/responses/Unexpected"
      x-aem-operations:
        exportAuditTrail:
          roles: {}
          effect: read
          safeToRepeat: true
          since: "2021.5"
          replicateOnly: false
          evidence: vendor-client
          errors:
            - AEM_INVALID_TIMESTAMP_FORMAT
            - AEM_EXPORT_INNER_ERR
      parameters:
        - name: start_timestamp
          in: query
          required: true
          x-sdk-name: startTimestamp
          description: The start, as UTC with `Z` or as 18-digit .NET ticks. Keep ticks as text, since a double cannot hold them.
          schema:
            type: string
          example: "2026-03-01T00:00:00Z"
        - name: end_timestamp
          in: query
          x-sdk-name: endTimestamp
          description: The end, in either of those forms.
          schema:
            type: string
          example: "2026-03-02T00:00:00Z"
          required: false
components:
  responses:
    Unexpected:
      description: Any other status, such as a redirect, 502, 503 or 504. It usually comes from a gateway in front of
        Enterprise Manager, with an HTML page or no body. After a 5xx, a change may still have taken effect, so read the
        state before you send it again.
      content:
        text/html:
          schema:
            type: string
          example: <html><body><h1>502 Bad Gateway</h1></body></html>
    Refused:
      description: The server refused the call. `error_code` says why.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorReply"
          example:
            error_code: AEM_SERVER_NOT_FOUND
            error_message: No server is named "prod-9".
    Denied:
      description: "Status 440, or the code `INVALID_SESSION_ID`, means that the session has ended: log in again. Any other
        401 or 403 means bad credentials or a missing permission, which a new login does not mend."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorReply"
          example:
            error_code: INVALID_SESSION_ID
            error_message: The session has ended.
  schemas:
    ErrorCode:
      type: string
      description: >-
        Why a call was refused. Releases add codes, so this is no closed list.


        - `UNAUTHORIZED_REQUEST`: The credentials are wrong, or the account lacks the role.

        - `INVALID_SESSION_ID`: The session has ended or never existed. The call had no effect.

        - `DESERIALIZE_TO_TYPE`: The body is not the JSON that the operation takes.

        - `AEM_MISSING_FIELD`: A required value is absent or empty.

        - `AEM_SERVER_NOT_FOUND`: The manager knows no server of that name.

        - `AEM_SERVER_NOT_MONITORED`: Monitoring is switched off for the server.

        - `AEM_SERVER_NOT_CONNECTED`: The manager cannot reach the server now.

        - `AEM_SERVER_LICENSE_EXPIRED`: The server's licence has run out.

        - `AEM_SERVER_INVALID_LICENSE`: The server's licence is not valid.

        - `LICENSE_NOT_FOUND`: The manager has no Replication Management licence, and this account may register one.

        - `LICENSE_NOT_FOUND_CONTACT_ADMIN`: The manager has no Replication Management licence, and only an Admin may
        register one.

        - `LICENSE_EVALUATION_EXPIRED`: The trial of the Replication Management or Replication Analytics module has run
        out.

        - `LICENSE_TERM_EXPIRED`: The licence of one of those two modules has run out.

        - `LICENSE_INVALID_SIGNATURE`: The signature of a module's licence does not verify.

        - `LICENSE_HOST_MISMATCH`: A module's licence was issued for another machine.

        - `AEM_METHOD_NOT_SUPPORTED_VERSION`: The server runs a Replicate older than 5.2.

        - `AEM_GET_SERVER_INNER_ERR`: Reading the connection settings failed inside the manager.

        - `AEM_PUT_SERVER_INNER_ERR`: Saving the connection settings failed inside the manager.

        - `AEM_DELETE_SERVER_INNER_ERR`: Removing the server failed inside the manager.

        - `AEM_INVALID_SERVER_TYPE`: `$type` names no kind of server.

        - `AEM_NAME_URL_MISMATCH`: The body and the path name different servers.

        - `AEM_EMPTY_HOST`: `host` is absent.

        - `AEM_EMPTY_PORT`: `port` is absent.

        - `AEM_EMPTY_USERNAME`: `username` is absent.

        - `AEM_EMPTY_PASSWORD`: `password` is absent.

        - `AEM_INVALID_PORT`: `port` is no port number.

        - `AEM_INVALID_USERNAME`: `username` passes 104 characters or holds a forbidden one.

        - `AEM_INVALID_DESC`: `description` passes 250 characters.

        - `AEM_INVALID_HOST`: `host` passes 64 characters or holds a forbidden one.

        - `AEM_INVALID_NAME`: `name` passes 64 characters or holds a forbidden one.

        - `AEM_HOST_PORT_ALREADY_EXIST`: Another server has this host and port.

        - `AEM_PUT_SRV_LIC_INNER_ERR`: Registering the licence failed on the server.

        - `AEM_SRV_LIC_INVALID_FORMAT`: The text is no licence.

        - `AEM_EXPORT_NO_PERMISSION_ON_TASK`: The account may not export one of the tasks.

        - `AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT`: The account may not export one of the endpoints.

        - `AEM_IMPORT_NO_PERMISSION_ON_TASK`: The account may not add tasks.

        - `AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT`: The account may not add endpoints.

        - `AEM_IMPORT_CONTENT_EMPTY`: The body is empty.

        - `AEM_IMPORT_INVALID_CONTENT`: The body is no definition.

        - `AEM_TASK_NOT_FOUND`: The server has no task of that name.

        - `AEM_TASK_ALREADY_RUNNING`: The task runs already.

        - `AEM_TASK_IN_RECOVERY`: The task is recovering from an error and cannot be started.

        - `AEM_WRONG_OPTION_FOR_CDCPOSITION`: `cdcposition` came with a run option that takes none.

        - `AEM_CDC_POSITION_ERR_FORMAT`: `cdcposition` is not a time in the expected form.

        - `AEM_RUN_TASK_TIMEOUT`: The task reached no steady state in time. It may still start.

        - `AEM_RUN_TASK_INNER_ERR`: Starting the task failed on the server.

        - `AEM_RUN_TASK_NO_SRC_NO_TRG`: The task has neither a source nor a target.

        - `AEM_RUN_TASK_NO_SRC`: The task has no source.

        - `AEM_RUN_TASK_TRG`: The task has no target.

        - `AEM_RUN_TASK_NOT_FL_NOR_CDC`: The task neither loads, applies changes nor stores them.

        - `AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC`: The bidirectional task neither loads nor applies changes.

        - `AEM_TASK_ALREADY_STOPPED`: The task is not running.

        - `AEM_STOP_TASK_TIMEOUT`: The task did not stop in time. It goes on stopping.

        - `AEM_STOP_TASK_INNER_ERR`: Stopping the task failed on the server.

        - `AEM_TASK_NOT_STOPPED`: A running task cannot be deleted.

        - `AEM_DELETE_TASK_ERR`: The server reported an error on deleting the task.

        - `AEM_DELETE_TASK_INNER_ERR`: Deleting the task failed inside the manager.

        - `AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT`: The account may not read one of the task's endpoints.

        - `AEM_TASK_NOT_IMPORTABLE`: A running task cannot be replaced.

        - `AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT`: The definition holds endpoints, which the account may not write.

        - `AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS`: The definition holds more than a task and its endpoints.

        - `AEM_IMPORT_TASK_NAME_DIFFER`: The definition and the path name different tasks.

        - `AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS`: The definition holds several tasks; `importAll` takes those.

        - `AEM_IMPORT_TASK_CONTENT_EMPTY`: The body is empty.

        - `AEM_IMPORT_TASK_ENDPOINT_DIFFER`: The endpoints under `databases` are not those that the task uses.

        - `AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER`: The task uses an endpoint that the server lacks.

        - `AEM_TABLE_LIST_INNER_ERR`: Listing the tables failed on the server.

        - `AEM_TABLE_STATUSES_INNER_ERR`: Reading the tables' figures failed on the server.

        - `AEM_INVALID_TASK_NOT_FL`: The task has full load switched off.

        - `AEM_INVALID_TASK_NT_NTSUPPEP`: The task's source is a File Channel, which does not support this.

        - `AEM_RELOAD_TABLE_ERR`: The server could not reload the table.

        - `AEM_UNSUSPEND_TABLE_ERR`: The server could not resume the table.

        - `AEM_ENDPOINT_NOT_FOUND`: The server has no endpoint of that name.

        - `AEM_ENDPOINT_LIST_INNER_ERR`: Listing the endpoints failed on the server.

        - `AEM_ENDPOINT_IS_IN_USE`: A task still uses the endpoint.

        - `AEM_DELETE_ENDPOINT_INNER_ERR`: Deleting the endpoint failed on the server.

        - `AEM_RECONFIGURE_ENDPOINT_INNER_ERR`: The standby's settings could not be applied.

        - `AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT`: The database did not answer in time.

        - `AEM_PATCH_ENDPOINT_INNER_ERR`: The patch could not be applied.

        - `AEM_INVALID_TIMESTAMP_FORMAT`: A time is not in an accepted form.

        - `AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT`: The value is neither a UTC time nor an ISO 8601 duration.

        - `AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR`: Deleting the change data failed on the server.

        - `AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR`: Reading the barrier failed on the server.

        - `AEM_EXPORT_INNER_ERR`: Exporting the audit trail failed inside the manager.

        - `AEM_SERVER_HAS_NO_ACL`: No ACL is set here; every role is inherited.

        - `AEM_TASK_HAS_NO_ACL`: No ACL is set for the task or tasks.

        - `AEM_ENDPOINT_HAS_NO_ACL`: No ACL is set for the endpoint or endpoints.

        - `AEM_GET_SERVER_ACL_INNER_ERR`: Reading the ACL failed inside the manager.

        - `AEM_PUT_SERVER_ACL_INNER_ERR`: Saving the ACL failed inside the manager.

        - `AEM_DELETE_SERVER_ACL_INNER_ERR`: Removing the server's ACL failed inside the manager.

        - `AEM_DELETE_TASK_ACL_INNER_ERR`: Removing a task ACL failed inside the manager.

        - `AEM_DELETE_ENDPOINT_ACL_INNER_ERR`: Removing an endpoint ACL failed inside the manager.

        - `AEM_NO_DOMAIN_IN_USER`: A user is not written as `DOMAIN\name`.

        - `AEM_NO_DOMAIN_IN_GROUP`: A group is not written as `DOMAIN\name`.

        - `AEM_NO_ADMIN_ON_SERVER`: The ACL would leave nobody as Admin.

        - `AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES`: A user stands in two roles.

        - `AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES`: A group stands in two roles.

        - `AEM_USER_GROUP_MULTIPLE_ASSIGNED`: A name stands twice in one role, or as both a user and a group.
      x-open: true
    ErrorReply:
      type: object
      description: The body of a refusal.
      required:
        - error_code
        - error_message
      properties:
        error_code:
          $ref: "#/components/schemas/ErrorCode"
        error_message:
          type: string
          description: The reason in words. The wording varies by release.
      example:
        error_code: AEM_SERVER_NOT_FOUND
        error_message: No server is named "prod-9".
    ServerType:
      type: string
      description: The product on the server. Sent from 2021. `COMPOSE_FDL` is Compose for data lakes, `COMPOSE_FDW` for data
        warehouses.
      x-open: true
      enum:
        - REPLICATE
        - COMPOSE
        - COMPOSE_FDL
        - COMPOSE_FDW
    ServerState:
      type: string
      description: |-
        Whether the manager follows the server.

        - `MONITORED`: Connected and in step.
        - `NOT_MONITORED`: Monitoring is switched off.
        - `ERROR`: The manager cannot connect; `message` says why.
      x-open: true
      enum:
        - MONITORED
        - NOT_MONITORED
        - ERROR
    ServerStatus:
      type: object
      description: What the server list and the server details share.
      required:
        - name
        - state
      x-marker:
        - name
      properties:
        name:
          type: string
          description: The server's name in the manager.
        type:
          $ref: "#/components/schemas/ServerType"
        description:
          type: string
          nullable: true
          description: Free text.
        state:
          $ref: "#/components/schemas/ServerState"
        message:
          type: string
          nullable: true
          description: Why the server is not monitored.
        version:
          type: string
          nullable: true
          description: The product's release, in four parts.
        last_connection:
          type: string
          nullable: true
          description: When the manager last read the server. UTC without a `Z`.
    ServerPlatform:
      type: string
      description: The server's operating system.
      x-open: true
      enum:
        - UNKNOWN
        - WINDOWS
        - LINUX
    ServerInfoBase:
      description: What the rows of both products share.
      allOf:
        - $ref: "#/components/schemas/ServerStatus"
        - type: object
          required:
            - host
            - port
          properties:
            host:
              type: string
              description: The server's host name or IP address.
            port:
              type: string
              description: The server's port, as text.
            platform:
              $ref: "#/components/schemas/ServerPlatform"
    ReplicateServerInfo:
      description: A Replicate server in the list.
      allOf:
        - type: object
          required:
            - $type
          properties:
            $type:
              type: string
              enum:
                - ReplicateServerInfo
              description: The product.
        - $ref: "#/components/schemas/ServerInfoBase"
    ComposeServerInfo:
      description: A Compose server in the list.
      allOf:
        - type: object
          required:
            - $type
          properties:
            $type:
              type: string
              enum:
                - ComposeServerInfo
              description: The product.
        - $ref: "#/components/schemas/ServerInfoBase"
    ServerInfo:
      description: A row of the server list. `$type` tells the products apart.
      oneOf:
        - $ref: "#/components/schemas/ReplicateServerInfo"
        - $ref: "#/components/schemas/ComposeServerInfo"
    ServerList:
      type: object
      description: The servers that the account may see.
      required:
        - serverList
      x-marker:
        - serverList
      properties:
        serverList:
          type: array
          items:
            $ref: "#/components/schemas/ServerInfo"
          description: One row for each server.
      example:
        serverList:
          - $type: ReplicateServerInfo
            type: REPLICATE
            name: prod-1
            description: Shop and billing
            host: rep1.example.test
            port: "443"
            state: MONITORED
            message: ""
            platform: LINUX
            version: 2023.5.0.213
            last_connection: "2026-03-02T09:15:00"
          - $type: ComposeServerInfo
            type: COMPOSE
            name: compose-1
            description: ""
            host: cmp1.example.test
            port: "443"
            state: ERROR
            message: The connection was refused.
            platform: WINDOWS
            version: 2022.5.0.140
            last_connection: null
    ServerConfiguration:
      type: object
      description: How the manager reaches the server.
      required:
        - host
        - port
      x-key-aliases:
        username: user_name
      properties:
        host:
          type: string
          description: The host name or IP address.
        platform:
          $ref: "#/components/schemas/ServerPlatform"
        port:
          type: string
          description: The port, as text.
        user_name:
          type: string
          description: The manager's account on the server. The connection settings call it `username`.
    LicenseState:
      type: string
      description: Whether the server's licence holds, and if not, why.
      x-open: true
      enum:
        - VALID_LICENSE
        - INVALID_LICENSE_CHECKSUM
        - EXPIRED_LICENSE
        - NO_LICENSE
        - MACHINE_NOT_LICENSED
        - INVALID_LICENSE
      x-value-aliases:
        LICENSE_VALID: VALID_LICENSE
        LICENSE_INVALID_CHECKSUM: INVALID_LICENSE_CHECKSUM
        LICENSE_EXPIRED: EXPIRED_LICENSE
    ServerLicense:
      type: object
      description: The server's own licence.
      required:
        - state
      properties:
        issue_date:
          type: string
          nullable: true
          description: The day of issue.
        state:
          $ref: "#/components/schemas/LicenseState"
        expiration:
          type: string
          nullable: true
          description: The day on which it runs out.
        days_to_expiration:
          type: integer
          format: int32
          description: Days until then.
    TaskSummary:
      type: object
      description: The server's tasks, counted by state.
      required:
        - total
        - running
        - stopped
        - recovering
        - error
      properties:
        total:
          type: integer
          format: int32
          description: All tasks.
        running:
          type: integer
          format: int32
          description: Tasks that run.
        stopped:
          type: integer
          format: int32
          description: Tasks that are stopped.
        recovering:
          type: integer
          format: int32
          description: Tasks that are retrying after an error.
        error:
          type: integer
          format: int32
          description: Tasks that a fatal error ended.
    ResourceUtilization:
      type: object
      description: The server's load. All four are -1 for Compose. The CPU figures are -1 before Replicate 6.2; disk and
        memory are -1 while the server is in error or not monitored.
      properties:
        disk_usage_mb:
          type: integer
          format: int64
          description: Megabytes on disk for all tasks.
        memory_mb:
          type: integer
          format: int64
          description: Megabytes of memory for the tasks that run.
        attunity_cpu_percentage:
          type: integer
          format: int32
          description: Percent of CPU for Replicate and its tasks.
        machine_cpu_percentage:
          type: integer
          format: int32
          description: Percent of CPU for the whole machine.
    ServerDetailsBase:
      description: What the details of both products share.
      allOf:
        - $ref: "#/components/schemas/ServerStatus"
        - type: object
          required:
            - configuration
            - license
            - task_summary
            - resource_utilization
          properties:
            configuration:
              $ref: "#/components/schemas/ServerConfiguration"
            license:
              $ref: "#/components/schemas/ServerLicense"
            task_summary:
              $ref: "#/components/schemas/TaskSummary"
            resource_utilization:
              $ref: "#/components/schemas/ResourceUtilization"
    ReplicateServerDetails:
      description: The details of a Replicate server.
      allOf:
        - type: object
          required:
            - $type
          properties:
            $type:
              type: string
              enum:
                - ReplicateServerDetails
              description: The product.
        - $ref: "#/components/schemas/ServerDetailsBase"
    ComposeServerDetails:
      description: The details of a Compose server.
      allOf:
        - type: object
          required:
            - $type
          properties:
            $type:
              type: string
              enum:
                - ComposeServerDetails
              description: The product.
        - $ref: "#/components/schemas/ServerDetailsBase"
    ServerDetails:
      description: A server's state, licence and load. `$type` tells the products apart.
      oneOf:
        - $ref: "#/components/schemas/ReplicateServerDetails"
        - $ref: "#/components/schemas/ComposeServerDetails"
    ServerDetailsReply:
      type: object
      description: The wrapper around a server's details.
      required:
        - server_details
      x-marker:
        - server_details
      x-key-aliases:
        serverDetails: server_details
      properties:
        server_details:
          $ref: "#/components/schemas/ServerDetails"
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
          configuration:
            host: rep1.example.test
            platform: LINUX
            port: "443"
            user_name: CORP\svc-replicate
          license:
            issue_date: "2025-07-01"
            state: VALID_LICENSE
            expiration: "2026-06-30"
            days_to_expiration: 120
          task_summary:
            total: 5
            running: 3
            stopped: 1
            recovering: 0
            error: 1
          resource_utilization:
            disk_usage_mb: 2140
            memory_mb: 912
            attunity_cpu_percentage: 11
            machine_cpu_percentage: 23
    ServerBase:
      type: object
      description: What the connection settings of both products share.
      required:
        - name
        - host
        - port
        - username
        - password
      x-marker:
        - name
      properties:
        name:
          type: string
          maxLength: 64
          pattern: ^[A-Za-z0-9 ._-]+$
          description: The name in the path. Up to 64 ASCII letters, digits, spaces, dots, dashes and underscores.
        type:
          $ref: "#/components/schemas/ServerType"
        description:
          type: string
          nullable: true
          maxLength: 250
          description: Free text of up to 250 characters.
        host:
          type: string
          maxLength: 64
          pattern: ^[A-Za-z0-9 ._-]+$
          description: A host name or IP address, under the same limits as `name`. No two servers share a host and port.
        port:
          type: string
          description: "The port, as text: usually 443 through Replicate's UI server, or 3552 direct."
        username:
          type: string
          maxLength: 104
          description: 'An administrator of the server. Up to 104 characters, and none of `/ [ ] : ; | = + * ? < > "`.'
        password:
          type: string
          format: password
          description: A reply holds a placeholder, `{S:...}`. Sending it back keeps the password, but only in the session that
            read it.
        verify_server_certificate:
          type: boolean
          description: Whether the manager checks the server's certificate. Set it to true. Replicate's own certificate on port
            3552 passes; any other must be trusted by the manager's machine.
        monitored:
          type: boolean
          default: true
          description: Whether the manager reads the server's tasks and messages.
    ReplicateServer:
      description: The connection settings of a Replicate server.
      allOf:
        - type: object
          required:
            - $type
          properties:
            $type:
              type: string
              enum:
                - AemReplicateServer
              description: The product.
        - $ref: "#/components/schemas/ServerBase"
    ComposeServer:
      description: The connection settings of a Compose server.
      allOf:
        - type: object
          required:
            - $type
          properties:
            $type:
              type: string
              enum:
                - AemComposeServer
              description: The product.
        - $ref: "#/components/schemas/ServerBase"
    Server:
      description: The settings with which the manager connects to a server. `$type` must be the first key of a request.
      oneOf:
        - $ref: "#/components/schemas/ReplicateServer"
        - $ref: "#/components/schemas/ComposeServer"
      example:
        $type: AemReplicateServer
        name: prod-1
        description: Shop and billing
        host: rep1.example.test
        port: "443"
        username: CORP\svc-replicate
        password: "{S:6f1c0b52-7d1e-4a40-9a55-3c1f0e7a2b11}"
        verify_server_certificate: true
        monitored: true
    LicenseFile:
      type: string
      x-file: true
      description: A Replicate licence as the vendor issued it, in text or JSON.
      example: |
        license_type=EVALUATION_LICENSE
        licensed_to=Example Corp
        serial_no=1001
        expiration_date=2030-06-30
        checksum=AAAAA-BBBBB-CCCCC-DDDDD
    DefinitionFile:
      type: object
      x-file: true
      x-marker:
        - cmd.replication_definition
      description: "Tasks, endpoints and server settings in Replicate's own format. Treat it as a file: integers reach 13
        digits, `$type` must stay first in its object, and older releases start it with a `//` comment line. Secrets in
        it are encrypted for the server that exported it."
      required:
        - cmd.replication_definition
      additionalProperties: true
      properties:
        name:
          type: string
          description: A label, which for one task is its name and the time of export.
        cmd.replication_definition:
          type: object
          additionalProperties: true
          description: "`tasks`, `databases` (the endpoints) and server settings. Defaults are left out."
        _version:
          type: object
          additionalProperties: true
          description: The release that wrote the file. Without it the server applies older defaults.
        description:
          type: string
          description: The host and time of export.
      example:
        name: orders__2026-03-02--09-15-00-000001
        cmd.replication_definition:
          tasks:
            - task:
                name: orders
                source_name: Shop Oracle
                target_names:
                  - warehouse
              source:
                rep_source:
                  source_name: Shop Oracle
                  database_name: Shop Oracle
                source_tables:
                  name: Shop Oracle
                  explicit_included_tables:
                    - owner: SHOP
                      name: ORDERS
              targets:
                - rep_target:
                    target_name: warehouse
                    target_state: DISABLED
                    database_name: warehouse
        _version:
          version: 2023.5.0.213
          version_major: 2023
          version_minor: 5
          version_revision: 213
    TaskState:
      type: string
      description: |-
        A task's state as last reported, which can be 30 seconds old.

        - `STOPPED`: Not running, or never run.
        - `RUNNING`: Loading, or processing changes.
        - `ERROR`: Ended by a fatal error.
        - `RECOVERY`: Retrying after an error. It becomes `RUNNING`, or `ERROR` when the attempts run out.
        - `STARTING`: On its way to `RUNNING`. From 2021.
        - `STOPPING`: On its way to `STOPPED`. From 2021.
        - `PAUSED`: Paused. From 2021.
        - `NOT_EXIST`: Gone from the server. From 2021.
      x-open: true
      enum:
        - STOPPED
        - RUNNING
        - ERROR
        - RECOVERY
        - STARTING
        - STOPPING
        - PAUSED
        - NOT_EXIST
      x-value-aliases:
        RECOVERING: RECOVERY
    TaskStatus:
      type: object
      description: What the task list and the task details share.
      required:
        - name
        - state
      properties:
        name:
          type: string
          description: The task's name.
        state:
          $ref: "#/components/schemas/TaskState"
        message:
          type: string
          nullable: true
          description: The error that stopped the task. Without one it is empty, or the word `NONE`.
        assigned_tags:
          type: array
          items:
            type: string
          description: The tags given to the task in the console.
    StopReason:
      type: string
      description: |-
        Why a task stopped. Always `NONE` for Compose.

        - `NONE`: No reason; also seen after a finished load.
        - `NORMAL`: Somebody stopped it; also seen after a finished load.
        - `RECOVERABLE_ERROR`: A passing fault. Replicate restarts the task by itself.
        - `FATAL_ERROR`: A fault that a person must mend before the next run.
        - `FULL_LOAD_ONLY_FINISHED`: The load ended and the task has nothing else to do.
        - `STOPPED_AFTER_FULL_LOAD`: Set to stop after the load. Changes cached meanwhile may be unapplied.
        - `STOPPED_AFTER_CACHED_EVENTS`: Set to stop once the changes cached during the load are applied.
        - `EXPRESS_LICENSE_LIMITS_REACHED`: The task needs more than an Express licence allows.
        - `STOPPED_AFTER_DDL_APPLY`: Set to stop after a schema change.
        - `STOPPED_LOW_MEMORY`: The server ran short of memory.
        - `STOPPED_LOW_DISK_SPACE`: The server ran short of disk.
      x-open: true
      enum:
        - NONE
        - NORMAL
        - RECOVERABLE_ERROR
        - FATAL_ERROR
        - FULL_LOAD_ONLY_FINISHED
        - STOPPED_AFTER_FULL_LOAD
        - STOPPED_AFTER_CACHED_EVENTS
        - EXPRESS_LICENSE_LIMITS_REACHED
        - STOPPED_AFTER_DDL_APPLY
        - STOPPED_LOW_MEMORY
        - STOPPED_LOW_DISK_SPACE
      x-value-aliases:
        FATAL ERROR: FATAL_ERROR
        STOPPED AFTER_DDL_APPLY: STOPPED_AFTER_DDL_APPLY
        STOPPED_LOW_DISK: STOPPED_LOW_DISK_SPACE
    TaskInfo:
      description: A row of the task list.
      x-marker:
        - name
      allOf:
        - $ref: "#/components/schemas/TaskStatus"
        - type: object
          properties:
            stop_reason:
              $ref: "#/components/schemas/StopReason"
    TaskList:
      type: object
      description: A server's tasks.
      required:
        - taskList
      x-marker:
        - taskList
      properties:
        taskList:
          type: array
          items:
            $ref: "#/components/schemas/TaskInfo"
          description: One row for each task.
      example:
        taskList:
          - name: orders
            state: RUNNING
            stop_reason: NONE
            message: NONE
            assigned_tags:
              - shop
          - name: nightly
            state: STOPPED
            stop_reason: FULL_LOAD_ONLY_FINISHED
            message: NONE
            assigned_tags: []
    TaskEndpoint:
      type: object
      description: One end of a task.
      properties:
        name:
          type: string
          nullable: true
          description: The endpoint's name.
        type:
          type: string
          nullable: true
          description: The kind of database, as the console spells it.
    TaskOptions:
      type: object
      description: What a task does. Compose sends the first two only.
      required:
        - full_load_enabled
        - apply_changes_enabled
      properties:
        full_load_enabled:
          type: boolean
          description: It creates the target's tables and copies the source's rows.
        apply_changes_enabled:
          type: boolean
          description: It keeps the target in step with the source.
        store_changes_enabled:
          type: boolean
          description: It writes changes to change tables. Never true together with `audit_changes_enabled`.
        audit_changes_enabled:
          type: boolean
          description: It writes changes to one audit table.
    TaskDetailsBase:
      description: What the details of both products share.
      allOf:
        - $ref: "#/components/schemas/TaskStatus"
        - type: object
          required:
            - source_endpoint
            - target_endpoint
            - options
          properties:
            description:
              type: string
              nullable: true
              description: Free text; empty when there is none.
            source_endpoint:
              $ref: "#/components/schemas/TaskEndpoint"
            target_endpoint:
              $ref: "#/components/schemas/TaskEndpoint"
            options:
              $ref: "#/components/schemas/TaskOptions"
    FullLoadCounters:
      type: object
      description: The progress of a Replicate load.
      required:
        - tables_completed_count
        - tables_loading_count
        - tables_queued_count
        - tables_with_error_count
      properties:
        tables_completed_count:
          type: integer
          format: int64
          description: Tables loaded.
        tables_loading_count:
          type: integer
          format: int64
          description: Tables being loaded.
        tables_queued_count:
          type: integer
          format: int64
          description: Tables that wait.
        tables_with_error_count:
          type: integer
          format: int64
          description: Tables that failed.
        records_completed_count:
          type: integer
          format: int64
          description: Rows loaded.
        estimated_records_for_all_tables_count:
          type: integer
          format: int64
          description: An estimate of rows. The vendor's text says those that remain, while its example shows the total.
    FullLoadThroughput:
      type: object
      description: The present speed of the load. Members are bare numbers, unlike those of `cdc_throughput`.
      properties:
        source_throughput_records_count:
          type: integer
          format: int32
          description: Rows read each second.
        source_throughput_volume:
          type: integer
          format: int32
          description: Kilobytes read each second.
        target_throughput_records_count:
          type: integer
          format: int32
          description: Rows written each second.
        target_throughput_volume:
          type: integer
          format: int32
          description: Kilobytes written each second.
    CdcEventCounters:
      type: object
      description: Changes applied to all tables.
      properties:
        applied_insert_count:
          type: integer
          format: int64
          description: Rows inserted.
        applied_update_count:
          type: integer
          format: int64
          description: Rows updated.
        applied_delete_count:
          type: integer
          format: int64
          description: Rows deleted.
        applied_ddl_count:
          type: integer
          format: int64
          description: Schema changes.
    Rate:
      type: object
      description: An amount for each second.
      properties:
        current:
          type: integer
          format: int32
          description: The latest sample.
    CdcThroughput:
      type: object
      description: The speed of the present or last change processing. Counts are rows a second, volumes kilobytes a second.
      properties:
        source_throughput_records_count:
          $ref: "#/components/schemas/Rate"
        source_throughput_volume:
          $ref: "#/components/schemas/Rate"
        target_throughput_records_count:
          $ref: "#/components/schemas/Rate"
        target_throughput_volume:
          $ref: "#/components/schemas/Rate"
    CdcTransactionsCounters:
      type: object
      description: Transactions on their way to the target. Three members are spelt `comitted` on the wire.
      x-key-aliases:
        applied_committed_transaction_count: applied_comitted_transaction_count
        applied_comitted_transacion_count: applied_comitted_transaction_count
        applied_records_committed_count: applied_records_comitted_count
        applied_volume_committed_mb: applied_volume_comitted_mb
      properties:
        commit_change_records_count:
          type: integer
          format: int64
          description: Change records that the source committed.
        rollback_transaction_count:
          type: integer
          format: int64
          description: Transactions that the source rolled back.
        rollback_change_records_count:
          type: integer
          format: int64
          description: Change records in those.
        rollback_change_volume_mb:
          type: integer
          format: int64
          description: Megabytes in those.
        applied_transactions_in_progress_count:
          type: integer
          format: int64
          description: Transactions being applied.
        applied_records_in_progress_count:
          type: integer
          format: int64
          description: Records in those.
        applied_comitted_transaction_count:
          type: integer
          format: int64
          description: Transactions committed on the target.
        applied_records_comitted_count:
          type: integer
          format: int64
          description: Records in those.
        applied_volume_comitted_mb:
          type: integer
          format: int64
          description: Megabytes in those.
        incoming_accumulated_changes_in_memory_count:
          type: integer
          format: int64
          description: Changes in memory that await the source's commit.
        incoming_accumulated_changes_on_disk_count:
          type: integer
          format: int64
          description: Changes on disk that await the source's commit.
        incoming_applying_changes_in_memory_count:
          type: integer
          format: int64
          description: Changes in memory that await the target's commit.
        incoming_applying_changes_on_disk_count:
          type: integer
          format: int64
          description: Changes on disk that await the target's commit.
    CdcLatency:
      type: object
      description: How far the task is behind, as text in the form `HH:MM:SS`. Past a day it is `49:00:00` or `2.01:00:00`. It
        may be empty.
      properties:
        source_latency:
          type: string
          nullable: true
          description: From a change on the source to its capture.
        total_latency:
          type: string
          nullable: true
          description: From a change on the source to its commit on the target.
    ReplicateProfile:
      type: string
      description: One-way, two-way, or staging a source's log for other tasks. Sources disagree on this field's name and values.
      x-open: true
      enum:
        - UNIDIRECTIONAL
        - BIDIRECTIONAL
        - LOGSTREAM
      x-value-aliases:
        LOG_STREAM_STAGING: LOGSTREAM
    ReplicateTaskDetails:
      description: The details of a Replicate task. Just after a run they can still describe the run before.
      allOf:
        - $ref: "#/components/schemas/TaskDetailsBase"
        - type: object
          required:
            - full_load_completed
            - full_load_counters
            - cdc_event_counters
            - cdc_latency
          x-key-aliases:
            profile: replicate_profile
            cdc_transaction_counters: cdc_transactions_counters
          properties:
            $type:
              type: string
              enum:
                - AemTaskInfoDetailed
                - AemReplicateTaskInfoDetailed
              description: The product. May be absent.
            full_load_completed:
              type: boolean
              description: Whether the load has ended. Tables may have failed all the same.
            full_load_start:
              type: string
              nullable: true
              description: When the load began. UTC without a `Z`.
            full_load_end:
              type: string
              nullable: true
              description: When the load ended. UTC without a `Z`.
            full_load_counters:
              $ref: "#/components/schemas/FullLoadCounters"
            full_load_throughput:
              $ref: "#/components/schemas/FullLoadThroughput"
            cdc_event_counters:
              $ref: "#/components/schemas/CdcEventCounters"
            cdc_throughput:
              $ref: "#/components/schemas/CdcThroughput"
            cdc_transactions_counters:
              $ref: "#/components/schemas/CdcTransactionsCounters"
            cdc_latency:
              $ref: "#/components/schemas/CdcLatency"
            replicate_profile:
              $ref: "#/components/schemas/ReplicateProfile"
            task_stop_reason:
              $ref: "#/components/schemas/StopReason"
            memory_mb:
              type: integer
              format: int64
              description: Megabytes of memory, sampled every 10 seconds; 0 while stopped.
            cpu_percentage:
              type: integer
              format: int32
              description: Percent of CPU; -1 before Replicate 6.2.
            disk_usage_mb:
              type: integer
              format: int64
              description: Megabytes on disk, sampled every minute.
            data_error_count:
              type: integer
              format: int64
              description: Data errors in all tables since the count was last reset in the console.
            log_stream_staging:
              type: string
              nullable: true
              description: The staging task whose log stream this task writes or reads; otherwise empty.
    LoadingCounters:
      type: object
      description: The progress of a Compose load.
      required:
        - tables_completed_count
        - tables_loading_count
        - tables_queued_count
        - tables_with_error_count
      properties:
        tables_total_count:
          type: integer
          format: int64
          description: All tables.
        commands_total_count:
          type: integer
          format: int64
          description: All commands of the run.
        commands_completed_count:
          type: integer
          format: int64
          description: Commands that have ended.
        tables_completed_count:
          type: integer
          format: int64
          description: Tables loaded.
        tables_loading_count:
          type: integer
          format: int64
          description: Tables being loaded.
        tables_queued_count:
          type: integer
          format: int64
          description: Tables that wait.
        tables_with_error_count:
          type: integer
          format: int64
          description: Tables that failed.
    ComposeTaskDetails:
      description: The details of a Compose task. Its source is the landing database and its target the storage database.
      allOf:
        - $ref: "#/components/schemas/TaskDetailsBase"
        - type: object
          required:
            - project
            - loading_completed
            - loading_counters
          properties:
            $type:
              type: string
              enum:
                - AemComposeTaskInfoDetailed
                - AemComposeDWTaskInfoDetailed
                - AemComposeDLTaskInfoDetailed
                - AemComposeDMTaskInfoDetailed
              description: The kind of Compose task. May be absent.
            project:
              type: string
              description: The Compose project that holds the task.
            loading_completed:
              type: boolean
              description: Whether the load has ended.
            loading_start:
              type: string
              nullable: true
              description: When the load began. UTC without a `Z`.
            loading_end:
              type: string
              nullable: true
              description: When the load ended. UTC without a `Z`.
            loading_counters:
              $ref: "#/components/schemas/LoadingCounters"
    TaskDetails:
      description: A task's state and figures. `$type` may be absent, so tell the products apart by `project`, which only
        Compose sends. Servers before 6.4.0.515 wrap the object in `task`.
      x-marker:
        - state
      x-key-aliases:
        type: $type
      oneOf:
        - $ref: "#/components/schemas/ReplicateTaskDetails"
        - $ref: "#/components/schemas/ComposeTaskDetails"
      example:
        $type: AemTaskInfoDetailed
        name: orders
        description: Shop orders to the warehouse
        state: RUNNING
        message: NONE
        assigned_tags:
          - shop
        source_endpoint:
          name: Shop Oracle
          type: Oracle
        target_endpoint:
          name: warehouse
          type: Snowflake
        options:
          full_load_enabled: true
          apply_changes_enabled: true
          store_changes_enabled: false
          audit_changes_enabled: false
        full_load_completed: true
        full_load_start: "2026-03-01T22:00:04"
        full_load_end: "2026-03-01T22:41:37"
        full_load_counters:
          tables_completed_count: 3
          tables_loading_count: 0
          tables_queued_count: 0
          tables_with_error_count: 0
          records_completed_count: 1034200
          estimated_records_for_all_tables_count: 1034200
        full_load_throughput:
          source_throughput_records_count: 0
          source_throughput_volume: 0
          target_throughput_records_count: 0
          target_throughput_volume: 0
        cdc_event_counters:
          applied_insert_count: 8120
          applied_update_count: 3077
          applied_delete_count: 41
          applied_ddl_count: 0
        cdc_throughput:
          source_throughput_records_count:
            current: 35
          source_throughput_volume:
            current: 9
          target_throughput_records_count:
            current: 35
          target_throughput_volume:
            current: 9
        cdc_transactions_counters:
          commit_change_records_count: 11238
          applied_comitted_transaction_count: 5210
          applied_records_comitted_count: 11238
          applied_volume_comitted_mb: 3
        cdc_latency:
          source_latency: "00:00:01"
          total_latency: "00:00:04"
        replicate_profile: UNIDIRECTIONAL
        task_stop_reason: NONE
        memory_mb: 214
        cpu_percentage: 3
        disk_usage_mb: 88
        data_error_count: 0
        log_stream_staging: ""
    RunOption:
      type: string
      description: >-
        Where a run begins.


        - `RESUME_PROCESSING`: Go on from where the task stopped.

        - `RELOAD_TARGET`: Load every table again, replacing the target's data.

        - `RESUME_PROCESSING_FROM_TIMESTAMP`: Process changes from the time in `cdcposition`.

        - `RESUME_PROCESSING_FROM_POSITION`: Process changes from the source log position in `cdcposition`. From 2024.5.

        - `RECOVER_USING_LOCALLY_STORED_CHECKPOINT`: Recover from the state in the task's data folder.

        - `RECOVER_USING_CHECKPOINT_STORED_ON_TARGET`: Recover from the checkpoint in `cdcposition`, taken from the
        target's `attrep_txn_state` table. The task must be set to store one.

        - `METADATA_ONLY_RECREATE_ALL_TABLES`: Create the target's tables anew, without data.

        - `METADATA_ONLY_CREATE_MISSING_TABLES`: Create the tables and change tables that the target lacks.

        - `NONE`: For Compose tasks, which ignore the option.
      enum:
        - RESUME_PROCESSING
        - RELOAD_TARGET
        - RESUME_PROCESSING_FROM_TIMESTAMP
        - RESUME_PROCESSING_FROM_POSITION
        - RECOVER_USING_LOCALLY_STORED_CHECKPOINT
        - RECOVER_USING_CHECKPOINT_STORED_ON_TARGET
        - METADATA_ONLY_RECREATE_ALL_TABLES
        - METADATA_ONLY_CREATE_MISSING_TABLES
        - NONE
    RunPosition:
      type: object
      description: The starting point, for the run options that take one.
      properties:
        cdcposition:
          type: string
          nullable: true
          description: A UTC time to the second with no zone suffix, a log position, or a checkpoint.
      example:
        cdcposition: "2026-03-02T09:15:00"
    TaskActionResult:
      type: object
      description: The result of a run or a stop.
      required:
        - state
      x-marker:
        - state
      properties:
        state:
          $ref: "#/components/schemas/TaskState"
        error_message:
          type: string
          nullable: true
          description: What went wrong when `state` is `ERROR`; otherwise empty.
      example:
        state: RUNNING
        error_message: ""
    CloneTaskRequest:
      type: object
      description: The settings for the copy of a task. The server may accept more keys than are listed here.
      required:
        - new_task_name
      additionalProperties: true
      properties:
        new_task_name:
          type: string
          minLength: 1
          description: The name of the new task. No task on the server may have this name yet.
        clone_permissions:
          type: boolean
          default: false
          description: Whether the new task gets the access control list of the original task.
        new_source_endpoint:
          type: string
          description: The source endpoint of the new task, if it differs from the original's. The endpoint must exist on the
            server, and be for the same type of database as the original's source.
          example: Shop Oracle__Primary
        new_target_endpoint:
          type: string
          description: The target endpoint of the new task, if it differs from the original's. The endpoint must exist on the
            server, and be for the same type of database as the original's target.
          example: warehouse
      example:
        new_task_name: orders-copy
        clone_permissions: false
    TableState:
      type: string
      description: |-
        Where a table stands.

        - `TABLE_QUEUED`: Waiting to be loaded.
        - `TABLE_LOADING`: Being loaded.
        - `TABLE_COMPLETED`: Loaded.
        - `TABLE_CHANGE_PROCESSING`: Loaded, and taking changes.
        - `TABLE_ERROR`: Failed or suspended.
      x-open: true
      enum:
        - TABLE_QUEUED
        - TABLE_LOADING
        - TABLE_COMPLETED
        - TABLE_CHANGE_PROCESSING
        - TABLE_ERROR
    TableInfo:
      type: object
      description: A table and its state.
      required:
        - schema
        - table
        - state
      x-marker:
        - table
      properties:
        schema:
          type: string
          description: The schema on the source.
        table:
          type: string
          description: The name on the source.
        state:
          $ref: "#/components/schemas/TableState"
    TableList:
      type: object
      description: The tables that pass the filters.
      required:
        - tablelist
      x-marker:
        - tablelist
      properties:
        tablelist:
          type: array
          items:
            $ref: "#/components/schemas/TableInfo"
          description: One row for each table. The key is all lower case, unlike the other lists'.
      example:
        tablelist:
          - schema: SHOP
            table: ORDERS
            state: TABLE_CHANGE_PROCESSING
          - schema: SHOP
            table: ORDERS_ARCHIVE
            state: TABLE_ERROR
    TableFullLoadInfo:
      type: object
      description: A table's load. Times are UTC without a `Z`.
      properties:
        start_time:
          type: string
          nullable: true
          description: When it began.
        end_time:
          type: string
          nullable: true
          description: When it ended.
        estimated_row_count:
          type: integer
          format: int64
          description: Rows expected. Of meaning only while queued or loading.
        estimated_end_time:
          type: string
          nullable: true
          description: The expected end. Of meaning only while queued or loading.
        transferred_row_count:
          type: integer
          format: int64
          description: Rows sent, counted after the source's filters and before the target's.
        transferred_volume_mb:
          type: integer
          format: int64
          description: The size of those rows. Despite the name, the vendor's text and example point to bytes.
    TableCdcInfo:
      type: object
      description: The changes made to a table on the target.
      properties:
        insert_count:
          type: integer
          format: int64
          description: Rows inserted.
        update_count:
          type: integer
          format: int64
          description: Rows updated.
        delete_count:
          type: integer
          format: int64
          description: Rows deleted.
        ddl_count:
          type: integer
          format: int64
          description: Schema changes.
        last_update_time:
          type: string
          nullable: true
          description: The latest change. UTC without a `Z`.
        cached_insert_count:
          type: integer
          format: int64
          description: Inserts held back during the load.
        cached_update_count:
          type: integer
          format: int64
          description: Updates held back during the load.
        cached_delete_count:
          type: integer
          format: int64
          description: Deletes held back during the load.
    TableDetails:
      type: object
      description: A table's state and figures.
      required:
        - schema_on_source
        - table_on_source
        - state
      x-marker:
        - table_on_source
      properties:
        schema_on_source:
          type: string
          description: The schema on the source.
        table_on_source:
          type: string
          description: The name on the source.
        schema_on_target:
          type: string
          description: The schema on the target; empty when unknown.
        table_on_target:
          type: string
          description: The name on the target; empty when unknown.
        state:
          $ref: "#/components/schemas/TableState"
        data_errors_count:
          type: integer
          format: int64
          description: Data errors met in this table.
        table_full_load_info:
          $ref: "#/components/schemas/TableFullLoadInfo"
        table_cdc_info:
          $ref: "#/components/schemas/TableCdcInfo"
    TableStatuses:
      type: object
      description: The figures of the tables that pass the filters.
      required:
        - table_details
      x-marker:
        - table_details
      properties:
        table_details:
          type: array
          items:
            $ref: "#/components/schemas/TableDetails"
          description: One entry for each table.
      example:
        table_details:
          - schema_on_source: SHOP
            table_on_source: ORDERS
            schema_on_target: LANDING
            table_on_target: ORDERS
            state: TABLE_CHANGE_PROCESSING
            data_errors_count: 0
            table_full_load_info:
              start_time: "2026-03-01T22:00:04"
              end_time: "2026-03-01T22:06:51"
              estimated_row_count: 0
              estimated_end_time: null
              transferred_row_count: 120000
              transferred_volume_mb: 46
            table_cdc_info:
              insert_count: 950
              update_count: 412
              delete_count: 3
              ddl_count: 0
              last_update_time: "2026-03-02T09:14:58"
              cached_insert_count: 12
              cached_update_count: 4
              cached_delete_count: 0
    LoadOrder:
      type: string
      description: A load priority by name.
      enum:
        - LOWEST
        - LOW
        - NORMAL
        - HIGH
        - HIGHEST
    TableType:
      type: string
      description: Whether the source object is a table or a view.
      x-open: true
      enum:
        - TABLE
        - VIEW
    SelectedTable:
      type: object
      description: A table, or a pattern in which `%` stands for any text.
      required:
        - owner
        - name
      properties:
        owner:
          type: string
          description: The schema.
        name:
          type: string
          description: The table.
        load_order:
          description: The table's priority in a load, as a number; 0 asks for no order. A request may use a name instead.
          oneOf:
            - type: integer
              format: int32
            - $ref: "#/components/schemas/LoadOrder"
        table_type:
          $ref: "#/components/schemas/TableType"
    TableSelection:
      type: object
      description: Which tables a task copies.
      x-marker:
        - included_pattern
        - excluded_pattern
        - explicit_included_tables
      properties:
        included_pattern:
          type: array
          items:
            $ref: "#/components/schemas/SelectedTable"
          description: Patterns of tables to copy.
        excluded_pattern:
          type: array
          items:
            $ref: "#/components/schemas/SelectedTable"
          description: Patterns of tables to leave out.
        explicit_included_tables:
          type: array
          items:
            $ref: "#/components/schemas/SelectedTable"
          description: Tables to copy, by name.
      example:
        included_pattern:
          - owner: SHOP
            name: ORDER%
            load_order: 0
            table_type: TABLE
        excluded_pattern:
          - owner: SHOP
            name: "%_TMP"
            load_order: 0
            table_type: TABLE
        explicit_included_tables:
          - owner: SHOP
            name: CUSTOMERS
            load_order: 0
            table_type: VIEW
    EndpointRole:
      type: string
      description: Which end of a task an endpoint can be.
      x-open: true
      enum:
        - SOURCE
        - TARGET
        - BOTH
        - ALL
    EndpointInfo:
      type: object
      description: A source or target database.
      required:
        - name
        - role
        - type
      x-marker:
        - name
      properties:
        name:
          type: string
          description: The endpoint's name.
        description:
          type: string
          nullable: true
          description: Free text.
        role:
          $ref: "#/components/schemas/EndpointRole"
        type:
          type: string
          description: The kind of database, as the console spells it.
        is_licensed:
          type: boolean
          description: Whether the server's licence covers this kind.
    EndpointList:
      type: object
      description: A server's endpoints.
      required:
        - endpointList
      x-marker:
        - endpointList
      properties:
        endpointList:
          type: array
          items:
            $ref: "#/components/schemas/EndpointInfo"
          description: One row for each endpoint.
      example:
        endpointList:
          - name: Shop Oracle
            description: The shop's database
            role: SOURCE
            type: Oracle
            is_licensed: true
          - name: warehouse
            description: ""
            role: TARGET
            type: Snowflake
            is_licensed: true
    PatchOp:
      type: string
      description: The kind of edit. `test` changes nothing and fails the patch unless the value matches.
      enum:
        - add
        - replace
        - remove
        - test
    EndpointPatchStep:
      type: object
      description: One edit.
      required:
        - op
        - path
      properties:
        op:
          $ref: "#/components/schemas/PatchOp"
        path:
          type: string
          pattern: ^/db_settings/
          description: The setting, starting with `/db_settings/`. `$type` cannot change.
        value:
          description: The new value, or for `test` the expected one. `remove` takes none.
    EndpointPatch:
      type: array
      description: Edits to an endpoint's settings, in the manner of JSON Patch.
      items:
        $ref: "#/components/schemas/EndpointPatchStep"
      example:
        - op: replace
          path: /db_settings/server
          value: //db2.example.test:1521/shop
    EndpointState:
      type: string
      description: The result of a connection test.
      x-open: true
      enum:
        - UNKNOWN
        - CONNECTED
        - ERROR
      x-value-aliases:
        SUCCESS: CONNECTED
        FAILURE: ERROR
    EndpointTestResult:
      type: object
      description: The result of a connection test. A failed test also comes with status 200.
      required:
        - status
      x-marker:
        - status
      x-key-aliases:
        state: status
        requeststate: status
        error_message: message
      properties:
        status:
          $ref: "#/components/schemas/EndpointState"
        message:
          type: string
          nullable: true
          description: The failure in short.
        detailed_message:
          type: string
          nullable: true
          description: The failure in full.
      example:
        status: CONNECTED
        message: ""
        detailed_message: ""
    ChangeDataCutoff:
      type: object
      description: Which stored changes are old.
      required:
        - timestamp_or_offset
      properties:
        timestamp_or_offset:
          type: string
          description: A UTC time with `Z`, or an age as an ISO 8601 duration such as `P30D`.
      example:
        timestamp_or_offset: P30D
    RetentionBarrier:
      type: object
      description: The point up to which one consumer has read a task's stored changes.
      x-marker:
        - application
        - retention_point
      properties:
        application:
          type: string
          nullable: true
          description: The consumer's name. Required when setting a barrier.
        retention_point:
          type: string
          nullable: true
          description: A UTC time with `Z`. Setting an empty one removes the consumer's barrier.
      example:
        application: finance-mart
        retention_point: "2026-03-01T00:00:00Z"
    Principal:
      type: object
      description: An Active Directory user or group.
      required:
        - name
      x-marker:
        - name
      properties:
        name:
          type: string
          description: Written as `DOMAIN\name`.
    AclRole:
      type: object
      nullable: true
      description: The holders of a role, or `null` for none.
      required:
        - users
        - groups
      properties:
        users:
          type: array
          items:
            $ref: "#/components/schemas/Principal"
          description: The accounts in the role.
        groups:
          type: array
          items:
            $ref: "#/components/schemas/Principal"
          description: The groups in the role.
    Acl:
      type: object
      description: Who holds which role at one level. A name may stand once only. The same name in another letter case is not
        refused, and the stronger role wins. A role given here overrides an inherited one. Replies hold all four role
        keys; a request may leave some out. These roles govern Enterprise Manager alone, not Replicate's own console.
      x-marker:
        - admin_role
        - designer_role
        - operator_role
        - viewer_role
        - disable_inheritance
      properties:
        admin_role:
          $ref: "#/components/schemas/AclRole"
        designer_role:
          $ref: "#/components/schemas/AclRole"
        operator_role:
          $ref: "#/components/schemas/AclRole"
        viewer_role:
          $ref: "#/components/schemas/AclRole"
        disable_inheritance:
          type: boolean
          default: false
          description: When true, the roles of the levels above do not apply, so this ACL must name an Admin.
      example:
        admin_role:
          users: []
          groups:
            - name: CORP\aem-admins
        designer_role: null
        operator_role:
          users:
            - name: CORP\svc-scheduler
          groups: []
        viewer_role: null
        disable_inheritance: false
    AuditTrailFile:
      x-file: true
      description: A JSON file whose shape is undocumented. The example is made up.
      example:
        - timestamp: "2026-03-02T09:15:00Z"
          user: CORP\svc-aem
          operation: stopTask
  securitySchemes:
    basic:
      type: http
      scheme: basic
      description: For `login` alone. The user is `DOMAIN\user` or `user@domain`, and the password cannot hold a colon. From
        2023 the pair may be `api-token:<personal access token>`, and from 2024 `jwt:<token>`.
    session:
      type: apiKey
      in: header
      name: EnterpriseManager.APISessionID
      description: The value that `login` returns in the header of the same name.
