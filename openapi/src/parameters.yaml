server:
  name: server
  in: path
  required: true
  x-sdk-name: server
  description: The server's name in Enterprise Manager, which need not be its host name.
  schema: { type: string, minLength: 1 }
  example: prod-1
task:
  name: task
  in: path
  required: true
  x-sdk-name: task
  description: >-
    The task's name, spelt as the server lists it: a run under another letter case has been seen to hang. From 2021 a
    Compose task is `task__project`. An empty name, `.` or `..` would reach another operation.
  schema: { type: string, minLength: 1 }
  example: orders
endpoint:
  name: endpoint
  in: path
  required: true
  x-sdk-name: endpoint
  description: The endpoint's name.
  schema: { type: string, minLength: 1 }
  example: Shop Oracle
timeout:
  name: timeout
  in: query
  x-sdk-name: timeoutSeconds
  description: Seconds that the server waits for the result. The work goes on when they run out. Your own time limit must be longer.
  schema: { type: integer, format: int32, minimum: 0, default: 60 }
  example: 60
schemaName:
  name: schema
  in: query
  required: true
  x-sdk-name: schema
  description: The table's schema on the source.
  schema: { type: string }
  example: SHOP
tableName:
  name: table
  in: query
  required: true
  x-sdk-name: table
  description: The table's name on the source.
  schema: { type: string }
  example: ORDERS
schemaPattern:
  name: schema
  in: query
  x-sdk-name: schema
  description: >-
    A pattern for source schemas; all of them when absent. By release it is a substring, or takes `*` or `%` as its
    wildcard, so compare exact names yourself.
  schema: { type: string }
  example: SHOP
tablePattern:
  name: table
  in: query
  x-sdk-name: table
  description: A pattern for source tables, read like `schema`; all of them when absent.
  schema: { type: string }
  example: ORDERS
includeQueued:
  name: includequeued
  in: query
  x-sdk-name: includeQueued
  description: Include tables that wait to be loaded.
  schema: { type: boolean, default: false }
  example: true
includeLoading:
  name: includeloading
  in: query
  x-sdk-name: includeLoading
  description: Include tables that are being loaded.
  schema: { type: boolean, default: false }
  example: true
includeCompleted:
  name: includecompleted
  in: query
  x-sdk-name: includeCompleted
  description: Include tables that are loaded and take no changes.
  schema: { type: boolean, default: false }
  example: true
includeChangeProcessing:
  name: includechangeprocessing
  in: query
  x-sdk-name: includeChangeProcessing
  description: Include tables that are loaded and take changes.
  schema: { type: boolean, default: false }
  example: true
includeError:
  name: includeerror
  in: query
  x-sdk-name: includeError
  description: Include tables that failed or are suspended.
  schema: { type: boolean, default: false }
  example: true
