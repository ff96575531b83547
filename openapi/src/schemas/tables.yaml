TableState:
  type: string
  description: Where a table stands.
  x-open: true
  enum: [TABLE_QUEUED, TABLE_LOADING, TABLE_COMPLETED, TABLE_CHANGE_PROCESSING, TABLE_ERROR]
  x-enumDescriptions:
    TABLE_QUEUED: Waiting to be loaded.
    TABLE_LOADING: Being loaded.
    TABLE_COMPLETED: Loaded.
    TABLE_CHANGE_PROCESSING: Loaded, and taking changes.
    TABLE_ERROR: Failed or suspended.
TableList:
  type: object
  description: The tables that pass the filters.
  required: [tablelist]
  x-marker: [tablelist]
  properties:
    tablelist:
      {
        type: array,
        items: { $ref: "#/TableInfo" },
        description: "One row for each table. The key is all lower case, unlike the other lists'.",
      }
  example:
    tablelist:
      - { schema: SHOP, table: ORDERS, state: TABLE_CHANGE_PROCESSING }
      - { schema: SHOP, table: ORDERS_ARCHIVE, state: TABLE_ERROR }
TableInfo:
  type: object
  description: A table and its state.
  required: [schema, table, state]
  x-marker: [table]
  properties:
    schema: { type: string, description: The schema on the source. }
    table: { type: string, description: The name on the source. }
    state: { $ref: "#/TableState" }
TableStatuses:
  type: object
  description: The figures of the tables that pass the filters.
  required: [table_details]
  x-marker: [table_details]
  properties:
    table_details: { type: array, items: { $ref: "#/TableDetails" }, description: One entry for each table. }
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
  description: A table's state and figures.
  required: [schema_on_source, table_on_source, state]
  x-marker: [table_on_source]
  properties:
    schema_on_source: { type: string, description: The schema on the source. }
    table_on_source: { type: string, description: The name on the source. }
    schema_on_target: { type: string, description: The schema on the target; empty when unknown. }
    table_on_target: { type: string, description: The name on the target; empty when unknown. }
    state: { $ref: "#/TableState" }
    data_errors_count: { type: integer, format: int64, description: Data errors met in this table. }
    table_full_load_info: { $ref: "#/TableFullLoadInfo" }
    table_cdc_info: { $ref: "#/TableCdcInfo" }
TableFullLoadInfo:
  type: object
  description: A table's load. Times are UTC without a `Z`.
  properties:
    start_time: { type: string, nullable: true, description: When it began. }
    end_time: { type: string, nullable: true, description: When it ended. }
    estimated_row_count:
      { type: integer, format: int64, description: Rows expected. Of meaning only while queued or loading. }
    estimated_end_time:
      { type: string, nullable: true, description: The expected end. Of meaning only while queued or loading. }
    transferred_row_count:
      {
        type: integer,
        format: int64,
        description: "Rows sent, counted after the source's filters and before the target's.",
      }
    transferred_volume_mb:
      {
        type: integer,
        format: int64,
        description: "The size of those rows. Despite the name, the vendor's text and example point to bytes.",
      }
TableCdcInfo:
  type: object
  description: The changes made to a table on the target.
  properties:
    insert_count: { type: integer, format: int64, description: Rows inserted. }
    update_count: { type: integer, format: int64, description: Rows updated. }
    delete_count: { type: integer, format: int64, description: Rows deleted. }
    ddl_count: { type: integer, format: int64, description: Schema changes. }
    last_update_time: { type: string, nullable: true, description: The latest change. UTC without a `Z`. }
    cached_insert_count: { type: integer, format: int64, description: Inserts held back during the load. }
    cached_update_count: { type: integer, format: int64, description: Updates held back during the load. }
    cached_delete_count: { type: integer, format: int64, description: Deletes held back during the load. }
TableSelection:
  type: object
  description: Which tables a task copies.
  x-marker: [included_pattern, excluded_pattern, explicit_included_tables]
  properties:
    included_pattern: { type: array, items: { $ref: "#/SelectedTable" }, description: Patterns of tables to copy. }
    excluded_pattern: { type: array, items: { $ref: "#/SelectedTable" }, description: Patterns of tables to leave out. }
    explicit_included_tables:
      { type: array, items: { $ref: "#/SelectedTable" }, description: "Tables to copy, by name." }
  example:
    included_pattern: [{ owner: SHOP, name: ORDER%, load_order: 0, table_type: TABLE }]
    excluded_pattern: [{ owner: SHOP, name: "%_TMP", load_order: 0, table_type: TABLE }]
    explicit_included_tables: [{ owner: SHOP, name: CUSTOMERS, load_order: 0, table_type: VIEW }]
SelectedTable:
  type: object
  description: A table, or a pattern in which `%` stands for any text.
  required: [owner, name]
  properties:
    owner: { type: string, description: The schema. }
    name: { type: string, description: The table. }
    load_order:
      description: The table's priority in a load, as a number; 0 asks for no order. A request may use a name instead.
      oneOf: [{ type: integer, format: int32 }, { $ref: "#/LoadOrder" }]
    table_type: { $ref: "#/TableType" }
LoadOrder:
  type: string
  description: A load priority by name.
  enum: [LOWEST, LOW, NORMAL, HIGH, HIGHEST]
TableType:
  type: string
  description: Whether the source object is a table or a view.
  x-open: true
  enum: [TABLE, VIEW]
