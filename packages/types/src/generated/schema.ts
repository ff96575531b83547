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
         * @description Trades Basic credentials for a session id. Servers also take POST. Accounts live in Active Directory, so repeating a rejected password can lock one.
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
         * @description Ends the session now, rather than five minutes after its last request.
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
         * @description Lists every server, reachable or not. `state` says which.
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
         * @description Gives a server's state, licence, task counts and load.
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
         * @description Gives the settings in the form that `putServer` takes. The password comes as a placeholder that is valid in this session alone.
         */
        get: operations["getServer"];
        /**
         * Add a server or replace its connection settings
         * @description Replaces all settings, so read them with `getServer` first, in the same session. Adding a server needs Admin on All Servers.
         */
        put: operations["putServer"];
        post?: never;
        /**
         * Remove a server from the manager
         * @description The manager forgets the server, its messages, and the roles set on it, its tasks and its endpoints. This works in any state of the server.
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
         * @description Gives the server's tasks, endpoints and settings as one definition. Needs Replicate 5.2 or later.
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
         * @description Merges tasks, endpoints and settings into the server. What the definition does not name stays, so an import never removes anything. Importing is the only way to create an endpoint. Needs Replicate 5.2 or later.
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
         * @description Gives the name, state and tags of every task in one reply.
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
         * @description Gives a task's state, load progress, counters and latency. Replicate and Compose tasks answer with different fields.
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
         * @description Starts a stopped task and waits for a steady state. `RELOAD_TARGET` replaces the target's data. For a while afterwards the details can still show the previous run as stopped and completed.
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
         * @description Asks a task to stop. It can run on for minutes, after a 200 as well as after `AEM_STOP_TASK_TIMEOUT`, so watch its state.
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
         * @description Deletes a stopped task. Its endpoints stay.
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
         * @description Gives a task's settings, table selection and transformations as a definition. Needs Replicate 5.2 or later.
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
         * @description Creates a task or replaces a stopped one, with any endpoints in the definition; those need Designer on All Endpoints too. The result may show only seconds after the reply. Needs Replicate 5.2 or later.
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
         * @description Lists tables by name and state. What comes back when no `include` flag is set is undocumented, so set the ones that you mean.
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
         * Get the figures of a task's tables
         * @description Gives load progress and change counts for each table. The filters work as for `getTableList`.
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
         * @description Loads one table again, replacing its data on the target. The reply does not wait for the load.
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
         * @description Lets a suspended table take changes again. One that was suspended during its load needs `reloadTable` instead. The action is spelt with a capital R.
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
         * @description Gives the names and patterns that decide which tables the task copies.
         */
        get: operations["getTaskTableSelection"];
        /**
         * Replace a task's table selection
         * @description Replaces all three lists, so a table that the body leaves out is no longer copied.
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
         * @description Gives the name, role and kind of each endpoint. Their settings come only with an export.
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
         * @description Changes single settings, such as a password. Running tasks use the old ones until they restart.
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
         * @description Has the server connect to the database and check its permissions and change capture set-up.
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
         * @description Deletes an endpoint that no task uses. The method is POST.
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
         * @description Overwrites an Oracle source endpoint with the settings of the endpoint named `<endpoint>__<configuration>`. Define one such endpoint for the primary database and one for the secondary, each with the internal parameter `supportResetLog`. The reply does not wait for the tasks.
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
         * @description Records how far one consumer has read. Setting a barrier starts the periodic deletion of changes older than the earliest one.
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
         * @description Gives the barrier of the consumer that is furthest behind.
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
         * @description Gives the roles set on the server itself. When all are inherited, the call is refused with `AEM_SERVER_HAS_NO_ACL`.
         */
        get: operations["getServerAcl"];
        /**
         * Replace a server's ACL
         * @description Replaces the roles set on the server, so read them with `getServerAcl` first. The levels above do not change.
         */
        put: operations["putServerAcl"];
        post?: never;
        /**
         * Remove a server's ACL
         * @description Removes the roles set on the server, which then inherits all of them.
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
         * @description Gives the roles set on a server's All Tasks, and is refused when all are inherited. It may hold a further role, `none`.
         */
        get: operations["getTasksCollectionAcl"];
        /**
         * Replace the ACL of a server's All Tasks
         * @description Replaces the ACL of a server's All Tasks, under the rules of a server's ACL. It may hold a further role, `none`; send that back as you read it.
         */
        put: operations["putTasksCollectionAcl"];
        post?: never;
        /**
         * Remove the ACL of a server's All Tasks
         * @description Removes the roles set on a server's All Tasks, which then inherits all of them.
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
         * @description Gives the roles set on a task, and is refused when all are inherited.
         */
        get: operations["getTaskAcl"];
        /**
         * Replace the ACL of a task
         * @description Replaces the ACL of a task, under the rules of a server's ACL.
         */
        put: operations["putTaskAcl"];
        post?: never;
        /**
         * Remove the ACL of a task
         * @description Removes the roles set on a task, which then inherits all of them.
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
         * @description Gives the roles set on a server's All Endpoints, and is refused when all are inherited. It may hold a further role, `none`.
         */
        get: operations["getEndpointsCollectionAcl"];
        /**
         * Replace the ACL of a server's All Endpoints
         * @description Replaces the ACL of a server's All Endpoints, under the rules of a server's ACL. It may hold a further role, `none`; send that back as you read it.
         */
        put: operations["putEndpointsCollectionAcl"];
        post?: never;
        /**
         * Remove the ACL of a server's All Endpoints
         * @description Removes the roles set on a server's All Endpoints, which then inherits all of them.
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
         * @description Gives the roles set on an endpoint, and is refused when all are inherited.
         */
        get: operations["getEndpointAcl"];
        /**
         * Replace the ACL of an endpoint
         * @description Replaces the ACL of an endpoint, under the rules of a server's ACL.
         */
        put: operations["putEndpointAcl"];
        post?: never;
        /**
         * Remove the ACL of an endpoint
         * @description Removes the roles set on an endpoint, which then inherits all of them.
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
         * @description Gives the record of who did what in a span of time. A missing permission is answered with 401.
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
        /** @description Why a call was refused. Releases add codes, so this is no closed list. */
        ErrorCode: "UNAUTHORIZED_REQUEST" | "INVALID_SESSION_ID" | "DESERIALIZE_TO_TYPE" | "AEM_MISSING_FIELD" | "AEM_SERVER_NOT_FOUND" | "AEM_SERVER_NOT_MONITORED" | "AEM_SERVER_NOT_CONNECTED" | "AEM_SERVER_LICENSE_EXPIRED" | "AEM_SERVER_INVALID_LICENSE" | "LICENSE_NOT_FOUND" | "LICENSE_NOT_FOUND_CONTACT_ADMIN" | "LICENSE_EVALUATION_EXPIRED" | "LICENSE_TERM_EXPIRED" | "LICENSE_INVALID_SIGNATURE" | "LICENSE_HOST_MISMATCH" | "AEM_METHOD_NOT_SUPPORTED_VERSION" | "AEM_GET_SERVER_INNER_ERR" | "AEM_PUT_SERVER_INNER_ERR" | "AEM_DELETE_SERVER_INNER_ERR" | "AEM_INVALID_SERVER_TYPE" | "AEM_NAME_URL_MISMATCH" | "AEM_EMPTY_HOST" | "AEM_EMPTY_PORT" | "AEM_EMPTY_USERNAME" | "AEM_EMPTY_PASSWORD" | "AEM_INVALID_PORT" | "AEM_INVALID_USERNAME" | "AEM_INVALID_DESC" | "AEM_INVALID_HOST" | "AEM_INVALID_NAME" | "AEM_HOST_PORT_ALREADY_EXIST" | "AEM_PUT_SRV_LIC_INNER_ERR" | "AEM_SRV_LIC_INVALID_FORMAT" | "AEM_EXPORT_NO_PERMISSION_ON_TASK" | "AEM_EXPORT_NO_PERMISSION_ON_ENDPOINT" | "AEM_IMPORT_NO_PERMISSION_ON_TASK" | "AEM_IMPORT_NO_PERMISSION_ON_ENDPOINT" | "AEM_IMPORT_CONTENT_EMPTY" | "AEM_IMPORT_INVALID_CONTENT" | "AEM_TASK_NOT_FOUND" | "AEM_TASK_ALREADY_RUNNING" | "AEM_TASK_IN_RECOVERY" | "AEM_WRONG_OPTION_FOR_CDCPOSITION" | "AEM_CDC_POSITION_ERR_FORMAT" | "AEM_RUN_TASK_TIMEOUT" | "AEM_RUN_TASK_INNER_ERR" | "AEM_RUN_TASK_NO_SRC_NO_TRG" | "AEM_RUN_TASK_NO_SRC" | "AEM_RUN_TASK_TRG" | "AEM_RUN_TASK_NOT_FL_NOR_CDC" | "AEM_RUN_BIDI_TASK_NO_FL_NOR_CDC" | "AEM_TASK_ALREADY_STOPPED" | "AEM_STOP_TASK_TIMEOUT" | "AEM_STOP_TASK_INNER_ERR" | "AEM_TASK_NOT_STOPPED" | "AEM_DELETE_TASK_ERR" | "AEM_DELETE_TASK_INNER_ERR" | "AEM_EXPORT_TASK_NO_PERMISSION_ON_ENDPOINT" | "AEM_TASK_NOT_IMPORTABLE" | "AEM_IMPORT_TASK_NO_PERMISSION_ON_ENDPOINT" | "AEM_IMPORT_TASK_CONTAIN_ALIEN_ITEMS" | "AEM_IMPORT_TASK_NAME_DIFFER" | "AEM_IMPORT_TASK_CONTAINS_MULTIPLE_TASKS" | "AEM_IMPORT_TASK_CONTENT_EMPTY" | "AEM_IMPORT_TASK_ENDPOINT_DIFFER" | "AEM_IMPORT_TASK_NO_ENDPOINT_IN_SERVER" | "AEM_TABLE_LIST_INNER_ERR" | "AEM_TABLE_STATUSES_INNER_ERR" | "AEM_INVALID_TASK_NOT_FL" | "AEM_INVALID_TASK_NT_NTSUPPEP" | "AEM_RELOAD_TABLE_ERR" | "AEM_UNSUSPEND_TABLE_ERR" | "AEM_ENDPOINT_NOT_FOUND" | "AEM_ENDPOINT_LIST_INNER_ERR" | "AEM_ENDPOINT_IS_IN_USE" | "AEM_DELETE_ENDPOINT_INNER_ERR" | "AEM_RECONFIGURE_ENDPOINT_INNER_ERR" | "AEM_TEST_ENDPOINT_CONNECTION_TIMEOUT" | "AEM_PATCH_ENDPOINT_INNER_ERR" | "AEM_INVALID_TIMESTAMP_FORMAT" | "AEM_INVALID_TIMESTAMP_OR_OFFSET_FORMAT" | "AEM_DELETE_OLD_CHANGE_DATA_INNER_ERR" | "AEM_GET_CHANGE_DATA_RETENTION_BARRIER_INNER_ERR" | "AEM_EXPORT_INNER_ERR" | "AEM_SERVER_HAS_NO_ACL" | "AEM_TASK_HAS_NO_ACL" | "AEM_ENDPOINT_HAS_NO_ACL" | "AEM_GET_SERVER_ACL_INNER_ERR" | "AEM_PUT_SERVER_ACL_INNER_ERR" | "AEM_DELETE_SERVER_ACL_INNER_ERR" | "AEM_DELETE_TASK_ACL_INNER_ERR" | "AEM_DELETE_ENDPOINT_ACL_INNER_ERR" | "AEM_NO_DOMAIN_IN_USER" | "AEM_NO_DOMAIN_IN_GROUP" | "AEM_NO_ADMIN_ON_SERVER" | "AEM_USER_ASSIGNED_TO_MULTIPLE_ROLES" | "AEM_GROUP_ASSIGNED_TO_MULTIPLE_ROLES" | "AEM_USER_GROUP_MULTIPLE_ASSIGNED" | (string & {});
        /** @description The body of a refusal. */
        ErrorReply: {
            error_code: components["schemas"]["ErrorCode"];
            /** @description The reason in words. The wording varies by release. */
            error_message: string;
        };
        /**
         * @description The product on the server. Sent from 2021. `COMPOSE_FDL` is Compose for data lakes, `COMPOSE_FDW` for data warehouses.
         * @enum {string}
         */
        ServerType: "REPLICATE" | "COMPOSE" | "COMPOSE_FDL" | "COMPOSE_FDW" | (string & {});
        /**
         * @description Whether the manager follows the server.
         * @enum {string}
         */
        ServerState: "MONITORED" | "NOT_MONITORED" | "ERROR" | (string & {});
        /** @description What the server list and the server details share. */
        ServerStatus: {
            /** @description The server's name in the manager. */
            name: string;
            type?: components["schemas"]["ServerType"];
            /** @description Free text. */
            description?: string | null;
            state: components["schemas"]["ServerState"];
            /** @description Why the server is not monitored. */
            message?: string | null;
            /** @description The product's release, in four parts. */
            version?: string | null;
            /** @description When the manager last read the server. UTC without a `Z`. */
            last_connection?: string | null;
        };
        /**
         * @description The server's operating system.
         * @enum {string}
         */
        ServerPlatform: "UNKNOWN" | "WINDOWS" | "LINUX" | (string & {});
        /** @description What the rows of both products share. */
        ServerInfoBase: components["schemas"]["ServerStatus"] & {
            /** @description The server's host name or IP address. */
            host: string;
            /** @description The server's port, as text. */
            port: string;
            platform?: components["schemas"]["ServerPlatform"];
        };
        /** @description A Replicate server in the list. */
        ReplicateServerInfo: {
            /**
             * @description The product.
             * @enum {string}
             */
            $type: "ReplicateServerInfo";
        } & components["schemas"]["ServerInfoBase"];
        /** @description A Compose server in the list. */
        ComposeServerInfo: {
            /**
             * @description The product.
             * @enum {string}
             */
            $type: "ComposeServerInfo";
        } & components["schemas"]["ServerInfoBase"];
        /** @description A row of the server list. `$type` tells the products apart. */
        ServerInfo: components["schemas"]["ReplicateServerInfo"] | components["schemas"]["ComposeServerInfo"];
        /** @description The servers that the account may see. */
        ServerList: {
            /** @description One row for each server. */
            serverList: components["schemas"]["ServerInfo"][];
        };
        /** @description How the manager reaches the server. */
        ServerConfiguration: {
            /** @description The host name or IP address. */
            host: string;
            platform?: components["schemas"]["ServerPlatform"];
            /** @description The port, as text. */
            port: string;
            /** @description The manager's account on the server. The connection settings call it `username`. */
            user_name?: string;
        };
        /**
         * @description Whether the server's licence holds, and if not, why.
         * @enum {string}
         */
        LicenseState: "VALID_LICENSE" | "INVALID_LICENSE_CHECKSUM" | "EXPIRED_LICENSE" | "NO_LICENSE" | "MACHINE_NOT_LICENSED" | "INVALID_LICENSE" | (string & {});
        /** @description The server's own licence. */
        ServerLicense: {
            /** @description The day of issue. */
            issue_date?: string | null;
            state: components["schemas"]["LicenseState"];
            /** @description The day on which it runs out. */
            expiration?: string | null;
            /**
             * Format: int32
             * @description Days until then.
             */
            days_to_expiration?: number;
        };
        /** @description The server's tasks, counted by state. */
        TaskSummary: {
            /**
             * Format: int32
             * @description All tasks.
             */
            total: number;
            /**
             * Format: int32
             * @description Tasks that run.
             */
            running: number;
            /**
             * Format: int32
             * @description Tasks that are stopped.
             */
            stopped: number;
            /**
             * Format: int32
             * @description Tasks that are retrying after an error.
             */
            recovering: number;
            /**
             * Format: int32
             * @description Tasks that a fatal error ended.
             */
            error: number;
        };
        /** @description The server's load. All four are -1 for Compose. The CPU figures are -1 before Replicate 6.2; disk and memory are -1 while the server is in error or not monitored. */
        ResourceUtilization: {
            /**
             * Format: int64
             * @description Megabytes on disk for all tasks.
             */
            disk_usage_mb?: number;
            /**
             * Format: int64
             * @description Megabytes of memory for the tasks that run.
             */
            memory_mb?: number;
            /**
             * Format: int32
             * @description Percent of CPU for Replicate and its tasks.
             */
            attunity_cpu_percentage?: number;
            /**
             * Format: int32
             * @description Percent of CPU for the whole machine.
             */
            machine_cpu_percentage?: number;
        };
        /** @description What the details of both products share. */
        ServerDetailsBase: components["schemas"]["ServerStatus"] & {
            configuration: components["schemas"]["ServerConfiguration"];
            license: components["schemas"]["ServerLicense"];
            task_summary: components["schemas"]["TaskSummary"];
            resource_utilization: components["schemas"]["ResourceUtilization"];
        };
        /** @description The details of a Replicate server. */
        ReplicateServerDetails: {
            /**
             * @description The product.
             * @enum {string}
             */
            $type: "ReplicateServerDetails";
        } & components["schemas"]["ServerDetailsBase"];
        /** @description The details of a Compose server. */
        ComposeServerDetails: {
            /**
             * @description The product.
             * @enum {string}
             */
            $type: "ComposeServerDetails";
        } & components["schemas"]["ServerDetailsBase"];
        /** @description A server's state, licence and load. `$type` tells the products apart. */
        ServerDetails: components["schemas"]["ReplicateServerDetails"] | components["schemas"]["ComposeServerDetails"];
        /** @description The wrapper around a server's details. */
        ServerDetailsReply: {
            server_details: components["schemas"]["ServerDetails"];
        };
        /** @description What the connection settings of both products share. */
        ServerBase: {
            /** @description The name in the path. Up to 64 ASCII letters, digits, spaces, dots, dashes and underscores. */
            name: string;
            type?: components["schemas"]["ServerType"];
            /** @description Free text of up to 250 characters. */
            description?: string | null;
            /** @description A host name or IP address, under the same limits as `name`. No two servers share a host and port. */
            host: string;
            /** @description The port, as text: usually 443 through Replicate's UI server, or 3552 direct. */
            port: string;
            /** @description An administrator of the server. Up to 104 characters, and none of `/ [ ] : ; | = + * ? < > "`. */
            username: string;
            /**
             * Format: password
             * @description A reply holds a placeholder, `{S:...}`. Sending it back keeps the password, but only in the session that read it.
             */
            password: string;
            /** @description Whether the manager checks the server's certificate. Set it to true. Replicate's own certificate on port 3552 passes; any other must be trusted by the manager's machine. */
            verify_server_certificate?: boolean;
            /**
             * @description Whether the manager reads the server's tasks and messages.
             * @default true
             */
            monitored?: boolean;
        };
        /** @description The connection settings of a Replicate server. */
        ReplicateServer: {
            /**
             * @description The product.
             * @enum {string}
             */
            $type: "AemReplicateServer";
        } & components["schemas"]["ServerBase"];
        /** @description The connection settings of a Compose server. */
        ComposeServer: {
            /**
             * @description The product.
             * @enum {string}
             */
            $type: "AemComposeServer";
        } & components["schemas"]["ServerBase"];
        /** @description The settings with which the manager connects to a server. `$type` must be the first key of a request. */
        Server: components["schemas"]["ReplicateServer"] | components["schemas"]["ComposeServer"];
        /** @description A Replicate licence as the vendor issued it, in text or JSON. */
        LicenseFile: string;
        /** @description Tasks, endpoints and server settings in Replicate's own format. Treat it as a file: integers reach 13 digits, `$type` must stay first in its object, and older releases start it with a `//` comment line. Secrets in it are encrypted for the server that exported it. */
        DefinitionFile: {
            /** @description A label, which for one task is its name and the time of export. */
            name?: string;
            /** @description `tasks`, `databases` (the endpoints) and server settings. Defaults are left out. */
            "cmd.replication_definition": {
                [key: string]: unknown;
            };
            /** @description The release that wrote the file. Without it the server applies older defaults. */
            _version?: {
                [key: string]: unknown;
            };
            /** @description The host and time of export. */
            description?: string;
        } & {
            [key: string]: unknown;
        };
        /**
         * @description A task's state as last reported, which can be 30 seconds old.
         * @enum {string}
         */
        TaskState: "STOPPED" | "RUNNING" | "ERROR" | "RECOVERY" | "STARTING" | "STOPPING" | "PAUSED" | "NOT_EXIST" | (string & {});
        /** @description What the task list and the task details share. */
        TaskStatus: {
            /** @description The task's name. */
            name: string;
            state: components["schemas"]["TaskState"];
            /** @description The error that stopped the task. Without one it is empty, or the word `NONE`. */
            message?: string | null;
            /** @description The tags given to the task in the console. */
            assigned_tags?: string[];
        };
        /**
         * @description Why a task stopped. Always `NONE` for Compose.
         * @enum {string}
         */
        StopReason: "NONE" | "NORMAL" | "RECOVERABLE_ERROR" | "FATAL_ERROR" | "FULL_LOAD_ONLY_FINISHED" | "STOPPED_AFTER_FULL_LOAD" | "STOPPED_AFTER_CACHED_EVENTS" | "EXPRESS_LICENSE_LIMITS_REACHED" | "STOPPED_AFTER_DDL_APPLY" | "STOPPED_LOW_MEMORY" | "STOPPED_LOW_DISK_SPACE" | (string & {});
        /** @description A row of the task list. */
        TaskInfo: components["schemas"]["TaskStatus"] & {
            stop_reason?: components["schemas"]["StopReason"];
        };
        /** @description A server's tasks. */
        TaskList: {
            /** @description One row for each task. */
            taskList: components["schemas"]["TaskInfo"][];
        };
        /** @description One end of a task. */
        TaskEndpoint: {
            /** @description The endpoint's name. */
            name?: string | null;
            /** @description The kind of database, as the console spells it. */
            type?: string | null;
        };
        /** @description What a task does. Compose sends the first two only. */
        TaskOptions: {
            /** @description It creates the target's tables and copies the source's rows. */
            full_load_enabled: boolean;
            /** @description It keeps the target in step with the source. */
            apply_changes_enabled: boolean;
            /** @description It writes changes to change tables. Never true together with `audit_changes_enabled`. */
            store_changes_enabled?: boolean;
            /** @description It writes changes to one audit table. */
            audit_changes_enabled?: boolean;
        };
        /** @description What the details of both products share. */
        TaskDetailsBase: components["schemas"]["TaskStatus"] & {
            /** @description Free text; empty when there is none. */
            description?: string | null;
            source_endpoint: components["schemas"]["TaskEndpoint"];
            target_endpoint: components["schemas"]["TaskEndpoint"];
            options: components["schemas"]["TaskOptions"];
        };
        /** @description The progress of a Replicate load. */
        FullLoadCounters: {
            /**
             * Format: int64
             * @description Tables loaded.
             */
            tables_completed_count: number;
            /**
             * Format: int64
             * @description Tables being loaded.
             */
            tables_loading_count: number;
            /**
             * Format: int64
             * @description Tables that wait.
             */
            tables_queued_count: number;
            /**
             * Format: int64
             * @description Tables that failed.
             */
            tables_with_error_count: number;
            /**
             * Format: int64
             * @description Rows loaded.
             */
            records_completed_count?: number;
            /**
             * Format: int64
             * @description An estimate of rows. The vendor's text says those that remain, while its example shows the total.
             */
            estimated_records_for_all_tables_count?: number;
        };
        /** @description The present speed of the load. Members are bare numbers, unlike those of `cdc_throughput`. */
        FullLoadThroughput: {
            /**
             * Format: int32
             * @description Rows read each second.
             */
            source_throughput_records_count?: number;
            /**
             * Format: int32
             * @description Kilobytes read each second.
             */
            source_throughput_volume?: number;
            /**
             * Format: int32
             * @description Rows written each second.
             */
            target_throughput_records_count?: number;
            /**
             * Format: int32
             * @description Kilobytes written each second.
             */
            target_throughput_volume?: number;
        };
        /** @description Changes applied to all tables. */
        CdcEventCounters: {
            /**
             * Format: int64
             * @description Rows inserted.
             */
            applied_insert_count?: number;
            /**
             * Format: int64
             * @description Rows updated.
             */
            applied_update_count?: number;
            /**
             * Format: int64
             * @description Rows deleted.
             */
            applied_delete_count?: number;
            /**
             * Format: int64
             * @description Schema changes.
             */
            applied_ddl_count?: number;
        };
        /** @description An amount for each second. */
        Rate: {
            /**
             * Format: int32
             * @description The latest sample.
             */
            current?: number;
        };
        /** @description The speed of the present or last change processing. Counts are rows a second, volumes kilobytes a second. */
        CdcThroughput: {
            source_throughput_records_count?: components["schemas"]["Rate"];
            source_throughput_volume?: components["schemas"]["Rate"];
            target_throughput_records_count?: components["schemas"]["Rate"];
            target_throughput_volume?: components["schemas"]["Rate"];
        };
        /** @description Transactions on their way to the target. Three members are spelt `comitted` on the wire. */
        CdcTransactionsCounters: {
            /**
             * Format: int64
             * @description Change records that the source committed.
             */
            commit_change_records_count?: number;
            /**
             * Format: int64
             * @description Transactions that the source rolled back.
             */
            rollback_transaction_count?: number;
            /**
             * Format: int64
             * @description Change records in those.
             */
            rollback_change_records_count?: number;
            /**
             * Format: int64
             * @description Megabytes in those.
             */
            rollback_change_volume_mb?: number;
            /**
             * Format: int64
             * @description Transactions being applied.
             */
            applied_transactions_in_progress_count?: number;
            /**
             * Format: int64
             * @description Records in those.
             */
            applied_records_in_progress_count?: number;
            /**
             * Format: int64
             * @description Transactions committed on the target.
             */
            applied_comitted_transaction_count?: number;
            /**
             * Format: int64
             * @description Records in those.
             */
            applied_records_comitted_count?: number;
            /**
             * Format: int64
             * @description Megabytes in those.
             */
            applied_volume_comitted_mb?: number;
            /**
             * Format: int64
             * @description Changes in memory that await the source's commit.
             */
            incoming_accumulated_changes_in_memory_count?: number;
            /**
             * Format: int64
             * @description Changes on disk that await the source's commit.
             */
            incoming_accumulated_changes_on_disk_count?: number;
            /**
             * Format: int64
             * @description Changes in memory that await the target's commit.
             */
            incoming_applying_changes_in_memory_count?: number;
            /**
             * Format: int64
             * @description Changes on disk that await the target's commit.
             */
            incoming_applying_changes_on_disk_count?: number;
        };
        /** @description How far the task is behind, as text in the form `HH:MM:SS`. Past a day it is `49:00:00` or `2.01:00:00`. It may be empty. */
        CdcLatency: {
            /** @description From a change on the source to its capture. */
            source_latency?: string | null;
            /** @description From a change on the source to its commit on the target. */
            total_latency?: string | null;
        };
        /**
         * @description One-way, two-way, or staging a source's log for other tasks. Sources disagree on this field's name and values.
         * @enum {string}
         */
        ReplicateProfile: "UNIDIRECTIONAL" | "BIDIRECTIONAL" | "LOGSTREAM" | (string & {});
        /** @description The details of a Replicate task. Just after a run they can still describe the run before. */
        ReplicateTaskDetails: components["schemas"]["TaskDetailsBase"] & {
            /**
             * @description The product. May be absent.
             * @enum {string}
             */
            $type?: "AemTaskInfoDetailed" | "AemReplicateTaskInfoDetailed";
            /** @description Whether the load has ended. Tables may have failed all the same. */
            full_load_completed: boolean;
            /** @description When the load began. UTC without a `Z`. */
            full_load_start?: string | null;
            /** @description When the load ended. UTC without a `Z`. */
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
             * @description Megabytes of memory, sampled every 10 seconds; 0 while stopped.
             */
            memory_mb?: number;
            /**
             * Format: int32
             * @description Percent of CPU; -1 before Replicate 6.2.
             */
            cpu_percentage?: number;
            /**
             * Format: int64
             * @description Megabytes on disk, sampled every minute.
             */
            disk_usage_mb?: number;
            /**
             * Format: int64
             * @description Data errors in all tables since the count was last reset in the console.
             */
            data_error_count?: number;
            /** @description The staging task whose log stream this task writes or reads; otherwise empty. */
            log_stream_staging?: string | null;
        };
        /** @description The progress of a Compose load. */
        LoadingCounters: {
            /**
             * Format: int64
             * @description All tables.
             */
            tables_total_count?: number;
            /**
             * Format: int64
             * @description All commands of the run.
             */
            commands_total_count?: number;
            /**
             * Format: int64
             * @description Commands that have ended.
             */
            commands_completed_count?: number;
            /**
             * Format: int64
             * @description Tables loaded.
             */
            tables_completed_count: number;
            /**
             * Format: int64
             * @description Tables being loaded.
             */
            tables_loading_count: number;
            /**
             * Format: int64
             * @description Tables that wait.
             */
            tables_queued_count: number;
            /**
             * Format: int64
             * @description Tables that failed.
             */
            tables_with_error_count: number;
        };
        /** @description The details of a Compose task. Its source is the landing database and its target the storage database. */
        ComposeTaskDetails: components["schemas"]["TaskDetailsBase"] & {
            /**
             * @description The kind of Compose task. May be absent.
             * @enum {string}
             */
            $type?: "AemComposeTaskInfoDetailed" | "AemComposeDWTaskInfoDetailed" | "AemComposeDLTaskInfoDetailed" | "AemComposeDMTaskInfoDetailed";
            /** @description The Compose project that holds the task. */
            project: string;
            /** @description Whether the load has ended. */
            loading_completed: boolean;
            /** @description When the load began. UTC without a `Z`. */
            loading_start?: string | null;
            /** @description When the load ended. UTC without a `Z`. */
            loading_end?: string | null;
            loading_counters: components["schemas"]["LoadingCounters"];
        };
        /** @description A task's state and figures. `$type` may be absent, so tell the products apart by `project`, which only Compose sends. Servers before 6.4.0.515 wrap the object in `task`. */
        TaskDetails: components["schemas"]["ReplicateTaskDetails"] | components["schemas"]["ComposeTaskDetails"];
        /**
         * @description Where a run begins.
         * @enum {string}
         */
        RunOption: "RESUME_PROCESSING" | "RELOAD_TARGET" | "RESUME_PROCESSING_FROM_TIMESTAMP" | "RESUME_PROCESSING_FROM_POSITION" | "RECOVER_USING_LOCALLY_STORED_CHECKPOINT" | "RECOVER_USING_CHECKPOINT_STORED_ON_TARGET" | "METADATA_ONLY_RECREATE_ALL_TABLES" | "METADATA_ONLY_CREATE_MISSING_TABLES" | "NONE";
        /** @description The starting point, for the run options that take one. */
        RunPosition: {
            /** @description A UTC time to the second with no zone suffix, a log position, or a checkpoint. */
            cdcposition?: string | null;
        };
        /** @description The result of a run or a stop. */
        TaskActionResult: {
            state: components["schemas"]["TaskState"];
            /** @description What went wrong when `state` is `ERROR`; otherwise empty. */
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
         * @description Where a table stands.
         * @enum {string}
         */
        TableState: "TABLE_QUEUED" | "TABLE_LOADING" | "TABLE_COMPLETED" | "TABLE_CHANGE_PROCESSING" | "TABLE_ERROR" | (string & {});
        /** @description A table and its state. */
        TableInfo: {
            /** @description The schema on the source. */
            schema: string;
            /** @description The name on the source. */
            table: string;
            state: components["schemas"]["TableState"];
        };
        /** @description The tables that pass the filters. */
        TableList: {
            /** @description One row for each table. The key is all lower case, unlike the other lists'. */
            tablelist: components["schemas"]["TableInfo"][];
        };
        /** @description A table's load. Times are UTC without a `Z`. */
        TableFullLoadInfo: {
            /** @description When it began. */
            start_time?: string | null;
            /** @description When it ended. */
            end_time?: string | null;
            /**
             * Format: int64
             * @description Rows expected. Of meaning only while queued or loading.
             */
            estimated_row_count?: number;
            /** @description The expected end. Of meaning only while queued or loading. */
            estimated_end_time?: string | null;
            /**
             * Format: int64
             * @description Rows sent, counted after the source's filters and before the target's.
             */
            transferred_row_count?: number;
            /**
             * Format: int64
             * @description The size of those rows. Despite the name, the vendor's text and example point to bytes.
             */
            transferred_volume_mb?: number;
        };
        /** @description The changes made to a table on the target. */
        TableCdcInfo: {
            /**
             * Format: int64
             * @description Rows inserted.
             */
            insert_count?: number;
            /**
             * Format: int64
             * @description Rows updated.
             */
            update_count?: number;
            /**
             * Format: int64
             * @description Rows deleted.
             */
            delete_count?: number;
            /**
             * Format: int64
             * @description Schema changes.
             */
            ddl_count?: number;
            /** @description The latest change. UTC without a `Z`. */
            last_update_time?: string | null;
            /**
             * Format: int64
             * @description Inserts held back during the load.
             */
            cached_insert_count?: number;
            /**
             * Format: int64
             * @description Updates held back during the load.
             */
            cached_update_count?: number;
            /**
             * Format: int64
             * @description Deletes held back during the load.
             */
            cached_delete_count?: number;
        };
        /** @description A table's state and figures. */
        TableDetails: {
            /** @description The schema on the source. */
            schema_on_source: string;
            /** @description The name on the source. */
            table_on_source: string;
            /** @description The schema on the target; empty when unknown. */
            schema_on_target?: string;
            /** @description The name on the target; empty when unknown. */
            table_on_target?: string;
            state: components["schemas"]["TableState"];
            /**
             * Format: int64
             * @description Data errors met in this table.
             */
            data_errors_count?: number;
            table_full_load_info?: components["schemas"]["TableFullLoadInfo"];
            table_cdc_info?: components["schemas"]["TableCdcInfo"];
        };
        /** @description The figures of the tables that pass the filters. */
        TableStatuses: {
            /** @description One entry for each table. */
            table_details: components["schemas"]["TableDetails"][];
        };
        /**
         * @description A load priority by name.
         * @enum {string}
         */
        LoadOrder: "LOWEST" | "LOW" | "NORMAL" | "HIGH" | "HIGHEST";
        /**
         * @description Whether the source object is a table or a view.
         * @enum {string}
         */
        TableType: "TABLE" | "VIEW" | (string & {});
        /** @description A table, or a pattern in which `%` stands for any text. */
        SelectedTable: {
            /** @description The schema. */
            owner: string;
            /** @description The table. */
            name: string;
            /** @description The table's priority in a load, as a number; 0 asks for no order. A request may use a name instead. */
            load_order?: number | components["schemas"]["LoadOrder"];
            table_type?: components["schemas"]["TableType"];
        };
        /** @description Which tables a task copies. */
        TableSelection: {
            /** @description Patterns of tables to copy. */
            included_pattern?: components["schemas"]["SelectedTable"][];
            /** @description Patterns of tables to leave out. */
            excluded_pattern?: components["schemas"]["SelectedTable"][];
            /** @description Tables to copy, by name. */
            explicit_included_tables?: components["schemas"]["SelectedTable"][];
        };
        /**
         * @description Which end of a task an endpoint can be.
         * @enum {string}
         */
        EndpointRole: "SOURCE" | "TARGET" | "BOTH" | "ALL" | (string & {});
        /** @description A source or target database. */
        EndpointInfo: {
            /** @description The endpoint's name. */
            name: string;
            /** @description Free text. */
            description?: string | null;
            role: components["schemas"]["EndpointRole"];
            /** @description The kind of database, as the console spells it. */
            type: string;
            /** @description Whether the server's licence covers this kind. */
            is_licensed?: boolean;
        };
        /** @description A server's endpoints. */
        EndpointList: {
            /** @description One row for each endpoint. */
            endpointList: components["schemas"]["EndpointInfo"][];
        };
        /**
         * @description The kind of edit. `test` changes nothing and fails the patch unless the value matches.
         * @enum {string}
         */
        PatchOp: "add" | "replace" | "remove" | "test";
        /** @description One edit. */
        EndpointPatchStep: {
            op: components["schemas"]["PatchOp"];
            /** @description The setting, starting with `/db_settings/`. `$type` cannot change. */
            path: string;
            /** @description The new value, or for `test` the expected one. `remove` takes none. */
            value?: unknown;
        };
        /** @description Edits to an endpoint's settings, in the manner of JSON Patch. */
        EndpointPatch: components["schemas"]["EndpointPatchStep"][];
        /**
         * @description The result of a connection test.
         * @enum {string}
         */
        EndpointState: "UNKNOWN" | "CONNECTED" | "ERROR" | (string & {});
        /** @description The result of a connection test. A failed test also comes with status 200. */
        EndpointTestResult: {
            status: components["schemas"]["EndpointState"];
            /** @description The failure in short. */
            message?: string | null;
            /** @description The failure in full. */
            detailed_message?: string | null;
        };
        /** @description Which stored changes are old. */
        ChangeDataCutoff: {
            /** @description A UTC time with `Z`, or an age as an ISO 8601 duration such as `P30D`. */
            timestamp_or_offset: string;
        };
        /** @description The point up to which one consumer has read a task's stored changes. */
        RetentionBarrier: {
            /** @description The consumer's name. Required when setting a barrier. */
            application?: string | null;
            /** @description A UTC time with `Z`. Setting an empty one removes the consumer's barrier. */
            retention_point?: string | null;
        };
        /** @description An Active Directory user or group. */
        Principal: {
            /** @description Written as `DOMAIN\name`. */
            name: string;
        };
        /** @description The holders of a role, or `null` for none. */
        AclRole: {
            /** @description The accounts in the role. */
            users: components["schemas"]["Principal"][];
            /** @description The groups in the role. */
            groups: components["schemas"]["Principal"][];
        } | null;
        /** @description Who holds which role at one level. A name may stand once only. The same name in another letter case is not refused, and the stronger role wins. A role given here overrides an inherited one. Replies hold all four role keys; a request may leave some out. These roles govern Enterprise Manager alone, not Replicate's own console. */
        Acl: {
            admin_role?: components["schemas"]["AclRole"];
            designer_role?: components["schemas"]["AclRole"];
            operator_role?: components["schemas"]["AclRole"];
            viewer_role?: components["schemas"]["AclRole"];
            /**
             * @description When true, the roles of the levels above do not apply, so this ACL must name an Admin.
             * @default false
             */
            disable_inheritance?: boolean;
        };
        /** @description A JSON file whose shape is undocumented. The example is made up. */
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
        /** @description The server refused the call. `error_code` says why. */
        Refused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description Status 440, or the code `INVALID_SESSION_ID`, means that the session has ended: log in again. Any other 401 or 403 means bad credentials or a missing permission, which a new login does not mend. */
        Denied: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorReply"];
            };
        };
        /** @description Done. The body is empty, or short and of no meaning. */
        Done: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description The definition, as a file. */
        Definition: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["DefinitionFile"];
            };
        };
        /** @description The state that the task reached. Check it, since `ERROR` also comes with status 200. */
        TaskAction: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["TaskActionResult"];
            };
        };
        /** @description The ACL set at this level, without what it inherits. */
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
        /** @description The server's name in Enterprise Manager, which need not be its host name. */
        server: string;
        /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
        task: string;
        /** @description Seconds that the server waits for the result. The work goes on when they run out. Your own time limit must be longer. */
        timeout: number;
        /** @description A pattern for source schemas; all of them when absent. By release it is a substring, or takes `*` or `%` as its wildcard, so compare exact names yourself. */
        schemaPattern: string;
        /** @description A pattern for source tables, read like `schema`; all of them when absent. */
        tablePattern: string;
        /** @description Include tables that wait to be loaded. */
        includeQueued: boolean;
        /** @description Include tables that are being loaded. */
        includeLoading: boolean;
        /** @description Include tables that are loaded and take no changes. */
        includeCompleted: boolean;
        /** @description Include tables that are loaded and take changes. */
        includeChangeProcessing: boolean;
        /** @description Include tables that failed or are suspended. */
        includeError: boolean;
        /** @description The table's schema on the source. */
        schemaName: string;
        /** @description The table's name on the source. */
        tableName: string;
        /** @description The endpoint's name. */
        endpoint: string;
    };
    requestBodies: {
        /** @description An exported definition, sent byte for byte. */
        Definition: {
            content: {
                "application/json": components["schemas"]["DefinitionFile"];
            };
        };
        /** @description The whole ACL. It replaces the one that is set. */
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
                    /** @description Send this header with every later call. Keep it as secret as the password. */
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
            /** @description The servers. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The details. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The settings. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        /** @description The settings, with `$type` first. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        /** @description The licence file, sent byte for byte. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tasks. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The details. */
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
                /** @description Where the run begins. Compose tasks need one too, and ignore it. */
                option: components["schemas"]["RunOption"];
                /** @description Seconds that the server waits for the result. The work goes on when they run out. Your own time limit must be longer. */
                timeout?: components["parameters"]["timeout"];
            };
            header?: never;
            path: {
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        /** @description Only for the options that start from a time, a position or a checkpoint on the target. */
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
                /** @description Seconds that the server waits for the result. The work goes on when they run out. Your own time limit must be longer. */
                timeout?: components["parameters"]["timeout"];
            };
            header?: never;
            path: {
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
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
                /** @description Delete the task's log files too. */
                deletetasklogs?: boolean;
            };
            header?: never;
            path: {
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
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
                /** @description Include the task's endpoints, with their encrypted secrets. */
                withendpoints?: boolean;
            };
            header?: never;
            path: {
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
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
                /** @description A pattern for source schemas; all of them when absent. By release it is a substring, or takes `*` or `%` as its wildcard, so compare exact names yourself. */
                schema?: components["parameters"]["schemaPattern"];
                /** @description A pattern for source tables, read like `schema`; all of them when absent. */
                table?: components["parameters"]["tablePattern"];
                /** @description Include tables that wait to be loaded. */
                includequeued?: components["parameters"]["includeQueued"];
                /** @description Include tables that are being loaded. */
                includeloading?: components["parameters"]["includeLoading"];
                /** @description Include tables that are loaded and take no changes. */
                includecompleted?: components["parameters"]["includeCompleted"];
                /** @description Include tables that are loaded and take changes. */
                includechangeprocessing?: components["parameters"]["includeChangeProcessing"];
                /** @description Include tables that failed or are suspended. */
                includeerror?: components["parameters"]["includeError"];
            };
            header?: never;
            path: {
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tables. */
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
                /** @description A pattern for source schemas; all of them when absent. By release it is a substring, or takes `*` or `%` as its wildcard, so compare exact names yourself. */
                schema?: components["parameters"]["schemaPattern"];
                /** @description A pattern for source tables, read like `schema`; all of them when absent. */
                table?: components["parameters"]["tablePattern"];
                /** @description Include tables that wait to be loaded. */
                includequeued?: components["parameters"]["includeQueued"];
                /** @description Include tables that are being loaded. */
                includeloading?: components["parameters"]["includeLoading"];
                /** @description Include tables that are loaded and take no changes. */
                includecompleted?: components["parameters"]["includeCompleted"];
                /** @description Include tables that are loaded and take changes. */
                includechangeprocessing?: components["parameters"]["includeChangeProcessing"];
                /** @description Include tables that failed or are suspended. */
                includeerror?: components["parameters"]["includeError"];
            };
            header?: never;
            path: {
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tables with their figures. */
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
                /** @description The table's schema on the source. */
                schema: components["parameters"]["schemaName"];
                /** @description The table's name on the source. */
                table: components["parameters"]["tableName"];
            };
            header?: never;
            path: {
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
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
                /** @description The table's schema on the source. */
                schema: components["parameters"]["schemaName"];
                /** @description The table's name on the source. */
                table: components["parameters"]["tableName"];
            };
            header?: never;
            path: {
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The selection. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        /** @description The whole selection. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The endpoints. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The endpoint's name. */
                endpoint: components["parameters"]["endpoint"];
            };
            cookie?: never;
        };
        /** @description The edits, labelled as plain `application/json`. */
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
                /** @description Seconds that the server waits for the result. The work goes on when they run out. Your own time limit must be longer. */
                timeout?: components["parameters"]["timeout"];
            };
            header?: never;
            path: {
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The endpoint's name. */
                endpoint: components["parameters"]["endpoint"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result, also of a failed test. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The endpoint's name. */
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
                /** @description The part of the standby endpoint's name after the two underscores. */
                configuration: string;
                /** @description Have the server stop and resume the tasks that use the endpoint. With false, do so yourself. */
                recycle?: boolean;
            };
            header?: never;
            path: {
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The endpoint's name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        /** @description The cut-off. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        /** @description The consumer and its point. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
                task: components["parameters"]["task"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The earliest barrier. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a Compose task is `task__project`. An empty name, `.` or `..` would reach another operation. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The endpoint's name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The endpoint's name. */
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
                /** @description The server's name in Enterprise Manager, which need not be its host name. */
                server: components["parameters"]["server"];
                /** @description The endpoint's name. */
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
                /** @description The start, as UTC with `Z` or as 18-digit .NET ticks. Keep ticks as text, since a double cannot hold them. */
                start_timestamp: string;
                /** @description The end, in either of those forms. */
                end_timestamp?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The records, as a file. */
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
