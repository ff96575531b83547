# The hand-written description of the API. Edit this folder, then run `pnpm generate`.
# Path keys carry `?action=`, so that each operation stands alone. Tools read ../aem.yaml or ../aem.codegen.yaml.
openapi: 3.0.3
info:
  title: Enterprise Manager REST API
  version: 0.1.0
  license: { name: MIT, url: https://opensource.org/license/mit }
  description: |
    An independent description of the REST API of Qlik (Attunity) Enterprise Manager, which manages Replicate and Compose
    servers. It is not affiliated with Qlik, and it has not been run against a real Enterprise Manager.

    - **Sessions.** Call `login`, and send the header that it returns with every later call. A session ends five minutes
      after its last request. You then get status 440, or the code `INVALID_SESSION_ID` with any status. Log in again.
    - **Errors.** Enterprise Manager refuses most calls with status 500 and `{error_code, error_message}`, so do not retry
      because of a 500. A gateway in front of it can answer with any status and an HTML page.
    - **Changes.** If you get no clear answer to a change, read the state before you send the change again.
    - **Times** in replies are UTC without a `Z`. A number of `-1` means "not available".
    - **State.** After a start or a stop, Enterprise Manager can report the old state for up to 30 seconds.
    - **Requests.** Use HTTP/1.1. Give every POST and PUT a `Content-Length`, also when it is 0. Percent-encode names once.
    - **New releases** add fields and enum values, so accept ones that you do not know.
    - **Evidence** says how each operation is known. `vendor-client` means that the vendor's own client sends it,
      `documented` that only the vendor's help describes it, and `inferred` that it follows similar operations.
    - **Code samples.** For curl, set `AEM_URL` to `https://<host>/attunityenterprisemanager` and `AEM_USERNAME` to your
      account. Run the sample of `login` first. It writes the session header to `session.txt`, so keep that file private.
servers:
  - url: https://{host}/attunityenterprisemanager/api/v1
    variables:
      host: { default: em.example.test, description: "The Enterprise Manager machine, with `:port` unless it is 443." }
security:
  - session: []
tags:
  - { name: Sessions, description: Opening and ending a session with Enterprise Manager. }
  - { name: Servers, description: The Replicate and Compose servers that Enterprise Manager manages. }
  - { name: Tasks, description: "Reading, running, copying, exporting and importing tasks." }
  - { name: Tables, description: The tables of a Replicate task. }
  - { name: Endpoints, description: The source and target databases of a Replicate server. }
  - { name: Retention, description: Deleting stored change data after the applications have read it. }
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
        The credentials for `login`. Write the user as `DOMAIN\user` or `user@domain`. The password cannot hold a colon.
        From release 2023 you can send `api-token:<personal access token>` instead, and from release 2024 `jwt:<token>`.
    session:
      type: apiKey
      in: header
      name: EnterpriseManager.APISessionID
      description: The session id that `login` returns in the header of the same name.
