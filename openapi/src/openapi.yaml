# The hand-written description of the API. Edit this folder, then run `pnpm generate`.
# Path keys carry `?action=`, so that each operation stands alone. Tools read ../aem.yaml or ../aem.codegen.yaml.
openapi: 3.0.3
info:
  title: Enterprise Manager REST API
  version: 0.1.0
  license: { name: MIT, url: https://opensource.org/license/mit }
  description: |
    An independent description of the API of Qlik (Attunity) Enterprise Manager, the console that runs Replicate and
    Compose servers. It is not affiliated with Qlik and has not been run against a real Enterprise Manager.

    - **Sessions.** Call `login`, then send the header that it returns with every call. A session ends five minutes
      after its last request. The sign is the code `INVALID_SESSION_ID`, at any status, or status 440.
    - **Refusals** are nearly always HTTP 500 with `{error_code, error_message}`, so a 500 is no reason to retry.
    - **Times** are UTC and carry no `Z`. A number of `-1` means "not available".
    - **Reported state** can trail the real state by 30 seconds.
    - **Requests.** Use HTTP/1.1. Give every POST and PUT a `Content-Length`, also when it is 0. Percent-encode names once.
    - **New releases** add fields and enum values.
    - **Evidence** is `vendor-client` (the vendor's own client sends it), `documented` (only the vendor's help says so)
      or `inferred` (it follows the pattern of its neighbours).
servers:
  - url: https://{host}/attunityenterprisemanager/api/v1
    variables:
      host: { default: em.example.test, description: "The Enterprise Manager machine, with `:port` unless it is 443." }
security:
  - session: []
tags:
  - { name: Sessions, description: Logging in and out. }
  - { name: Servers, description: The Replicate and Compose servers that the manager knows. }
  - { name: Tasks, description: "Reading, running, exporting and importing tasks." }
  - { name: Tables, description: The tables of a Replicate task. }
  - { name: Endpoints, description: The source and target databases of a Replicate server. }
  - { name: Retention, description: Deleting stored change data once its consumers have read it. }
  - { name: Security, description: "Access control lists (ACLs), and the audit trail." }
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
    get: { $ref: operations/sessions/login.yaml }
  /logout:
    get: { $ref: operations/sessions/logout.yaml }

  /servers:
    get: { $ref: operations/servers/getServerList.yaml }
  /servers/{server}:
    get: { $ref: operations/servers/getServerDetails.yaml }
  /servers/{server}/def:
    get: { $ref: operations/servers/getServer.yaml }
    put: { $ref: operations/servers/putServer.yaml }
    delete: { $ref: operations/servers/deleteServer.yaml }
  /servers/{server}/license/def:
    put: { $ref: operations/servers/putServerLicense.yaml }
  /servers/{server}?action=export:
    get: { $ref: operations/servers/exportAll.yaml }
  /servers/{server}?action=import:
    post: { $ref: operations/servers/importAll.yaml }

  /servers/{server}/tasks:
    get: { $ref: operations/tasks/getTaskList.yaml }
  /servers/{server}/tasks/{task}:
    get: { $ref: operations/tasks/getTaskDetails.yaml }
  /servers/{server}/tasks/{task}?action=run:
    post: { $ref: operations/tasks/runTask.yaml }
  /servers/{server}/tasks/{task}?action=stop:
    post: { $ref: operations/tasks/stopTask.yaml }
  /servers/{server}/tasks/{task}?action=delete:
    post: { $ref: operations/tasks/deleteTask.yaml }
  /servers/{server}/tasks/{task}?action=export:
    get: { $ref: operations/tasks/exportTask.yaml }
  /servers/{server}/tasks/{task}?action=import:
    post: { $ref: operations/tasks/importTask.yaml }
  /servers/{server}/tasks/{task}?action=clone:
    post: { $ref: operations/tasks/cloneTask.yaml }

  /servers/{server}/tasks/{task}/tables:
    get: { $ref: operations/tables/getTableList.yaml }
  /servers/{server}/tasks/{task}/tables?action=getstatus:
    get: { $ref: operations/tables/getTableStatuses.yaml }
  /servers/{server}/tasks/{task}/tables?action=reload:
    post: { $ref: operations/tables/reloadTable.yaml }
  /servers/{server}/tasks/{task}/tables?action=Resume:
    post: { $ref: operations/tables/resumeTable.yaml }
  /servers/{server}/tasks/{task}/tables?action=selection:
    get: { $ref: operations/tables/getTaskTableSelection.yaml }
    put: { $ref: operations/tables/putTaskTableSelection.yaml }

  /servers/{server}/endpoints:
    get: { $ref: operations/endpoints/getEndpointList.yaml }
  /servers/{server}/endpoints/{endpoint}:
    patch: { $ref: operations/endpoints/patchEndpoint.yaml }
  /servers/{server}/endpoints/{endpoint}?action=test:
    get: { $ref: operations/endpoints/testEndpoint.yaml }
  /servers/{server}/endpoints/{endpoint}?action=delete:
    post: { $ref: operations/endpoints/deleteEndpoint.yaml }
  /servers/{server}/endpoints/{endpoint}?action=reconfigure:
    put: { $ref: operations/endpoints/reconfigureEndpointNoWait.yaml }

  /servers/{server}/tasks/{task}?action=delete_old_change_data:
    post: { $ref: operations/retention/deleteOldChangeData.yaml }
  /servers/{server}/tasks/{task}?action=set_change_data_retention_barrier:
    put: { $ref: operations/retention/setChangeDataRetentionBarrier.yaml }
  /servers/{server}/tasks/{task}?action=get_change_data_retention_barrier:
    get: { $ref: operations/retention/getChangeDataRetentionBarrier.yaml }

  /servers/{server}?action=acl:
    get: { $ref: operations/security/getServerAcl.yaml }
    put: { $ref: operations/security/putServerAcl.yaml }
    delete: { $ref: operations/security/deleteServerAcl.yaml }
  /servers/{server}/tasks?action=acl:
    get: { $ref: operations/security/getTasksCollectionAcl.yaml }
    put: { $ref: operations/security/putTasksCollectionAcl.yaml }
    delete: { $ref: operations/security/deleteTasksCollectionAcl.yaml }
  /servers/{server}/tasks/{task}?action=acl:
    get: { $ref: operations/security/getTaskAcl.yaml }
    put: { $ref: operations/security/putTaskAcl.yaml }
    delete: { $ref: operations/security/deleteTaskAcl.yaml }
  /servers/{server}/endpoints?action=acl:
    get: { $ref: operations/security/getEndpointsCollectionAcl.yaml }
    put: { $ref: operations/security/putEndpointsCollectionAcl.yaml }
    delete: { $ref: operations/security/deleteEndpointsCollectionAcl.yaml }
  /servers/{server}/endpoints/{endpoint}?action=acl:
    get: { $ref: operations/security/getEndpointAcl.yaml }
    put: { $ref: operations/security/putEndpointAcl.yaml }
    delete: { $ref: operations/security/deleteEndpointAcl.yaml }
  /security/audit_trail:
    get: { $ref: operations/security/exportAuditTrail.yaml }
components:
  securitySchemes:
    basic:
      type: http
      scheme: basic
      description: >-
        For `login` alone. The user is `DOMAIN\user` or `user@domain`, and the password cannot hold a colon. From 2023 the
        pair may be `api-token:<personal access token>`, and from 2024 `jwt:<token>`.
    session:
      type: apiKey
      in: header
      name: EnterpriseManager.APISessionID
      description: The value that `login` returns in the header of the same name.
