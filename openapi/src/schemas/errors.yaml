ErrorReply:
  type: object
  description: The body that Enterprise Manager sends when it refuses a call.
  required: [error_code, error_message]
  properties:
    error_code: { $ref: "#/ErrorCode" }
    error_message:
      type: string
      description: >-
        The reason for the refusal, in words. The wording differs between releases, so let your code check `error_code`.
  example: { error_code: AEM_SERVER_NOT_FOUND, error_message: No server is named "prod-9". }
ErrorCode:
  type: string
  description: The reason why Enterprise Manager refused a call. Expect other codes too, because new releases add them.
  x-open: true
  x-enumDescriptions:
    UNAUTHORIZED_REQUEST: The credentials are wrong, or the account lacks the role.
    INVALID_SESSION_ID: The session has ended or never existed. The call had no effect.
    DESERIALIZE_TO_TYPE: The request body does not have the JSON form that the operation needs.
    AEM_MISSING_FIELD: A required value in the request is missing or empty.
    AEM_SERVER_NOT_FOUND: Enterprise Manager has no server with that name.
    AEM_SERVER_NOT_MONITORED: Monitoring is switched off for the server.
    AEM_SERVER_NOT_CONNECTED: Enterprise Manager cannot reach the server now.
    AEM_SERVER_LICENSE_EXPIRED: The server's licence has expired.
    AEM_SERVER_INVALID_LICENSE: The server's licence is not valid.
    LICENSE_NOT_FOUND: Enterprise Manager has no Replication Management licence. Your account may register one.
    LICENSE_NOT_FOUND_CONTACT_ADMIN: >-
      Enterprise Manager has no Replication Management licence. Ask an Admin to register one.
    LICENSE_EVALUATION_EXPIRED: The trial of the Replication Management or Replication Analytics module has expired.
    LICENSE_TERM_EXPIRED: The licence of the Replication Management or Replication Analytics module has expired.
    LICENSE_INVALID_SIGNATURE: The licence of an Enterprise Manager module has an invalid signature.
    LICENSE_HOST_MISMATCH: The licence of an Enterprise Manager module was issued for another machine.
    AEM_METHOD_NOT_SUPPORTED_VERSION: The operation needs Replicate 5.2 or later on the server.

    AEM_GET_SERVER_INNER_ERR: Enterprise Manager failed to read the server's connection settings.
    AEM_PUT_SERVER_INNER_ERR: Enterprise Manager failed to save the server's connection settings.
    AEM_DELETE_SERVER_INNER_ERR: Enterprise Manager failed to remove the server.
    AEM_INVALID_SERVER_TYPE: The `$type` in the server's settings is not a known type of server.
    AEM_NAME_URL_MISMATCH: The request body and the URL name different servers.
    AEM_EMPTY_HOST: The server's settings have no `host`.
    AEM_EMPTY_PORT: The server's settings have no `port`.
    AEM_EMPTY_USERNAME: The server's settings have no `username`.
    AEM_EMPTY_PASSWORD: The server's settings have no `password`.
    AEM_INVALID_PORT: The server's `port` is not a valid port number.
    AEM_INVALID_USERNAME: The server's `username` has more than 104 characters, or a forbidden character.
    AEM_INVALID_DESC: The server's `description` has more than 250 characters.
    AEM_INVALID_HOST: The server's `host` has more than 64 characters, or a forbidden character.
    AEM_INVALID_NAME: The server's `name` has more than 64 characters, or a forbidden character.
    AEM_HOST_PORT_ALREADY_EXIST: Another server already has the same host and port.
    AEM_PUT_SRV_LIC_INNER_ERR: The server failed to register the licence.
    AEM_SRV_LIC_INVALID_FORMAT: The request body is not a valid licence.
    AEM_EXPORT_NO_PERMISSION_ON_TASK: The account may not export one of the tasks.
    AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT: The account may not export one of the endpoints.
    AEM_IMPORT_NO_PERMISSION_ON_TASK: The account may not add tasks.
    AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT: The account may not add endpoints.
    AEM_IMPORT_CONTENT_EMPTY: The request body of the import is empty.
    AEM_IMPORT_INVALID_CONTENT: The request body of the import is not a valid definition.

    AEM_TASK_NOT_FOUND: The server has no task with that name.
    AEM_TASK_ALREADY_RUNNING: The task is already running.
    AEM_TASK_IN_RECOVERY: The task is recovering from an error and cannot be started.
    AEM_WRONG_OPTION_FOR_CDCPOSITION: The request has a `cdcposition`, but its run option does not take one.
    AEM_CDC_POSITION_ERR_FORMAT: "`cdcposition` is not a time in the expected form."
    AEM_RUN_TASK_TIMEOUT: The task did not finish starting in time. It may still start, so check its state.
    AEM_RUN_TASK_INNER_ERR: The server failed to start the task.
    AEM_RUN_TASK_NO_SRC_NO_TRG: The task has neither a source nor a target.
    AEM_RUN_TASK_NO_SRC: The task has no source.
    AEM_RUN_TASK_TRG: The task has no target.
    AEM_RUN_TASK_NOT_FL_NOR_CDC: The task has full load, apply changes and store changes all switched off.
    AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC: The bidirectional task has both full load and apply changes switched off.
    AEM_TASK_ALREADY_STOPPED: The task is not running.
    AEM_STOP_TASK_TIMEOUT: The task did not stop in time. It is still stopping, so check its state.
    AEM_STOP_TASK_INNER_ERR: The server failed to stop the task.
    AEM_TASK_NOT_STOPPED: The task is running. Stop it before you delete it.
    AEM_DELETE_TASK_ERR: The server reported an error while it deleted the task.
    AEM_DELETE_TASK_INNER_ERR: Enterprise Manager failed to delete the task.
    AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT: The account may not read one of the task's endpoints.
    AEM_TASK_NOT_IMPORTABLE: The task is running. Stop it before you import it.
    AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT: The definition holds endpoints, which the account may not write.
    AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS: The definition holds more than a task and its endpoints.
    AEM_IMPORT_TASK_NAME_DIFFER: The definition and the URL name different tasks.
    AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS: The definition holds several tasks. Use `importAll` to import it.
    AEM_IMPORT_TASK_CONTENT_EMPTY: The request body of the task import is empty.
    AEM_IMPORT_TASK_ENDPOINT_DIFFER: >-
      The endpoints under `databases` in the definition differ from the endpoints that the task uses.
    AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER: The imported task uses an endpoint that does not exist on the server.

    AEM_TABLE_LIST_INNER_ERR: The server failed to list the task's tables.
    AEM_TABLE_STATUSES_INNER_ERR: The server failed to read the status of the task's tables.
    AEM_INVALID_TASK_NOT_FL: The task has full load switched off.
    AEM_INVALID_TASK_NT_NTSUPPEP: The task's source is a File Channel, which does not support the operation.
    AEM_RELOAD_TABLE_ERR: The server could not reload the table.
    AEM_UNSUSPEND_TABLE_ERR: The server could not resume the table.

    AEM_ENDPOINT_NOT_FOUND: The server has no endpoint with that name.
    AEM_ENDPOINT_LIST_INNER_ERR: The server failed to list its endpoints.
    AEM_ENDPOINT_IS_IN_USE: A task still uses the endpoint.
    AEM_DELETE_ENDPOINT_INNER_ERR: The server failed to delete the endpoint.
    AEM_RECONFIGURE_ENDPOINT_INNER_ERR: The server failed to apply the standby's settings to the endpoint.
    AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT: The endpoint's database did not answer the connection test in time.
    AEM_PATCH_ENDPOINT_INNER_ERR: The server failed to apply the edits to the endpoint.

    AEM_INVALID_TIMESTAMP_FORMAT: A time in the request is not in an accepted form.
    AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT: The `timestamp_or_offset` is neither a UTC time nor an ISO 8601 duration.
    AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR: The server failed to delete the old change data.
    AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR: The server failed to read the retention barrier.
    AEM_EXPORT_INNER_ERR: Enterprise Manager failed to export the audit trail.

    AEM_SERVER_HAS_NO_ACL: No access control list is set at this level of the server. All roles are inherited.
    AEM_TASK_HAS_NO_ACL: No access control list is set on the task, or on All Tasks. All roles are inherited.
    AEM_ENDPOINT_HAS_NO_ACL: >-
      No access control list is set on the endpoint, or on All Endpoints. All roles are inherited.
    AEM_GET_SERVER_ACL_INNER_ERR: Enterprise Manager failed to read the access control list.
    AEM_PUT_SERVER_ACL_INNER_ERR: Enterprise Manager failed to save the access control list.
    AEM_DELETE_SERVER_ACL_INNER_ERR: Enterprise Manager failed to remove the server's access control list.
    AEM_DELETE_TASK_ACL_INNER_ERR: Enterprise Manager failed to remove the task's access control list.
    AEM_DELETE_ENDPOINT_ACL_INNER_ERR: Enterprise Manager failed to remove the endpoint's access control list.
    AEM_NO_DOMAIN_IN_USER: A user in the access control list is not written as `DOMAIN\name`.
    AEM_NO_DOMAIN_IN_GROUP: A group in the access control list is not written as `DOMAIN\name`.
    AEM_NO_ADMIN_ON_SERVER: With this access control list, nobody would have the Admin role.
    AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES: The access control list gives one user two roles.
    AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES: The access control list gives one group two roles.
    AEM_USER_GROUP_MULTIPLE_ASSIGNED: >-
      The access control list has a name twice in one role, or as both a user and a group.
