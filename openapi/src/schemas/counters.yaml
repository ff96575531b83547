FullLoadCounters:
  type: object
  description: The progress of the full load of a Replicate task.
  required: [tables_completed_count, tables_loading_count, tables_queued_count, tables_with_error_count]
  properties:
    tables_completed_count:
      type: integer
      format: int64
      description: The number of tables whose full load has finished.
    tables_loading_count:
      type: integer
      format: int64
      description: The number of tables whose full load is running.
    tables_queued_count:
      type: integer
      format: int64
      description: The number of tables that wait for their full load.
    tables_with_error_count:
      type: integer
      format: int64
      description: The number of tables whose full load failed.
    records_completed_count:
      type: integer
      format: int64
      description: The number of rows that the full load has copied, in all tables.
    estimated_records_for_all_tables_count:
      type: integer
      format: int64
      description: >-
        An estimate of the number of rows in the full load. The vendor's text says that it counts the remaining rows,
        but the vendor's example shows the total.
LoadingCounters:
  type: object
  description: The progress of the load of a Compose task.
  required: [tables_completed_count, tables_loading_count, tables_queued_count, tables_with_error_count]
  properties:
    tables_total_count:
      type: integer
      format: int64
      description: The number of tables in the Compose task.
      example: 12
    commands_total_count:
      type: integer
      format: int64
      description: The number of commands in this run of the Compose task.
      example: 40
    commands_completed_count:
      type: integer
      format: int64
      description: The number of commands that have finished in this run.
      example: 31
    tables_completed_count:
      type: integer
      format: int64
      description: The number of tables whose load has finished.
      example: 9
    tables_loading_count:
      type: integer
      format: int64
      description: The number of tables whose load is running.
      example: 1
    tables_queued_count:
      type: integer
      format: int64
      description: The number of tables that wait for their load.
      example: 2
    tables_with_error_count:
      type: integer
      format: int64
      description: The number of tables whose load failed.
      example: 0
FullLoadThroughput:
  type: object
  description: The current speed of the full load. Each member is a plain number.
  properties:
    source_throughput_records_count:
      type: integer
      format: int32
      description: The number of rows per second that the full load reads from the source.
    source_throughput_volume:
      type: integer
      format: int32
      description: The kilobytes per second that the full load reads from the source.
    target_throughput_records_count:
      type: integer
      format: int32
      description: The number of rows per second that the full load writes to the target.
    target_throughput_volume:
      type: integer
      format: int32
      description: The kilobytes per second that the full load writes to the target.
CdcThroughput:
  type: object
  description: >-
    The speed at which the task reads changes from the source and writes them to the target. A `records_count` is in
    rows per second, and a `volume` is in kilobytes per second.
  properties:
    source_throughput_records_count: { $ref: "#/Rate" }
    source_throughput_volume: { $ref: "#/Rate" }
    target_throughput_records_count: { $ref: "#/Rate" }
    target_throughput_volume: { $ref: "#/Rate" }
Rate:
  type: object
  description: >-
    A speed of change processing. It is in rows per second for a `records_count`, and in kilobytes per second for a
    `volume`.
  properties:
    current:
      type: integer
      format: int32
      description: The latest measured speed, in rows per second or kilobytes per second.
CdcEventCounters:
  type: object
  description: The number of changes that the task has applied to the target, in all tables.
  properties:
    applied_insert_count:
      type: integer
      format: int64
      description: The number of inserts that the task has applied to the target.
    applied_update_count:
      type: integer
      format: int64
      description: The number of updates that the task has applied to the target.
    applied_delete_count:
      type: integer
      format: int64
      description: The number of deletes that the task has applied to the target.
    applied_ddl_count:
      type: integer
      format: int64
      description: The number of schema changes (DDL) that the task has applied to the target.
CdcTransactionsCounters:
  type: object
  description: >-
    Counts of the transactions that the task carries from the source to the target. The server spells three members with
    `comitted`.
  x-key-aliases:
    applied_committed_transaction_count: applied_comitted_transaction_count
    applied_comitted_transacion_count: applied_comitted_transaction_count
    applied_records_committed_count: applied_records_comitted_count
    applied_volume_committed_mb: applied_volume_comitted_mb
  properties:
    commit_change_records_count:
      type: integer
      format: int64
      description: The number of change records in the transactions that the source committed.
    rollback_transaction_count:
      type: integer
      format: int64
      description: The number of transactions that the source rolled back.
      example: 2
    rollback_change_records_count:
      type: integer
      format: int64
      description: The number of change records in the transactions that the source rolled back.
      example: 17
    rollback_change_volume_mb:
      type: integer
      format: int64
      description: The size of the transactions that the source rolled back, in megabytes.
      example: 0
    applied_transactions_in_progress_count:
      type: integer
      format: int64
      description: The number of transactions that the task is applying to the target now.
      example: 1
    applied_records_in_progress_count:
      type: integer
      format: int64
      description: The number of change records in the transactions that the task is applying now.
      example: 6
    applied_comitted_transaction_count:
      type: integer
      format: int64
      description: The number of transactions that the task has committed on the target.
    applied_records_comitted_count:
      type: integer
      format: int64
      description: The number of change records that the task has committed on the target.
    applied_volume_comitted_mb:
      type: integer
      format: int64
      description: The size of the changes that the task has committed on the target, in megabytes.
    incoming_accumulated_changes_in_memory_count:
      type: integer
      format: int64
      description: The number of changes that wait in memory until the source commits them.
      example: 14
    incoming_accumulated_changes_on_disk_count:
      type: integer
      format: int64
      description: The number of changes that wait on disk until the source commits them.
      example: 0
    incoming_applying_changes_in_memory_count:
      type: integer
      format: int64
      description: The number of changes that wait in memory until the target commits them.
      example: 6
    incoming_applying_changes_on_disk_count:
      type: integer
      format: int64
      description: The number of changes that wait on disk until the target commits them.
      example: 0
CdcLatency:
  type: object
  description: How far the task is behind the source. The latency can be zero while changes still wait.
  properties:
    source_latency:
      type: string
      nullable: true
      description: >-
        The time from a change on the source until the task captures it, as `HH:MM:SS`. More than a day reads like
        `49:00:00` or `2.01:00:00`. The text can be empty.
    total_latency:
      type: string
      nullable: true
      description: >-
        The time from a change on the source until the target commits it, as `HH:MM:SS`. More than a day reads like
        `49:00:00` or `2.01:00:00`. The text can be empty.
