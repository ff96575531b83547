// The collection's variables, and the places where the requests use them. The defaults fit the simulator's estate.

export const VARIABLES: Record<string, [value: string, description: string]> = {
  baseUrl: ["https://em.example.test/attunityenterprisemanager/api/v1", "The address of the API, up to /api/v1."],
  username: ["", "Your account, as DOMAIN\\user or user@domain. For a personal access token, give api-token."],
  password: ["", "Your password or token. Set it as a secret in an environment, and not in the collection."],
  allowChanges: ["", "The names of the changing requests that may be sent, with commas between. Each counts once."],
  server: ["prod-1", "The name of the server in Enterprise Manager."],
  task: ["billing changes", "The name of the task."],
  endpoint: ["Shop Oracle", "The name of the endpoint. The import bodies use it as the source."],
  schema: ["dbo", "The schema of the table in the source database."],
  table: ["payments", "The name of the table in the source database."],
  option: ["RESUME_PROCESSING", "How runTask starts the task. RELOAD_TARGET replaces the data on the target."],
  cdcposition: ["", "The position from which runTask starts, for the options that need one."],
  configuration: ["Secondary", "The standby that reconfigureEndpointNoWait switches to."],
  startTimestamp: ["2026-03-01T00:00:00Z", "The start of the period that exportAuditTrail returns."],
  importedTask: ["imported-task", "The task that importTask and importAll create or replace."],
  targetEndpoint: ["warehouse", "The target endpoint in the import bodies."],
  clonedTask: ["cloned-task", "The task that cloneTask creates."],
  newServer: ["new-1", "The server that putServer adds or replaces."],
  newServerPassword: ["change-me", "The password that putServer sends. Set it as a secret in an environment."],
  serverToDelete: ["new-1", "The server that deleteServer removes."],
  taskToDelete: ["cloned-task", "The task that deleteTask deletes."],
  endpointToDelete: ["Shop Oracle__Primary", "The endpoint that deleteEndpoint deletes."],
};

/** A request that replaces or deletes a thing has its own variable, so that it never hits what the user was reading. */
export const OWN_VARIABLES: Record<string, Record<string, string>> = {
  putServer: { server: "newServer" },
  deleteServer: { server: "serverToDelete" },
  importTask: { task: "importedTask" },
  deleteTask: { task: "taskToDelete" },
  deleteEndpoint: { endpoint: "endpointToDelete" },
};

/** For the example of each schema: the variable that replaces the value of a key. */
export const BODY_VARIABLES: Record<string, Record<string, string>> = {
  Server: { name: "newServer", password: "newServerPassword" },
  RunPosition: { cdcposition: "cdcposition" },
  CloneTaskRequest: { new_task_name: "clonedTask" },
};

/** In the example of a definition, a name stands under many keys. So these variables replace a value wherever it stands. */
export const DEFINITION_VARIABLES: Record<string, string> = {
  orders: "importedTask",
  "Shop Oracle": "endpoint",
  warehouse: "targetEndpoint",
  SHOP: "schema",
  ORDERS: "table",
};
