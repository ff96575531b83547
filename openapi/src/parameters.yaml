server:
  name: server
  in: path
  required: true
  x-sdk-name: server
  description: The name of the server in Enterprise Manager. It can differ from the server's host name.
  schema: { type: string, minLength: 1 }
  example: prod-1
task:
  name: task
  in: path
  required: true
  x-sdk-name: task
  description: >-
    The name of the task, in the same letter case as in the task list. A run with another letter case can hang. From
    release 2021, a Compose task is named `task__project`. Never send an empty name, `.` or `..`, because the request
    would reach another operation.
  schema: { type: string, minLength: 1 }
  example: orders
endpoint:
  name: endpoint
  in: path
  required: true
  x-sdk-name: endpoint
  description: The name of the source or target endpoint on the server.
  schema: { type: string, minLength: 1 }
  example: Shop Oracle
timeout:
  name: timeout
  in: query
  x-sdk-name: timeoutSeconds
  description: >-
    How many seconds the server waits for the result. When that time has passed, the server answers and the work
    continues. Give your HTTP client a longer time limit than this.
  schema: { type: integer, format: int32, minimum: 0, default: 60 }
  example: 60
schemaName:
  name: schema
  in: query
  required: true
  x-sdk-name: schema
  description: The schema of the table in the source database.
  schema: { type: string }
  example: SHOP
tableName:
  name: table
  in: query
  required: true
  x-sdk-name: table
  description: The name of the table in the source database.
  schema: { type: string }
  example: ORDERS
schemaPattern:
  name: schema
  in: query
  x-sdk-name: schema
  description: >-
    Selects tables by their schema in the source database. Leave it out to get all schemas. Some releases match a
    substring, and others take `*` or `%` as a wildcard, so check the names in the reply.
  schema: { type: string }
  example: SHOP
tablePattern:
  name: table
  in: query
  x-sdk-name: table
  description: >-
    Selects tables by their name in the source database. Leave it out to get all tables. Some releases match a
    substring, and others take `*` or `%` as a wildcard, so check the names in the reply.
  schema: { type: string }
  example: ORDERS
includeQueued:
  name: includequeued
  in: query
  x-sdk-name: includeQueued
  description: Whether to include tables that wait for their full load.
  schema: { type: boolean, default: false }
  example: true
includeLoading:
  name: includeloading
  in: query
  x-sdk-name: includeLoading
  description: Whether to include tables whose full load is running.
  schema: { type: boolean, default: false }
  example: true
includeCompleted:
  name: includecompleted
  in: query
  x-sdk-name: includeCompleted
  description: Whether to include tables that are loaded and receive no changes.
  schema: { type: boolean, default: false }
  example: true
includeChangeProcessing:
  name: includechangeprocessing
  in: query
  x-sdk-name: includeChangeProcessing
  description: Whether to include tables that are loaded and receive changes.
  schema: { type: boolean, default: false }
  example: true
includeError:
  name: includeerror
  in: query
  x-sdk-name: includeError
  description: Whether to include tables that have failed or are suspended.
  schema: { type: boolean, default: false }
  example: true
