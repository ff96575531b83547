ErrorReply:
  type: object
  description: The body of a refusal.
  required: [error_code, error_message]
  properties:
    error_code: { $ref: "#/ErrorCode" }
    error_message: { type: string, description: The reason in words. The wording varies by release. }
  example: { error_code: AEM_SERVER_NOT_FOUND, error_message: No server is named "prod-9". }
ErrorCode:
  type: string
  description: Why a call was refused. Releases add codes, so this is no closed list.
  x-open: true
  x-enumDescriptions:
    UNAUTHORIZED_REQUEST: The credentials are wrong, or the account lacks the role.
    INVALID_SESSION_ID: The session has ended or never existed. The call had no effect.
    DESERIALIZE_TO_TYPE: The body is not the JSON that the operation takes.
    AEM_MISSING_FIELD: A required value is absent or empty.
    AEM_SERVER_NOT_FOUND: The manager knows no server of that name.
    AEM_SERVER_NOT_MONITORED: Monitoring is switched off for the server.
    AEM_SERVER_NOT_CONNECTED: The manager cannot reach the server now.
    AEM_SERVER_LICENSE_EXPIRED: The server's licence has run out.
    AEM_SERVER_INVALID_LICENSE: The server's licence is not valid.
    LICENSE_NOT_FOUND: The manager has no Replication Management licence, and this account may register one.
    LICENSE_NOT_FOUND_CONTACT_ADMIN: The manager has no Replication Management licence, and only an Admin may register one.
    LICENSE_EVALUATION_EXPIRED: The trial of the Replication Management or Replication Analytics module has run out.
    LICENSE_TERM_EXPIRED: The licence of one of those two modules has run out.
    LICENSE_INVALID_SIGNATURE: The signature of a module's licence does not verify.
    LICENSE_HOST_MISMATCH: A module's licence was issued for another machine.
    AEM_METHOD_NOT_SUPPORTED_VERSION: The server runs a Replicate older than 5.2.

    AEM_GET_SERVER_INNER_ERR: Reading the connection settings failed inside the manager.
    AEM_PUT_SERVER_INNER_ERR: Saving the connection settings failed inside the manager.
    AEM_DELETE_SERVER_INNER_ERR: Removing the server failed inside the manager.
    AEM_INVALID_SERVER_TYPE: "`$type` names no kind of server."
    AEM_NAME_URL_MISMATCH: The body and the path name different servers.
    AEM_EMPTY_HOST: "`host` is absent."
    AEM_EMPTY_PORT: "`port` is absent."
    AEM_EMPTY_USERNAME: "`username` is absent."
    AEM_EMPTY_PASSWORD: "`password` is absent."
    AEM_INVALID_PORT: "`port` is no port number."
    AEM_INVALID_USERNAME: "`username` passes 104 characters or holds a forbidden one."
    AEM_INVALID_DESC: "`description` passes 250 characters."
    AEM_INVALID_HOST: "`host` passes 64 characters or holds a forbidden one."
    AEM_INVALID_NAME: "`name` passes 64 characters or holds a forbidden one."
    AEM_HOST_PORT_ALREADY_EXIST: Another server has this host and port.
    AEM_PUT_SRV_LIC_INNER_ERR: Registering the licence failed on the server.
    AEM_SRV_LIC_INVALID_FORMAT: The text is no licence.
    AEM_EXPORT_NO_PERMISSION_ON_TASK: The account may not export one of the tasks.
    AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT: The account may not export one of the endpoints.
    AEM_IMPORT_NO_PERMISSION_ON_TASK: The account may not add tasks.
    AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT: The account may not add endpoints.
    AEM_IMPORT_CONTENT_EMPTY: The body is empty.
    AEM_IMPORT_INVALID_CONTENT: The body is no definition.

    AEM_TASK_NOT_FOUND: The server has no task of that name.
    AEM_TASK_ALREADY_RUNNING: The task runs already.
    AEM_TASK_IN_RECOVERY: The task is recovering from an error and cannot be started.
    AEM_WRONG_OPTION_FOR_CDCPOSITION: "`cdcposition` came with a run option that takes none."
    AEM_CDC_POSITION_ERR_FORMAT: "`cdcposition` is not a time in the expected form."
    AEM_RUN_TASK_TIMEOUT: The task reached no steady state in time. It may still start.
    AEM_RUN_TASK_INNER_ERR: Starting the task failed on the server.
    AEM_RUN_TASK_NO_SRC_NO_TRG: The task has neither a source nor a target.
    AEM_RUN_TASK_NO_SRC: The task has no source.
    AEM_RUN_TASK_TRG: The task has no target.
    AEM_RUN_TASK_NOT_FL_NOR_CDC: The task neither loads, applies changes nor stores them.
    AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC: The bidirectional task neither loads nor applies changes.
    AEM_TASK_ALREADY_STOPPED: The task is not running.
    AEM_STOP_TASK_TIMEOUT: The task did not stop in time. It goes on stopping.
    AEM_STOP_TASK_INNER_ERR: Stopping the task failed on the server.
    AEM_TASK_NOT_STOPPED: A running task cannot be deleted.
    AEM_DELETE_TASK_ERR: The server reported an error on deleting the task.
    AEM_DELETE_TASK_INNER_ERR: Deleting the task failed inside the manager.
    AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT: The account may not read one of the task's endpoints.
    AEM_TASK_NOT_IMPORTABLE: A running task cannot be replaced.
    AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT: The definition holds endpoints, which the account may not write.
    AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS: The definition holds more than a task and its endpoints.
    AEM_IMPORT_TASK_NAME_DIFFER: The definition and the path name different tasks.
    AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS: The definition holds several tasks; `importAll` takes those.
    AEM_IMPORT_TASK_CONTENT_EMPTY: The body is empty.
    AEM_IMPORT_TASK_ENDPOINT_DIFFER: The endpoints under `databases` are not those that the task uses.
    AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER: The task uses an endpoint that the server lacks.

    AEM_TABLE_LIST_INNER_ERR: Listing the tables failed on the server.
    AEM_TABLE_STATUSES_INNER_ERR: Reading the tables' figures failed on the server.
    AEM_INVALID_TASK_NOT_FL: The task has full load switched off.
    AEM_INVALID_TASK_NT_NTSUPPEP: The task's source is a File Channel, which does not support this.
    AEM_RELOAD_TABLE_ERR: The server could not reload the table.
    AEM_UNSUSPEND_TABLE_ERR: The server could not resume the table.

    AEM_ENDPOINT_NOT_FOUND: The server has no endpoint of that name.
    AEM_ENDPOINT_LIST_INNER_ERR: Listing the endpoints failed on the server.
    AEM_ENDPOINT_IS_IN_USE: A task still uses the endpoint.
    AEM_DELETE_ENDPOINT_INNER_ERR: Deleting the endpoint failed on the server.
    AEM_RECONFIGURE_ENDPOINT_INNER_ERR: The standby's settings could not be applied.
    AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT: The database did not answer in time.
    AEM_PATCH_ENDPOINT_INNER_ERR: The patch could not be applied.

    AEM_INVALID_TIMESTAMP_FORMAT: A time is not in an accepted form.
    AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT: The value is neither a UTC time nor an ISO 8601 duration.
    AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR: Deleting the change data failed on the server.
    AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR: Reading the barrier failed on the server.
    AEM_EXPORT_INNER_ERR: Exporting the audit trail failed inside the manager.

    AEM_SERVER_HAS_NO_ACL: No ACL is set here; every role is inherited.
    AEM_TASK_HAS_NO_ACL: No ACL is set for the task or tasks.
    AEM_ENDPOINT_HAS_NO_ACL: No ACL is set for the endpoint or endpoints.
    AEM_GET_SERVER_ACL_INNER_ERR: Reading the ACL failed inside the manager.
    AEM_PUT_SERVER_ACL_INNER_ERR: Saving the ACL failed inside the manager.
    AEM_DELETE_SERVER_ACL_INNER_ERR: Removing the server's ACL failed inside the manager.
    AEM_DELETE_TASK_ACL_INNER_ERR: Removing a task ACL failed inside the manager.
    AEM_DELETE_ENDPOINT_ACL_INNER_ERR: Removing an endpoint ACL failed inside the manager.
    AEM_NO_DOMAIN_IN_USER: A user is not written as `DOMAIN\name`.
    AEM_NO_DOMAIN_IN_GROUP: A group is not written as `DOMAIN\name`.
    AEM_NO_ADMIN_ON_SERVER: The ACL would leave nobody as Admin.
    AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES: A user stands in two roles.
    AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES: A group stands in two roles.
    AEM_USER_GROUP_MULTIPLE_ASSIGNED: A name stands twice in one role, or as both a user and a group.
