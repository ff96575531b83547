// Generated from openapi/src by `pnpm generate`. Do not edit.
export interface paths {
    "/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Log in
         * @description Opens a session with Basic credentials, and returns the session id in a header. Servers also accept POST. Do not repeat a rejected password, because Active Directory can lock the account.
         */
        get: operations["login"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Log out
         * @description Ends the session now. Without this call, a session ends five minutes after its last request.
         */
        get: operations["logout"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List servers
         * @description Lists the servers, including the ones that Enterprise Manager cannot reach. Check the `state` of each server.
         */
        get: operations["getServerList"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a server's details
         * @description Returns a server's state, licence, task counts and resource use.
         */
        get: operations["getServerDetails"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/def": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a server's connection settings
         * @description Returns the settings with which Enterprise Manager connects to a server, in the form that `putServer` takes. The reply has a placeholder for the password, which is valid only in this session.
         */
        get: operations["getServer"];
        /**
         * Add a server or replace its connection settings
         * @description Adds a server to Enterprise Manager, or replaces all its connection settings. To change a server, first read its settings with `getServer` in the same session. To add a server, you need the Admin role on All Servers.
         */
        put: operations["putServer"];
        post?: never;
        /**
         * Remove a server from Enterprise Manager
         * @description Removes the server from Enterprise Manager, with its messages and with the roles on the server, its tasks and its endpoints. The call works in any state of the server.
         */
        delete: operations["deleteServer"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/license/def": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Register a server's licence
         * @description Replaces the licence of a Replicate server.
         */
        put: operations["putServerLicense"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}?action=export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export a whole server
         * @description Returns the server's tasks, endpoints and settings as one definition. It needs Replicate 5.2 or later.
         */
        get: operations["exportAll"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}?action=import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import into a server
         * @description Merges the tasks, endpoints and settings of a definition into the server. An import never removes anything that the definition leaves out. An import is the only way to create an endpoint. It needs Replicate 5.2 or later.
         */
        post: operations["importAll"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a server's tasks
         * @description Returns the name, state and tags of every task on a server.
         */
        get: operations["getTaskList"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a task's details
         * @description Returns a task's state, load progress, counters and latency. Replicate tasks and Compose tasks have different fields.
         */
        get: operations["getTaskDetails"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}?action=run": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start a task
         * @description Starts a stopped task, and waits until it runs or fails. The option `RELOAD_TARGET` replaces the data on the target. Just after the call, the task's details can still show the previous run as stopped and completed.
         */
        post: operations["runTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}?action=stop": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Stop a task
         * @description Asks a task to stop. The task can keep running for minutes after status 200 or `AEM_STOP_TASK_TIMEOUT`. Poll its state until it has stopped.
         */
        post: operations["stopTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}?action=delete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Delete a task
         * @description Deletes a stopped task. The task's endpoints stay on the server.
         */
        post: operations["deleteTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}?action=export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export a task
         * @description Returns a task's settings, table selection and transformations as a definition. It needs Replicate 5.2 or later.
         */
        get: operations["exportTask"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}?action=import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import a task
         * @description Creates a task, or replaces a stopped task. It also imports any endpoints in the definition, for which you need the Designer role on All Endpoints. The task can appear some seconds after the reply. It needs Replicate 5.2 or later.
         */
        post: operations["importTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}?action=clone": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Copy a task
         * @description Creates a new task on the same server, with the settings, table selection and transformations of an existing task. The existing task must have a source and a target. The call never overwrites a task. Unless you name another target, both tasks write to the same tables, so check the copy before you start it. The error codes of this call are not known, so expect codes that are not listed here.
         */
        post: operations["cloneTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}/tables": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a task's tables
         * @description Lists the name and state of a task's tables. Set the `include` flag of each state that you want, because the vendor does not say what the server returns without one.
         */
        get: operations["getTableList"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}/tables?action=getstatus": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the progress of a task's tables
         * @description Returns the load progress and change counts of a task's tables. Set the `include` flag of each state that you want, because the vendor does not say what the server returns without one.
         */
        get: operations["getTableStatuses"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}/tables?action=reload": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reload a table
         * @description Loads one table again. This replaces the table's data on the target. The server answers before the load has finished.
         */
        post: operations["reloadTable"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}/tables?action=Resume": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Resume a suspended table
         * @description Lets a suspended table receive changes again. If the table was suspended during its full load, use `reloadTable` instead. The action `Resume` has a capital R.
         */
        post: operations["resumeTable"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}/tables?action=selection": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a task's table selection
         * @description Returns the names and patterns that decide which tables the task copies.
         */
        get: operations["getTaskTableSelection"];
        /**
         * Replace a task's table selection
         * @description Replaces all three lists of the task's table selection. The task no longer copies a table that the body leaves out. Read the selection with `getTaskTableSelection` first.
         */
        put: operations["putTaskTableSelection"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/endpoints": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a server's endpoints
         * @description Returns the name, role and type of each endpoint on a server. To read an endpoint's settings, use an export.
         */
        get: operations["getEndpointList"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/endpoints/{endpoint}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Edit an endpoint's settings
         * @description Changes single settings of an endpoint, such as its password. A running task uses the old settings until you restart it.
         */
        patch: operations["patchEndpoint"];
        trace?: never;
    };
    "/servers/{server}/endpoints/{endpoint}?action=test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Test an endpoint
         * @description Makes the server connect to the endpoint's database. The server also checks the permissions and the set-up for change capture.
         */
        get: operations["testEndpoint"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/endpoints/{endpoint}?action=delete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Delete an endpoint
         * @description Deletes an endpoint that no task uses. Send it with POST, not with DELETE.
         */
        post: operations["deleteEndpoint"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/endpoints/{endpoint}?action=reconfigure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Switch an endpoint to a standby
         * @description Overwrites an Oracle source endpoint with the settings of the endpoint named `<endpoint>__<configuration>`. First define one such endpoint for the primary database and one for the secondary, each with the internal parameter `supportResetLog`. The server answers before the tasks have restarted.
         */
        put: operations["reconfigureEndpointNoWait"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}?action=delete_old_change_data": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Delete old change data
         * @description Deletes a task's stored changes that are older than a time or an age.
         */
        post: operations["deleteOldChangeData"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}?action=set_change_data_retention_barrier": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set or remove a retention barrier
         * @description Records how far one application has read the task's stored changes. After you set a barrier, the server regularly deletes the changes that are older than the earliest barrier.
         */
        put: operations["setChangeDataRetentionBarrier"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}?action=get_change_data_retention_barrier": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the earliest retention barrier
         * @description Returns the retention barrier of the application that has read the least of the task's stored changes.
         */
        get: operations["getChangeDataRetentionBarrier"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}?action=acl": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a server's ACL
         * @description Returns the access control list (ACL) that is set on a server. If all roles are inherited, the call fails with `AEM_SERVER_HAS_NO_ACL`.
         */
        get: operations["getServerAcl"];
        /**
         * Replace a server's ACL
         * @description Replaces the whole access control list (ACL) of a server. Read it with `getServerAcl` first. The roles at higher levels do not change.
         */
        put: operations["putServerAcl"];
        post?: never;
        /**
         * Remove a server's ACL
         * @description Removes the access control list (ACL) that is set on a server. Afterwards, only the inherited roles apply.
         */
        delete: operations["deleteServerAcl"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks?action=acl": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the ACL of a server's All Tasks
         * @description Returns the access control list (ACL) that is set on All Tasks of a server. If all roles are inherited, the call fails with a code that ends in `_HAS_NO_ACL`. The list can hold a further role, `none`.
         */
        get: operations["getTasksCollectionAcl"];
        /**
         * Replace the ACL of a server's All Tasks
         * @description Replaces the whole access control list (ACL) of All Tasks of a server. Read it with `getTasksCollectionAcl` first. The roles at higher levels do not change. If the list has the further role `none`, send that role back unchanged.
         */
        put: operations["putTasksCollectionAcl"];
        post?: never;
        /**
         * Remove the ACL of a server's All Tasks
         * @description Removes the access control list (ACL) that is set on All Tasks of a server. Afterwards, only the inherited roles apply.
         */
        delete: operations["deleteTasksCollectionAcl"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/tasks/{task}?action=acl": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the ACL of a task
         * @description Returns the access control list (ACL) that is set on a task. If all roles are inherited, the call fails with a code that ends in `_HAS_NO_ACL`.
         */
        get: operations["getTaskAcl"];
        /**
         * Replace the ACL of a task
         * @description Replaces the whole access control list (ACL) of a task. Read it with `getTaskAcl` first. The roles at higher levels do not change.
         */
        put: operations["putTaskAcl"];
        post?: never;
        /**
         * Remove the ACL of a task
         * @description Removes the access control list (ACL) that is set on a task. Afterwards, only the inherited roles apply.
         */
        delete: operations["deleteTaskAcl"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/endpoints?action=acl": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the ACL of a server's All Endpoints
         * @description Returns the access control list (ACL) that is set on All Endpoints of a server. If all roles are inherited, the call fails with a code that ends in `_HAS_NO_ACL`. The list can hold a further role, `none`.
         */
        get: operations["getEndpointsCollectionAcl"];
        /**
         * Replace the ACL of a server's All Endpoints
         * @description Replaces the whole access control list (ACL) of All Endpoints of a server. Read it with `getEndpointsCollectionAcl` first. The roles at higher levels do not change. If the list has the further role `none`, send that role back unchanged.
         */
        put: operations["putEndpointsCollectionAcl"];
        post?: never;
        /**
         * Remove the ACL of a server's All Endpoints
         * @description Removes the access control list (ACL) that is set on All Endpoints of a server. Afterwards, only the inherited roles apply.
         */
        delete: operations["deleteEndpointsCollectionAcl"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/servers/{server}/endpoints/{endpoint}?action=acl": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the ACL of an endpoint
         * @description Returns the access control list (ACL) that is set on an endpoint. If all roles are inherited, the call fails with a code that ends in `_HAS_NO_ACL`.
         */
        get: operations["getEndpointAcl"];
        /**
         * Replace the ACL of an endpoint
         * @description Replaces the whole access control list (ACL) of an endpoint. Read it with `getEndpointAcl` first. The roles at higher levels do not change.
         */
        put: operations["putEndpointAcl"];
        post?: never;
        /**
         * Remove the ACL of an endpoint
         * @description Removes the access control list (ACL) that is set on an endpoint. Afterwards, only the inherited roles apply.
         */
        delete: operations["deleteEndpointAcl"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/security/audit_trail": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export the audit trail
         * @description Returns the record of who did what in Enterprise Manager during a period. If your account lacks the permission, the status is 401.
         */
        get: operations["exportAuditTrail"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /** @description The reason why Enterprise Manager refused a call. Expect other codes too, because new releases add them. */
        ErrorCode: "UNAUTHORIZED_REQUEST" | "INVALID_SESSION_ID" | "DESERIALIZE_TO_TYPE" | "AEM_MISSING_FIELD" | "AEM_SERVER_NOT_FOUND" | "AEM_SERVER_NOT_MONITORED" | "AEM_SERVER_NOT_CONNECTED" | "AEM_SERVER_LICENSE_EXPIRED" | "AEM_SERVER_INVALID_LICENSE" | "LICENSE_NOT_FOUND" | "LICENSE_NOT_FOUND_CONTACT_ADMIN" | "LICENSE_EVALUATION_EXPIRED" | "LICENSE_TERM_EXPIRED" | "LICENSE_INVALID_SIGNATURE" | "LICENSE_HOST_MISMATCH" | "AEM_METHOD_NOT_SUPPORTED_VERSION" | "AEM_GET_SERVER_INNER_ERR" | "AEM_PUT_SERVER_INNER_ERR" | "AEM_DELETE_SERVER_INNER_ERR" | "AEM_INVALID_SERVER_TYPE" | "AEM_NAME_URL_MISMATCH" | "AEM_EMPTY_HOST" | "AEM_EMPTY_PORT" | "AEM_EMPTY_USERNAME" | "AEM_EMPTY_PASSWORD" | "AEM_INVALID_PORT" | "AEM_INVALID_USERNAME" | "AEM_INVALID_DESC" | "AEM_INVALID_HOST" | "AEM_INVALID_NAME" | "AEM_HOST_PORT_ALREADY_EXIST" | "AEM_PUT_SRV_LIC_INNER_ERR" | "AEM_SRV_LIC_INVALID_FORMAT" | "AEM_EXPORT_NO_PERMISSION_ON_TASK" | "AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT" | "AEM_IMPORT_NO_PERMISSION_ON_TASK" | "AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT" | "AEM_IMPORT_CONTENT_EMPTY" | "AEM_IMPORT_INVALID_CONTENT" | "AEM_TASK_NOT_FOUND" | "AEM_TASK_ALREADY_RUNNING" | "AEM_TASK_IN_RECOVERY" | "AEM_WRONG_OPTION_FOR_CDCPOSITION" | "AEM_CDC_POSITION_ERR_FORMAT" | "AEM_RUN_TASK_TIMEOUT" | "AEM_RUN_TASK_INNER_ERR" | "AEM_RUN_TASK_NO_SRC_NO_TRG" | "AEM_RUN_TASK_NO_SRC" | "AEM_RUN_TASK_TRG" | "AEM_RUN_TASK_NOT_FL_NOR_CDC" | "AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC" | "AEM_TASK_ALREADY_STOPPED" | "AEM_STOP_TASK_TIMEOUT" | "AEM_STOP_TASK_INNER_ERR" | "AEM_TASK_NOT_STOPPED" | "AEM_DELETE_TASK_ERR" | "AEM_DELETE_TASK_INNER_ERR" | "AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT" | "AEM_TASK_NOT_IMPORTABLE" | "AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT" | "AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS" | "AEM_IMPORT_TASK_NAME_DIFFER" | "AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS" | "AEM_IMPORT_TASK_CONTENT_EMPTY" | "AEM_IMPORT_TASK_ENDPOINT_DIFFER" | "AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER" | "AEM_TABLE_LIST_INNER_ERR" | "AEM_TABLE_STATUSES_INNER_ERR" | "AEM_INVALID_TASK_NOT_FL" | "AEM_INVALID_TASK_NT_NTSUPPEP" | "AEM_RELOAD_TABLE_ERR" | "AEM_UNSUSPEND_TABLE_ERR" | "AEM_ENDPOINT_NOT_FOUND" | "AEM_ENDPOINT_LIST_INNER_ERR" | "AEM_ENDPOINT_IS_IN_USE" | "AEM_DELETE_ENDPOINT_INNER_ERR" | "AEM_RECONFIGURE_ENDPOINT_INNER_ERR" | "AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT" | "AEM_PATCH_ENDPOINT_INNER_ERR" | "AEM_INVALID_TIMESTAMP_FORMAT" | "AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT" | "AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR" | "AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR" | "AEM_EXPORT_INNER_ERR" | "AEM_SERVER_HAS_NO_ACL" | "AEM_TASK_HAS_NO_ACL" | "AEM_ENDPOINT_HAS_NO_ACL" | "AEM_GET_SERVER_ACL_INNER_ERR" | "AEM_PUT_SERVER_ACL_INNER_ERR" | "AEM_DELETE_SERVER_ACL_INNER_ERR" | "AEM_DELETE_TASK_ACL_INNER_ERR" | "AEM_DELETE_ENDPOINT_ACL_INNER_ERR" | "AEM_NO_DOMAIN_IN_USER" | "AEM_NO_DOMAIN_IN_GROUP" | "AEM_NO_ADMIN_ON_SERVER" | "AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES" | "AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES" | "AEM_USER_GROUP_MULTIPLE_ASSIGNED" | (string & {});
        /** @description The body that Enterprise Manager sends when it refuses a call. */
        ErrorReply: {
            error_code: components["schemas"]["ErrorCode"];
            /** @description The reason for the refusal, in words. The wording differs between releases, so let your code check `error_code`. */
            error_message: string;
        };
        /**
         * @description The product that runs on the server. Enterprise Manager sends it from release 2021. `COMPOSE_FDL` is Compose for data lakes, and `COMPOSE_FDW` is Compose for data warehouses.
         * @enum {string}
         */
        ServerType: "REPLICATE" | "COMPOSE" | "COMPOSE_FDL" | "COMPOSE_FDW" | (string & {});
        /**
         * @description Whether Enterprise Manager monitors the server and can reach it.
         * @enum {string}
         */
        ServerState: "MONITORED" | "NOT_MONITORED" | "ERROR" | (string & {});
        /** @description The name, state and release of a server. */
        ServerStatus: {
            /** @description The name of the server in Enterprise Manager. */
            name: string;
            type?: components["schemas"]["ServerType"];
            /** @description The description that a user gave the server. */
            description?: string | null;
            state: components["schemas"]["ServerState"];
            /** @description The reason why Enterprise Manager does not monitor the server. It is empty while the server is monitored. */
            message?: string | null;
            /** @description The release of Replicate or Compose on the server, as four numbers. */
            version?: string | null;
            /** @description When Enterprise Manager last read from the server, as UTC without a `Z`. */
            last_connection?: string | null;
        };
        /**
         * @description The operating system of the server.
         * @enum {string}
         */
        ServerPlatform: "UNKNOWN" | "WINDOWS" | "LINUX" | (string & {});
        /** @description The fields that every server has in the server list. */
        ServerInfoBase: components["schemas"]["ServerStatus"] & {
            /** @description The host name or IP address of the server. */
            host: string;
            /** @description The port of the server, as text. */
            port: string;
            platform?: components["schemas"]["ServerPlatform"];
        };
        /** @description A Replicate server in the server list. */
        ReplicateServerInfo: {
            /**
             * @description Says whether the server runs Replicate or Compose.
             * @enum {string}
             */
            $type: "ReplicateServerInfo";
        } & components["schemas"]["ServerInfoBase"];
        /** @description A Compose server in the server list. */
        ComposeServerInfo: {
            /**
             * @description Says whether the server runs Replicate or Compose.
             * @enum {string}
             */
            $type: "ComposeServerInfo";
        } & components["schemas"]["ServerInfoBase"];
        /** @description One server in the server list. `$type` says whether it runs Replicate or Compose. */
        ServerInfo: components["schemas"]["ReplicateServerInfo"] | components["schemas"]["ComposeServerInfo"];
        /** @description The servers that your account may see. */
        ServerList: {
            /** @description The servers, with one entry for each. */
            serverList: components["schemas"]["ServerInfo"][];
        };
        /** @description The address and account with which Enterprise Manager connects to the server. */
        ServerConfiguration: {
            /** @description The host name or IP address of the server. */
            host: string;
            platform?: components["schemas"]["ServerPlatform"];
            /** @description The port of the server, as text. */
            port: string;
            /** @description The account with which Enterprise Manager logs in to the server. `getServer` calls this field `username`. */
            user_name?: string;
        };
        /**
         * @description Whether the server's licence is valid, or why it is not.
         * @enum {string}
         */
        LicenseState: "VALID_LICENSE" | "INVALID_LICENSE_CHECKSUM" | "EXPIRED_LICENSE" | "NO_LICENSE" | "MACHINE_NOT_LICENSED" | "INVALID_LICENSE" | (string & {});
        /** @description The licence of a Replicate or Compose server. */
        ServerLicense: {
            /** @description The day on which the server's licence was issued. */
            issue_date?: string | null;
            state: components["schemas"]["LicenseState"];
            /** @description The day on which the server's licence expires. */
            expiration?: string | null;
            /**
             * Format: int32
             * @description The number of days until the server's licence expires.
             */
            days_to_expiration?: number;
        };
        /** @description The number of tasks on a server in each state. */
        TaskSummary: {
            /**
             * Format: int32
             * @description The number of tasks on the server, in any state.
             */
            total: number;
            /**
             * Format: int32
             * @description The number of tasks that are running.
             */
            running: number;
            /**
             * Format: int32
             * @description The number of tasks that are stopped.
             */
            stopped: number;
            /**
             * Format: int32
             * @description The number of tasks that are retrying after an error.
             */
            recovering: number;
            /**
             * Format: int32
             * @description The number of tasks that stopped with a fatal error.
             */
            error: number;
        };
        /** @description The disk, memory and CPU that a server uses. A value of -1 means that the figure is not available. */
        ResourceUtilization: {
            /**
             * Format: int64
             * @description The disk space that all tasks use, in megabytes. It is -1 for Compose, and while the server is in error or not monitored.
             */
            disk_usage_mb?: number;
            /**
             * Format: int64
             * @description The memory that the running tasks use, in megabytes. It is -1 for Compose, and while the server is in error or not monitored.
             */
            memory_mb?: number;
            /**
             * Format: int32
             * @description The CPU use of Replicate and its tasks, in percent. It is -1 for Compose, and before Replicate 6.2.
             */
            attunity_cpu_percentage?: number;
            /**
             * Format: int32
             * @description The CPU use of the server's whole machine, in percent. It is -1 for Compose, and before Replicate 6.2.
             */
            machine_cpu_percentage?: number;
        };
        /** @description The details that every server has, whether it runs Replicate or Compose. */
        ServerDetailsBase: components["schemas"]["ServerStatus"] & {
            configuration: components["schemas"]["ServerConfiguration"];
            license: components["schemas"]["ServerLicense"];
            task_summary: components["schemas"]["TaskSummary"];
            resource_utilization: components["schemas"]["ResourceUtilization"];
        };
        /** @description The state, licence and resource use of a Replicate server. */
        ReplicateServerDetails: {
            /**
             * @description Says whether the server runs Replicate or Compose.
             * @enum {string}
             */
            $type: "ReplicateServerDetails";
        } & components["schemas"]["ServerDetailsBase"];
        /** @description The state, licence and resource use of a Compose server. */
        ComposeServerDetails: {
            /**
             * @description Says whether the server runs Replicate or Compose.
             * @enum {string}
             */
            $type: "ComposeServerDetails";
        } & components["schemas"]["ServerDetailsBase"];
        /** @description The state, licence and resource use of a server. `$type` says whether it runs Replicate or Compose. */
        ServerDetails: components["schemas"]["ReplicateServerDetails"] | components["schemas"]["ComposeServerDetails"];
        /** @description The reply of `getServerDetails`, which holds the details under one key. */
        ServerDetailsReply: {
            server_details: components["schemas"]["ServerDetails"];
        };
        /** @description The connection settings that every server has, whether it runs Replicate or Compose. */
        ServerBase: {
            /** @description The name of the server in Enterprise Manager. It must equal the name in the URL. Use up to 64 ASCII letters, digits, spaces, dots, dashes and underscores. */
            name: string;
            type?: components["schemas"]["ServerType"];
            /** @description Your description of the server, with up to 250 characters. */
            description?: string | null;
            /** @description The host name or IP address of the server. Use up to 64 ASCII letters, digits, spaces, dots, dashes and underscores. Two servers cannot have the same host and port. */
            host: string;
            /** @description The port of the server, as text. It is usually 443 through Replicate's UI server, or 3552 for a direct connection. */
            port: string;
            /** @description The administrator account with which Enterprise Manager logs in to the server. Use up to 104 characters, and none of `/ [ ] : ; | = + * ? < > "`. */
            username: string;
            /**
             * Format: password
             * @description The password of the account on the server. A reply holds the placeholder `{S:...}` instead. To keep the password, send the placeholder back in the same session that read it.
             */
            password: string;
            /** @description Whether Enterprise Manager checks the server's certificate. Set it to true. Replicate's own certificate on port 3552 passes the check. For any other certificate, the Enterprise Manager machine must trust it. */
            verify_server_certificate?: boolean;
            /**
             * @description Whether Enterprise Manager reads the server's tasks and messages.
             * @default true
             */
            monitored?: boolean;
        };
        /** @description The settings with which Enterprise Manager connects to a Replicate server. */
        ReplicateServer: {
            /**
             * @description Says whether the server runs Replicate or Compose. It must be the first key of a request.
             * @enum {string}
             */
            $type: "AemReplicateServer";
        } & components["schemas"]["ServerBase"];
        /** @description The settings with which Enterprise Manager connects to a Compose server. */
        ComposeServer: {
            /**
             * @description Says whether the server runs Replicate or Compose. It must be the first key of a request.
             * @enum {string}
             */
            $type: "AemComposeServer";
        } & components["schemas"]["ServerBase"];
        /** @description The settings with which Enterprise Manager connects to a server. In a request, `$type` must be the first key. */
        Server: components["schemas"]["ReplicateServer"] | components["schemas"]["ComposeServer"];
        /** @description A Replicate licence as the vendor issued it, in text or JSON. */
        LicenseFile: string;
        /** @description Tasks, endpoints and server settings in Replicate's own export format. Keep the bytes unchanged, and do not parse and rewrite them. Integers have up to 13 digits, `$type` must stay first in its object, and older releases start the file with a `//` comment line. The secrets in the file are encrypted for the server that exported it. */
        DefinitionFile: {
            /** @description A label for the export. For one task, it is the task's name and the time of the export. */
            name?: string;
            /** @description The content of the export: `tasks`, `databases` (the endpoints) and server settings. The server leaves out settings that have their default value. */
            "cmd.replication_definition": {
                [key: string]: unknown;
            };
            /** @description The release of Replicate that wrote the file. If it is missing, an import applies the defaults of an older release. */
            _version?: {
                [key: string]: unknown;
            };
            /** @description The host that wrote the export, and the time of the export. */
            description?: string;
        } & {
            [key: string]: unknown;
        };
        /**
         * @description The state of a task. After a start or a stop, Enterprise Manager can report the old state for up to 30 seconds.
         * @enum {string}
         */
        TaskState: "STOPPED" | "RUNNING" | "ERROR" | "RECOVERY" | "STARTING" | "STOPPING" | "PAUSED" | "NOT_EXIST" | (string & {});
        /** @description The name, state and tags of a task. */
        TaskStatus: {
            /** @description The name of the task on its server. */
            name: string;
            state: components["schemas"]["TaskState"];
            /** @description The error that stopped the task. If there is no error, it is empty or the word `NONE`. */
            message?: string | null;
            /** @description The tags that users gave the task in the console. */
            assigned_tags?: string[];
        };
        /**
         * @description The reason why a task stopped. It is always `NONE` for a Compose task.
         * @enum {string}
         */
        StopReason: "NONE" | "NORMAL" | "RECOVERABLE_ERROR" | "FATAL_ERROR" | "FULL_LOAD_ONLY_FINISHED" | "STOPPED_AFTER_FULL_LOAD" | "STOPPED_AFTER_CACHED_EVENTS" | "EXPRESS_LICENSE_LIMITS_REACHED" | "STOPPED_AFTER_DDL_APPLY" | "STOPPED_LOW_MEMORY" | "STOPPED_LOW_DISK_SPACE" | (string & {});
        /** @description One task in the task list, with its state. */
        TaskInfo: components["schemas"]["TaskStatus"] & {
            stop_reason?: components["schemas"]["StopReason"];
        };
        /** @description The tasks of one server, with their states. */
        TaskList: {
            /** @description The server's tasks, with one entry for each. */
            taskList: components["schemas"]["TaskInfo"][];
        };
        /** @description The source endpoint or the target endpoint of a task. */
        TaskEndpoint: {
            /** @description The name of the endpoint on its server. */
            name?: string | null;
            /** @description The endpoint's type of database, as the console spells it. */
            type?: string | null;
        };
        /** @description The kinds of work that a task does. A Compose task has only `full_load_enabled` and `apply_changes_enabled`. */
        TaskOptions: {
            /** @description Whether the task creates the tables on the target and copies the source's rows. */
            full_load_enabled: boolean;
            /** @description Whether the task applies the source's changes to the target. */
            apply_changes_enabled: boolean;
            /** @description Whether the task writes changes to change tables. It is never true together with `audit_changes_enabled`. */
            store_changes_enabled?: boolean;
            /** @description Whether the task writes changes to a single audit table. */
            audit_changes_enabled?: boolean;
        };
        /** @description The details that every task has, whether it belongs to Replicate or Compose. */
        TaskDetailsBase: components["schemas"]["TaskStatus"] & {
            /** @description The description that a user gave the task. It can be empty. */
            description?: string | null;
            source_endpoint: components["schemas"]["TaskEndpoint"];
            target_endpoint: components["schemas"]["TaskEndpoint"];
            options: components["schemas"]["TaskOptions"];
        };
        /** @description The progress of the full load of a Replicate task. */
        FullLoadCounters: {
            /**
             * Format: int64
             * @description The number of tables whose full load has finished.
             */
            tables_completed_count: number;
            /**
             * Format: int64
             * @description The number of tables whose full load is running.
             */
            tables_loading_count: number;
            /**
             * Format: int64
             * @description The number of tables that wait for their full load.
             */
            tables_queued_count: number;
            /**
             * Format: int64
             * @description The number of tables whose full load failed.
             */
            tables_with_error_count: number;
            /**
             * Format: int64
             * @description The number of rows that the full load has copied, in all tables.
             */
            records_completed_count?: number;
            /**
             * Format: int64
             * @description An estimate of the number of rows in the full load. The vendor's text says that it counts the remaining rows, but the vendor's example shows the total.
             */
            estimated_records_for_all_tables_count?: number;
        };
        /** @description The current speed of the full load. Each member is a plain number. */
        FullLoadThroughput: {
            /**
             * Format: int32
             * @description The number of rows per second that the full load reads from the source.
             */
            source_throughput_records_count?: number;
            /**
             * Format: int32
             * @description The kilobytes per second that the full load reads from the source.
             */
            source_throughput_volume?: number;
            /**
             * Format: int32
             * @description The number of rows per second that the full load writes to the target.
             */
            target_throughput_records_count?: number;
            /**
             * Format: int32
             * @description The kilobytes per second that the full load writes to the target.
             */
            target_throughput_volume?: number;
        };
        /** @description The number of changes that the task has applied to the target, in all tables. */
        CdcEventCounters: {
            /**
             * Format: int64
             * @description The number of inserts that the task has applied to the target.
             */
            applied_insert_count?: number;
            /**
             * Format: int64
             * @description The number of updates that the task has applied to the target.
             */
            applied_update_count?: number;
            /**
             * Format: int64
             * @description The number of deletes that the task has applied to the target.
             */
            applied_delete_count?: number;
            /**
             * Format: int64
             * @description The number of schema changes (DDL) that the task has applied to the target.
             */
            applied_ddl_count?: number;
        };
        /** @description A speed of change processing. It is in rows per second for a `records_count`, and in kilobytes per second for a `volume`. */
        Rate: {
            /**
             * Format: int32
             * @description The latest measured speed, in rows per second or kilobytes per second.
             */
            current?: number;
        };
        /** @description The speed at which the task reads changes from the source and writes them to the target. A `records_count` is in rows per second, and a `volume` is in kilobytes per second. */
        CdcThroughput: {
            source_throughput_records_count?: components["schemas"]["Rate"];
            source_throughput_volume?: components["schemas"]["Rate"];
            target_throughput_records_count?: components["schemas"]["Rate"];
            target_throughput_volume?: components["schemas"]["Rate"];
        };
        /** @description Counts of the transactions that the task carries from the source to the target. The server spells three members with `comitted`. */
        CdcTransactionsCounters: {
            /**
             * Format: int64
             * @description The number of change records in the transactions that the source committed.
             */
            commit_change_records_count?: number;
            /**
             * Format: int64
             * @description The number of transactions that the source rolled back.
             */
            rollback_transaction_count?: number;
            /**
             * Format: int64
             * @description The number of change records in the transactions that the source rolled back.
             */
            rollback_change_records_count?: number;
            /**
             * Format: int64
             * @description The size of the transactions that the source rolled back, in megabytes.
             */
            rollback_change_volume_mb?: number;
            /**
             * Format: int64
             * @description The number of transactions that the task is applying to the target now.
             */
            applied_transactions_in_progress_count?: number;
            /**
             * Format: int64
             * @description The number of change records in the transactions that the task is applying now.
             */
            applied_records_in_progress_count?: number;
            /**
             * Format: int64
             * @description The number of transactions that the task has committed on the target.
             */
            applied_comitted_transaction_count?: number;
            /**
             * Format: int64
             * @description The number of change records that the task has committed on the target.
             */
            applied_records_comitted_count?: number;
            /**
             * Format: int64
             * @description The size of the changes that the task has committed on the target, in megabytes.
             */
            applied_volume_comitted_mb?: number;
            /**
             * Format: int64
             * @description The number of changes that wait in memory until the source commits them.
             */
            incoming_accumulated_changes_in_memory_count?: number;
            /**
             * Format: int64
             * @description The number of changes that wait on disk until the source commits them.
             */
            incoming_accumulated_changes_on_disk_count?: number;
            /**
             * Format: int64
             * @description The number of changes that wait in memory until the target commits them.
             */
            incoming_applying_changes_in_memory_count?: number;
            /**
             * Format: int64
             * @description The number of changes that wait on disk until the target commits them.
             */
            incoming_applying_changes_on_disk_count?: number;
        };
        /** @description How far the task is behind the source. The latency can be zero while changes still wait. */
        CdcLatency: {
            /** @description The time from a change on the source until the task captures it, as `HH:MM:SS`. More than a day reads like `49:00:00` or `2.01:00:00`. The text can be empty. */
            source_latency?: string | null;
            /** @description The time from a change on the source until the target commits it, as `HH:MM:SS`. More than a day reads like `49:00:00` or `2.01:00:00`. The text can be empty. */
            total_latency?: string | null;
        };
        /**
         * @description Whether a Replicate task copies one way, copies both ways, or stages a source's log for other tasks. The vendor's documents disagree on the name and the values of this field.
         * @enum {string}
         */
        ReplicateProfile: "UNIDIRECTIONAL" | "BIDIRECTIONAL" | "LOGSTREAM" | (string & {});
        /** @description The details of a Replicate task. Just after a start, they can still describe the previous run. */
        ReplicateTaskDetails: components["schemas"]["TaskDetailsBase"] & {
            /**
             * @description Says which kind of Replicate or Compose task this is. The server can leave it out.
             * @enum {string}
             */
            $type?: "AemTaskInfoDetailed" | "AemReplicateTaskInfoDetailed";
            /** @description Whether the task's full load has ended. It is also true if some tables failed. */
            full_load_completed: boolean;
            /** @description When the task's full load began, as UTC without a `Z`. */
            full_load_start?: string | null;
            /** @description When the task's full load ended, as UTC without a `Z`. */
            full_load_end?: string | null;
            full_load_counters: components["schemas"]["FullLoadCounters"];
            full_load_throughput?: components["schemas"]["FullLoadThroughput"];
            cdc_event_counters: components["schemas"]["CdcEventCounters"];
            cdc_throughput?: components["schemas"]["CdcThroughput"];
            cdc_transactions_counters?: components["schemas"]["CdcTransactionsCounters"];
            cdc_latency: components["schemas"]["CdcLatency"];
            replicate_profile?: components["schemas"]["ReplicateProfile"];
            task_stop_reason?: components["schemas"]["StopReason"];
            /**
             * Format: int64
             * @description The memory that the task uses, in megabytes. The server measures it every 10 seconds. It is 0 while the task is stopped.
             */
            memory_mb?: number;
            /**
             * Format: int32
             * @description The CPU use of the task, in percent. It is -1 before Replicate 6.2.
             */
            cpu_percentage?: number;
            /**
             * Format: int64
             * @description The disk space that the task uses, in megabytes. The server measures it every minute.
             */
            disk_usage_mb?: number;
            /**
             * Format: int64
             * @description The number of data errors in all tables of the task, since a user last reset the count in the console.
             */
            data_error_count?: number;
            /** @description The name of the staging task whose log stream this task writes or reads. It is empty if the task uses no log stream. */
            log_stream_staging?: string | null;
        };
        /** @description The progress of the load of a Compose task. */
        LoadingCounters: {
            /**
             * Format: int64
             * @description The number of tables in the Compose task.
             */
            tables_total_count?: number;
            /**
             * Format: int64
             * @description The number of commands in this run of the Compose task.
             */
            commands_total_count?: number;
            /**
             * Format: int64
             * @description The number of commands that have finished in this run.
             */
            commands_completed_count?: number;
            /**
             * Format: int64
             * @description The number of tables whose load has finished.
             */
            tables_completed_count: number;
            /**
             * Format: int64
             * @description The number of tables whose load is running.
             */
            tables_loading_count: number;
            /**
             * Format: int64
             * @description The number of tables that wait for their load.
             */
            tables_queued_count: number;
            /**
             * Format: int64
             * @description The number of tables whose load failed.
             */
            tables_with_error_count: number;
        };
        /** @description The details of a Compose task. Its source is the landing database, and its target is the storage database. */
        ComposeTaskDetails: components["schemas"]["TaskDetailsBase"] & {
            /**
             * @description Says which kind of Replicate or Compose task this is. The server can leave it out.
             * @enum {string}
             */
            $type?: "AemComposeTaskInfoDetailed" | "AemComposeDWTaskInfoDetailed" | "AemComposeDLTaskInfoDetailed" | "AemComposeDMTaskInfoDetailed";
            /** @description The name of the Compose project that holds the task. */
            project: string;
            /** @description Whether the load of the Compose task has ended. */
            loading_completed: boolean;
            /** @description When the load of the Compose task began, as UTC without a `Z`. */
            loading_start?: string | null;
            /** @description When the load of the Compose task ended, as UTC without a `Z`. */
            loading_end?: string | null;
            loading_counters: components["schemas"]["LoadingCounters"];
        };
        /** @description The state, progress and counters of a task. Only a Compose task has `project`, so use that key to tell Compose from Replicate. `$type` can be missing. Servers before 6.4.0.515 wrap the object in `task`. */
        TaskDetails: components["schemas"]["ReplicateTaskDetails"] | components["schemas"]["ComposeTaskDetails"];
        /**
         * @description How a task starts: by resuming, by loading the target again, or from a position that you give.
         * @enum {string}
         */
        RunOption: "RESUME_PROCESSING" | "RELOAD_TARGET" | "RESUME_PROCESSING_FROM_TIMESTAMP" | "RESUME_PROCESSING_FROM_POSITION" | "RECOVER_USING_LOCALLY_STORED_CHECKPOINT" | "RECOVER_USING_CHECKPOINT_STORED_ON_TARGET" | "METADATA_ONLY_RECREATE_ALL_TABLES" | "METADATA_ONLY_CREATE_MISSING_TABLES" | "NONE";
        /** @description The position from which a task starts, for the run options that need one. */
        RunPosition: {
            /** @description The position from which the task processes changes. Depending on the run option, give a UTC time to the second without a `Z`, a source log position, or a checkpoint. */
            cdcposition?: string | null;
        };
        /** @description The state that a task reached after a request to start or stop it. */
        TaskActionResult: {
            state: components["schemas"]["TaskState"];
            /** @description The reason why the task failed, if `state` is `ERROR`. Otherwise it is empty. */
            error_message?: string | null;
        };
        /** @description The settings for the copy of a task. The server may accept more keys than are listed here. */
        CloneTaskRequest: {
            /** @description The name of the new task. No task on the server may have this name yet. */
            new_task_name: string;
            /**
             * @description Whether the new task gets the access control list of the original task.
             * @default false
             */
            clone_permissions?: boolean;
            /** @description The source endpoint of the new task, if it differs from the original's. The endpoint must exist on the server, and be for the same type of database as the original's source. */
            new_source_endpoint?: string;
            /** @description The target endpoint of the new task, if it differs from the original's. The endpoint must exist on the server, and be for the same type of database as the original's target. */
            new_target_endpoint?: string;
        } & {
            [key: string]: unknown;
        };
        /**
         * @description The state of one table in a Replicate task.
         * @enum {string}
         */
        TableState: "TABLE_QUEUED" | "TABLE_LOADING" | "TABLE_COMPLETED" | "TABLE_CHANGE_PROCESSING" | "TABLE_ERROR" | (string & {});
        /** @description The name and state of one table in a task. */
        TableInfo: {
            /** @description The schema of the table in the source database. */
            schema: string;
            /** @description The name of the table in the source database. */
            table: string;
            state: components["schemas"]["TableState"];
        };
        /** @description The tables of a task that match the filters of the request. */
        TableList: {
            /** @description The matching tables, with one entry for each. The server spells this key in lower case. */
            tablelist: components["schemas"]["TableInfo"][];
        };
        /** @description The progress of one table's full load. */
        TableFullLoadInfo: {
            /** @description When the table's full load began, as UTC without a `Z`. */
            start_time?: string | null;
            /** @description When the table's full load ended, as UTC without a `Z`. */
            end_time?: string | null;
            /**
             * Format: int64
             * @description The number of rows that the server expects to load. Use it only while the table is queued or loading.
             */
            estimated_row_count?: number;
            /** @description When the server expects the table's full load to end, as UTC without a `Z`. Use it only while the table is queued or loading. */
            estimated_end_time?: string | null;
            /**
             * Format: int64
             * @description The number of rows that the full load has sent. The server counts them after the source's filters and before the target's filters.
             */
            transferred_row_count?: number;
            /**
             * Format: int64
             * @description The size of the rows that the full load has sent. The name says megabytes, but the vendor's text and example suggest bytes.
             */
            transferred_volume_mb?: number;
        };
        /** @description The number of changes that the task has applied to one table on the target. */
        TableCdcInfo: {
            /**
             * Format: int64
             * @description The number of inserts that the task has applied to the table.
             */
            insert_count?: number;
            /**
             * Format: int64
             * @description The number of updates that the task has applied to the table.
             */
            update_count?: number;
            /**
             * Format: int64
             * @description The number of deletes that the task has applied to the table.
             */
            delete_count?: number;
            /**
             * Format: int64
             * @description The number of schema changes (DDL) that the task has applied to the table.
             */
            ddl_count?: number;
            /** @description When the task last changed the table on the target, as UTC without a `Z`. */
            last_update_time?: string | null;
            /**
             * Format: int64
             * @description The number of inserts that the task held back during the table's full load.
             */
            cached_insert_count?: number;
            /**
             * Format: int64
             * @description The number of updates that the task held back during the table's full load.
             */
            cached_update_count?: number;
            /**
             * Format: int64
             * @description The number of deletes that the task held back during the table's full load.
             */
            cached_delete_count?: number;
        };
        /** @description The state, load progress and change counts of one table in a task. */
        TableDetails: {
            /** @description The schema of the table in the source database. */
            schema_on_source: string;
            /** @description The name of the table in the source database. */
            table_on_source: string;
            /** @description The schema of the table in the target database. It is empty if the server does not know it. */
            schema_on_target?: string;
            /** @description The name of the table in the target database. It is empty if the server does not know it. */
            table_on_target?: string;
            state: components["schemas"]["TableState"];
            /**
             * Format: int64
             * @description The number of data errors that the task met in this table.
             */
            data_errors_count?: number;
            table_full_load_info?: components["schemas"]["TableFullLoadInfo"];
            table_cdc_info?: components["schemas"]["TableCdcInfo"];
        };
        /** @description The load progress and change counts of the tables that match the filters of the request. */
        TableStatuses: {
            /** @description The matching tables, with one entry for each. */
            table_details: components["schemas"]["TableDetails"][];
        };
        /**
         * @description The priority of a table in a full load, as a name.
         * @enum {string}
         */
        LoadOrder: "LOWEST" | "LOW" | "NORMAL" | "HIGH" | "HIGHEST";
        /**
         * @description Whether the source object is a table or a view.
         * @enum {string}
         */
        TableType: "TABLE" | "VIEW" | (string & {});
        /** @description A table in a task's table selection, or a pattern in which `%` stands for any text. */
        SelectedTable: {
            /** @description The schema in the source database. In a pattern, `%` stands for any text. */
            owner: string;
            /** @description The name of the table in the source database. In a pattern, `%` stands for any text. */
            name: string;
            /** @description The table's priority in a full load, as a number. 0 means no special order. A request may give a name such as `HIGH` instead. */
            load_order?: number | components["schemas"]["LoadOrder"];
            table_type?: components["schemas"]["TableType"];
        };
        /** @description The names and patterns that decide which tables a task copies. */
        TableSelection: {
            /** @description The task copies the tables that match these patterns. */
            included_pattern?: components["schemas"]["SelectedTable"][];
            /** @description The task leaves out the tables that match these patterns. */
            excluded_pattern?: components["schemas"]["SelectedTable"][];
            /** @description The tables that the task copies, each given by its exact name. */
            explicit_included_tables?: components["schemas"]["SelectedTable"][];
        };
        /**
         * @description Whether a task can use the endpoint as its source, as its target, or as either.
         * @enum {string}
         */
        EndpointRole: "SOURCE" | "TARGET" | "BOTH" | "ALL" | (string & {});
        /** @description An endpoint, which is the connection to a source or target database. */
        EndpointInfo: {
            /** @description The name of the endpoint on its server. */
            name: string;
            /** @description The description that a user gave the endpoint. */
            description?: string | null;
            role: components["schemas"]["EndpointRole"];
            /** @description The endpoint's type of database, as the console spells it. */
            type: string;
            /** @description Whether the server's licence covers the endpoint's type of database. */
            is_licensed?: boolean;
        };
        /** @description The source and target endpoints of a Replicate server. */
        EndpointList: {
            /** @description The server's endpoints, with one entry for each. */
            endpointList: components["schemas"]["EndpointInfo"][];
        };
        /**
         * @description What an edit does to an endpoint's setting. `test` changes nothing, and fails the whole patch if the setting has another value.
         * @enum {string}
         */
        PatchOp: "add" | "replace" | "remove" | "test";
        /** @description One edit to one setting of an endpoint. */
        EndpointPatchStep: {
            op: components["schemas"]["PatchOp"];
            /** @description The path of the endpoint's setting. It must start with `/db_settings/`. You cannot change `$type`. */
            path: string;
            /** @description The new value of the setting. For `test`, give the value that you expect. For `remove`, leave it out. */
            value?: unknown;
        };
        /** @description A list of edits to an endpoint's settings, in a form like JSON Patch. */
        EndpointPatch: components["schemas"]["EndpointPatchStep"][];
        /**
         * @description The result of an endpoint's connection test.
         * @enum {string}
         */
        EndpointState: "UNKNOWN" | "CONNECTED" | "ERROR" | (string & {});
        /** @description The result of an endpoint's connection test. Check `status`, because a failed test also comes with HTTP status 200. */
        EndpointTestResult: {
            status: components["schemas"]["EndpointState"];
            /** @description A short reason why the connection test failed. It is empty after a success. */
            message?: string | null;
            /** @description The full reason why the connection test failed. It is empty after a success. */
            detailed_message?: string | null;
        };
        /** @description The limit that decides which of a task's stored changes are deleted. */
        ChangeDataCutoff: {
            /** @description The server deletes the stored changes that are older than this limit. Give a UTC time with `Z`, or an age as an ISO 8601 duration such as `P30D`. */
            timestamp_or_offset: string;
        };
        /** @description The point up to which one application has read a task's stored changes. */
        RetentionBarrier: {
            /** @description The name of the application that reads the stored changes. You must give it when you set a barrier. */
            application?: string | null;
            /** @description The time up to which the application has read the stored changes, as UTC with `Z`. Send an empty text to remove the application's barrier. */
            retention_point?: string | null;
        };
        /** @description An Active Directory user or group. */
        Principal: {
            /** @description The name of the user or group, written as `DOMAIN\name`. */
            name: string;
        };
        /** @description The users and groups that hold one role. It is `null` if nobody holds the role. */
        AclRole: {
            /** @description The Active Directory users that hold the role. */
            users: components["schemas"]["Principal"][];
            /** @description The Active Directory groups that hold the role. */
            groups: components["schemas"]["Principal"][];
        } | null;
        /** @description An access control list (ACL), which says who holds which role on a server, a task or an endpoint. List each name only once. If a name appears again in another letter case, the server accepts it and the stronger role wins. A role in the list overrides an inherited role. A reply has all four role keys, and a request may leave some out. The roles apply to Enterprise Manager only, and not to Replicate's own console. */
        Acl: {
            admin_role?: components["schemas"]["AclRole"];
            designer_role?: components["schemas"]["AclRole"];
            operator_role?: components["schemas"]["AclRole"];
            viewer_role?: components["schemas"]["AclRole"];
            /**
             * @description Whether to ignore the roles that are set at higher levels. If true, the access control list must name an Admin.
             * @default false
             */
            disable_inheritance?: boolean;
        };
        /** @description The audit trail of Enterprise Manager, as a JSON file. The vendor does not document its shape, so the example is invented. */
        AuditTrailFile: unknown;
    };
    responses: {
        /** @description Any other status, such as a redirect, 502, 503 or 504. It usually comes from a gateway in front of Enterprise Manager, with an HTML page or no body. After a 5xx, a change may still have taken effect, so read the state before you send it again. */
        Unexpected: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "text/html": string;
            };
        };
        /** @description Enterprise Manager refused the call, and `error_code` gives the reason. Do not retry because of the status alone. */
        Refused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description The session has ended, or access is denied. After status 440 or the code `INVALID_SESSION_ID`, log in again. Any other 401 or 403 means wrong credentials or a missing role, and a new login does not help. */
        Denied: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description The server accepted the call. Ignore the body, which is empty or short. */
        Done: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description The exported definition. Save the bytes unchanged, because some releases start the file with a `//` comment line. */
        Definition: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["DefinitionFile"];
            };
        };
        /** @description The state that the task reached. Check `state`, because `ERROR` also comes with status 200. */
        TaskAction: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["TaskActionResult"];
            };
        };
        /** @description The access control list (ACL) that is set at this level. It leaves out inherited roles. */
        Acl: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Acl"];
            };
        };
    };
    parameters: {
        /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
        server: string;
        /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
        task: string;
        /** @description How many seconds the server waits for the result. When that time has passed, the server answers and the work continues. Give your HTTP client a longer time limit than this. */
        timeout: number;
        /** @description Selects tables by their schema in the source database. Leave it out to get all schemas. Some releases match a substring, and others take `*` or `%` as a wildcard, so check the names in the reply. */
        schemaPattern: string;
        /** @description Selects tables by their name in the source database. Leave it out to get all tables. Some releases match a substring, and others take `*` or `%` as a wildcard, so check the names in the reply. */
        tablePattern: string;
        /** @description Whether to include tables that wait for their full load. */
        includeQueued: boolean;
        /** @description Whether to include tables whose full load is running. */
        includeLoading: boolean;
        /** @description Whether to include tables that are loaded and receive no changes. */
        includeCompleted: boolean;
        /** @description Whether to include tables that are loaded and receive changes. */
        includeChangeProcessing: boolean;
        /** @description Whether to include tables that have failed or are suspended. */
        includeError: boolean;
        /** @description The schema of the table in the source database. */
        schemaName: string;
        /** @description The name of the table in the source database. */
        tableName: string;
        /** @description The name of the source or target endpoint on the server. */
        endpoint: string;
    };
    requestBodies: {
        /** @description A definition from `exportTask` or `exportAll`. Send the bytes of the file unchanged. */
        Definition: {
            content: {
                "application/json": components["schemas"]["DefinitionFile"];
            };
        };
        /** @description The complete access control list (ACL). It replaces the list that is set now. */
        Acl: {
            content: {
                "application/json": components["schemas"]["Acl"];
            };
        };
    };
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    login: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The session is open. The body is empty and labelled `text/html`. */
            200: {
                headers: {
                    /** @description The session id. Send this header with every later call, and keep it as secret as the password. */
                    "EnterpriseManager.APISessionID": string;
                    [name: string]: unknown;
                };
                content?: never;
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    logout: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getServerList: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The servers that your account may see. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ServerList"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getServerDetails: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The state, licence and resource use of the server. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ServerDetailsReply"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getServer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The connection settings of the server. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Server"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    putServer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        /** @description All connection settings of the server. `$type` must be the first key. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["Server"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    deleteServer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    putServerLicense: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        /** @description The licence file from the vendor. Send its bytes unchanged. */
        requestBody: {
            content: {
                "text/plain": components["schemas"]["LicenseFile"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    exportAll: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Definition"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    importAll: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Definition"];
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getTaskList: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tasks of the server, with their states. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TaskList"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getTaskDetails: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The state, progress and counters of the task. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TaskDetails"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    runTask: {
        parameters: {
            query: {
                /** @description How the task starts. `RESUME_PROCESSING` continues from where it stopped, and `RELOAD_TARGET` replaces the data on the target. Give an option for a Compose task too. */
                option: components["schemas"]["RunOption"];
                /** @description How many seconds the server waits for the result. When that time has passed, the server answers and the work continues. Give your HTTP client a longer time limit than this. */
                timeout?: components["parameters"]["timeout"];
            };
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        /** @description The position from which the task starts. Send it only with an option that starts from a time, a log position or a checkpoint on the target. */
        requestBody?: {
            content: {
                "application/json": components["schemas"]["RunPosition"];
            };
        };
        responses: {
            200: components["responses"]["TaskAction"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    stopTask: {
        parameters: {
            query?: {
                /** @description How many seconds the server waits for the result. When that time has passed, the server answers and the work continues. Give your HTTP client a longer time limit than this. */
                timeout?: components["parameters"]["timeout"];
            };
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["TaskAction"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    deleteTask: {
        parameters: {
            query?: {
                /** @description Whether to delete the task's log files too. */
                deletetasklogs?: boolean;
            };
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    exportTask: {
        parameters: {
            query?: {
                /** @description Whether to include the task's endpoints, with their encrypted secrets. */
                withendpoints?: boolean;
            };
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Definition"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    importTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Definition"];
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    cloneTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        /** @description The name of the new task, and the endpoints that it uses in place of the original's. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["CloneTaskRequest"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getTableList: {
        parameters: {
            query?: {
                /** @description Selects tables by their schema in the source database. Leave it out to get all schemas. Some releases match a substring, and others take `*` or `%` as a wildcard, so check the names in the reply. */
                schema?: components["parameters"]["schemaPattern"];
                /** @description Selects tables by their name in the source database. Leave it out to get all tables. Some releases match a substring, and others take `*` or `%` as a wildcard, so check the names in the reply. */
                table?: components["parameters"]["tablePattern"];
                /** @description Whether to include tables that wait for their full load. */
                includequeued?: components["parameters"]["includeQueued"];
                /** @description Whether to include tables whose full load is running. */
                includeloading?: components["parameters"]["includeLoading"];
                /** @description Whether to include tables that are loaded and receive no changes. */
                includecompleted?: components["parameters"]["includeCompleted"];
                /** @description Whether to include tables that are loaded and receive changes. */
                includechangeprocessing?: components["parameters"]["includeChangeProcessing"];
                /** @description Whether to include tables that have failed or are suspended. */
                includeerror?: components["parameters"]["includeError"];
            };
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The task's tables that match the filters. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TableList"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getTableStatuses: {
        parameters: {
            query?: {
                /** @description Selects tables by their schema in the source database. Leave it out to get all schemas. Some releases match a substring, and others take `*` or `%` as a wildcard, so check the names in the reply. */
                schema?: components["parameters"]["schemaPattern"];
                /** @description Selects tables by their name in the source database. Leave it out to get all tables. Some releases match a substring, and others take `*` or `%` as a wildcard, so check the names in the reply. */
                table?: components["parameters"]["tablePattern"];
                /** @description Whether to include tables that wait for their full load. */
                includequeued?: components["parameters"]["includeQueued"];
                /** @description Whether to include tables whose full load is running. */
                includeloading?: components["parameters"]["includeLoading"];
                /** @description Whether to include tables that are loaded and receive no changes. */
                includecompleted?: components["parameters"]["includeCompleted"];
                /** @description Whether to include tables that are loaded and receive changes. */
                includechangeprocessing?: components["parameters"]["includeChangeProcessing"];
                /** @description Whether to include tables that have failed or are suspended. */
                includeerror?: components["parameters"]["includeError"];
            };
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The progress of the task's tables that match the filters. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TableStatuses"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    reloadTable: {
        parameters: {
            query: {
                /** @description The schema of the table in the source database. */
                schema: components["parameters"]["schemaName"];
                /** @description The name of the table in the source database. */
                table: components["parameters"]["tableName"];
            };
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    resumeTable: {
        parameters: {
            query: {
                /** @description The schema of the table in the source database. */
                schema: components["parameters"]["schemaName"];
                /** @description The name of the table in the source database. */
                table: components["parameters"]["tableName"];
            };
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getTaskTableSelection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The table selection of the task. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TableSelection"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    putTaskTableSelection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        /** @description The complete new table selection of the task. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["TableSelection"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getEndpointList: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The source and target endpoints of the server. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EndpointList"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    patchEndpoint: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the source or target endpoint on the server. */
                endpoint: components["parameters"]["endpoint"];
            };
            cookie?: never;
        };
        /** @description The edits to the endpoint's settings, in the order in which they apply. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["EndpointPatch"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    testEndpoint: {
        parameters: {
            query?: {
                /** @description How many seconds the server waits for the result. When that time has passed, the server answers and the work continues. Give your HTTP client a longer time limit than this. */
                timeout?: components["parameters"]["timeout"];
            };
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the source or target endpoint on the server. */
                endpoint: components["parameters"]["endpoint"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result of the connection test. Check `status`, because a failed test also comes with HTTP status 200. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EndpointTestResult"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    deleteEndpoint: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the source or target endpoint on the server. */
                endpoint: components["parameters"]["endpoint"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    reconfigureEndpointNoWait: {
        parameters: {
            query: {
                /** @description Selects the standby endpoint whose settings are copied. For `Shop Oracle__Secondary`, give `Secondary`. */
                configuration: string;
                /** @description Whether the server stops and resumes the tasks that use the endpoint. If false, restart the tasks yourself. */
                recycle?: boolean;
            };
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the source or target endpoint on the server. */
                endpoint: components["parameters"]["endpoint"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    deleteOldChangeData: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        /** @description The time or age that decides which stored changes are deleted. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["ChangeDataCutoff"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    setChangeDataRetentionBarrier: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        /** @description The name of the application, and the time up to which it has read the stored changes. */
        requestBody: {
            content: {
                "application/json": components["schemas"]["RetentionBarrier"];
            };
        };
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getChangeDataRetentionBarrier: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The earliest retention barrier of the task. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RetentionBarrier"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getServerAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Acl"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    putServerAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Acl"];
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    deleteServerAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getTasksCollectionAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Acl"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    putTasksCollectionAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Acl"];
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    deleteTasksCollectionAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getTaskAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Acl"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    putTaskAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Acl"];
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    deleteTaskAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getEndpointsCollectionAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Acl"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    putEndpointsCollectionAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Acl"];
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    deleteEndpointsCollectionAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    getEndpointAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the source or target endpoint on the server. */
                endpoint: components["parameters"]["endpoint"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Acl"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    putEndpointAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the source or target endpoint on the server. */
                endpoint: components["parameters"]["endpoint"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Acl"];
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    deleteEndpointAcl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The name of the server in Enterprise Manager. It can differ from the server's host name. */
                server: components["parameters"]["server"];
                /** @description The name of the source or target endpoint on the server. */
                endpoint: components["parameters"]["endpoint"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
    exportAuditTrail: {
        parameters: {
            query: {
                /** @description The start of the period, as UTC with `Z` or as 18-digit .NET ticks. Keep ticks as text, because a floating-point number would round them. */
                start_timestamp: string;
                /** @description The end of the period, as UTC with `Z` or as 18-digit .NET ticks. */
                end_timestamp?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The audit records of the period, as a JSON file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuditTrailFile"];
                };
            };
            500: components["responses"]["Refused"];
            "4XX": components["responses"]["Denied"];
        };
    };
}
