TableState:
  type: string
  description: The state of one table in a Replicate task.
  x-open: true
  enum: [TABLE_QUEUED, TABLE_LOADING, TABLE_COMPLETED, TABLE_CHANGE_PROCESSING, TABLE_ERROR]
  x-enumDescriptions:
    TABLE_QUEUED: The table waits for its full load.
    TABLE_LOADING: The table's full load is running.
    TABLE_COMPLETED: The table's full load has finished.
    TABLE_CHANGE_PROCESSING: The table is loaded and receives changes.
    TABLE_ERROR: The table has failed or is suspended.
TableList:
  type: object
  description: The tables of a task that match the filters of the request.
  required: [tablelist]
  x-marker: [tablelist]
  properties:
    tablelist:
      type: array
      items: { $ref: "#/TableInfo" }
      description: The matching tables, with one entry for each. The server spells this key in lower case.
  example:
    tablelist:
      - { schema: SHOP, table: ORDERS, state: TABLE_CHANGE_PROCESSING }
      - { schema: SHOP, table: ORDERS_ARCHIVE, state: TABLE_ERROR }
TableInfo:
  type: object
  description: The name and state of one table in a task.
  required: [schema, table, state]
  x-marker: [table]
  properties:
    schema:
      type: string
      description: The schema of the table in the source database.
    table:
      type: string
      description: The name of the table in the source database.
    state: { $ref: "#/TableState" }
TableStatuses:
  type: object
  description: The load progress and change counts of the tables that match the filters of the request.
  required: [table_details]
  x-marker: [table_details]
  properties:
    table_details:
      type: array
      items: { $ref: "#/TableDetails" }
      description: The matching tables, with one entry for each.
  example:
    table_details:
      - schema_on_source: SHOP
        table_on_source: ORDERS
        schema_on_target: LANDING
        table_on_target: ORDERS
        state: TABLE_CHANGE_PROCESSING
        data_errors_count: 0
        table_full_load_info:
          {
            start_time: "2026-03-01T22:00:04",
            end_time: "2026-03-01T22:06:51",
            estimated_row_count: 0,
            estimated_end_time: null,
            transferred_row_count: 120000,
            transferred_volume_mb: 46,
          }
        table_cdc_info:
          {
            insert_count: 950,
            update_count: 412,
            delete_count: 3,
            ddl_count: 0,
            last_update_time: "2026-03-02T09:14:58",
            cached_insert_count: 12,
            cached_update_count: 4,
            cached_delete_count: 0,
          }
TableDetails:
  type: object
  description: The state, load progress and change counts of one table in a task.
  required: [schema_on_source, table_on_source, state]
  x-marker: [table_on_source]
  properties:
    schema_on_source:
      type: string
      description: The schema of the table in the source database.
    table_on_source:
      type: string
      description: The name of the table in the source database.
    schema_on_target:
      type: string
      description: The schema of the table in the target database. It is empty if the server does not know it.
    table_on_target:
      type: string
      description: The name of the table in the target database. It is empty if the server does not know it.
    state: { $ref: "#/TableState" }
    data_errors_count:
      type: integer
      format: int64
      description: The number of data errors that the task met in this table.
    table_full_load_info: { $ref: "#/TableFullLoadInfo" }
    table_cdc_info: { $ref: "#/TableCdcInfo" }
TableFullLoadInfo:
  type: object
  description: The progress of one table's full load.
  properties:
    start_time:
      type: string
      nullable: true
      description: When the table's full load began, as UTC without a `Z`.
    end_time:
      type: string
      nullable: true
      description: When the table's full load ended, as UTC without a `Z`.
    estimated_row_count:
      type: integer
      format: int64
      description: >-
        The number of rows that the server expects to load. Use it only while the table is queued or loading.
    estimated_end_time:
      type: string
      nullable: true
      description: >-
        When the server expects the table's full load to end, as UTC without a `Z`. Use it only while the table is
        queued or loading.
      example: "2026-03-01T22:07:00"
    transferred_row_count:
      type: integer
      format: int64
      description: >-
        The number of rows that the full load has sent. The server counts them after the source's filters and before the
        target's filters.
    transferred_volume_mb:
      type: integer
      format: int64
      description: >-
        The size of the rows that the full load has sent. The name says megabytes, but the vendor's text and example
        suggest bytes.
TableCdcInfo:
  type: object
  description: The number of changes that the task has applied to one table on the target.
  properties:
    insert_count:
      type: integer
      format: int64
      description: The number of inserts that the task has applied to the table.
    update_count:
      type: integer
      format: int64
      description: The number of updates that the task has applied to the table.
    delete_count:
      type: integer
      format: int64
      description: The number of deletes that the task has applied to the table.
    ddl_count:
      type: integer
      format: int64
      description: The number of schema changes (DDL) that the task has applied to the table.
    last_update_time:
      type: string
      nullable: true
      description: When the task last changed the table on the target, as UTC without a `Z`.
    cached_insert_count:
      type: integer
      format: int64
      description: The number of inserts that the task held back during the table's full load.
    cached_update_count:
      type: integer
      format: int64
      description: The number of updates that the task held back during the table's full load.
    cached_delete_count:
      type: integer
      format: int64
      description: The number of deletes that the task held back during the table's full load.
TableSelection:
  type: object
  description: The names and patterns that decide which tables a task copies.
  x-marker: [included_pattern, excluded_pattern, explicit_included_tables]
  properties:
    included_pattern:
      type: array
      items: { $ref: "#/SelectedTable" }
      description: The task copies the tables that match these patterns.
    excluded_pattern:
      type: array
      items: { $ref: "#/SelectedTable" }
      description: The task leaves out the tables that match these patterns.
    explicit_included_tables:
      type: array
      items: { $ref: "#/SelectedTable" }
      description: The tables that the task copies, each given by its exact name.
  example:
    included_pattern: [{ owner: SHOP, name: ORDER%, load_order: 0, table_type: TABLE }]
    excluded_pattern: [{ owner: SHOP, name: "%_TMP", load_order: 0, table_type: TABLE }]
    explicit_included_tables: [{ owner: SHOP, name: CUSTOMERS, load_order: 0, table_type: VIEW }]
SelectedTable:
  type: object
  description: A table in a task's table selection, or a pattern in which `%` stands for any text.
  required: [owner, name]
  properties:
    owner:
      type: string
      description: The schema in the source database. In a pattern, `%` stands for any text.
    name:
      type: string
      description: The name of the table in the source database. In a pattern, `%` stands for any text.
    load_order:
      description: >-
        The table's priority in a full load, as a number. 0 means no special order. A request may give a name such as
        `HIGH` instead.
      oneOf: [{ type: integer, format: int32 }, { $ref: "#/LoadOrder" }]
    table_type: { $ref: "#/TableType" }
LoadOrder:
  type: string
  description: The priority of a table in a full load, as a name.
  enum: [LOWEST, LOW, NORMAL, HIGH, HIGHEST]
  example: HIGH
TableType:
  type: string
  description: Whether the source object is a table or a view.
  x-open: true
  enum: [TABLE, VIEW]
