FullLoadCounters:
  type: object
  description: The progress of a Replicate load.
  required: [tables_completed_count, tables_loading_count, tables_queued_count, tables_with_error_count]
  properties:
    tables_completed_count: { type: integer, format: int64, description: Tables loaded. }
    tables_loading_count: { type: integer, format: int64, description: Tables being loaded. }
    tables_queued_count: { type: integer, format: int64, description: Tables that wait. }
    tables_with_error_count: { type: integer, format: int64, description: Tables that failed. }
    records_completed_count: { type: integer, format: int64, description: Rows loaded. }
    estimated_records_for_all_tables_count:
      {
        type: integer,
        format: int64,
        description: "An estimate of rows. The vendor's text says those that remain, while its example shows the total.",
      }
LoadingCounters:
  type: object
  description: The progress of a Compose load.
  required: [tables_completed_count, tables_loading_count, tables_queued_count, tables_with_error_count]
  properties:
    tables_total_count: { type: integer, format: int64, description: All tables. }
    commands_total_count: { type: integer, format: int64, description: All commands of the run. }
    commands_completed_count: { type: integer, format: int64, description: Commands that have ended. }
    tables_completed_count: { type: integer, format: int64, description: Tables loaded. }
    tables_loading_count: { type: integer, format: int64, description: Tables being loaded. }
    tables_queued_count: { type: integer, format: int64, description: Tables that wait. }
    tables_with_error_count: { type: integer, format: int64, description: Tables that failed. }
FullLoadThroughput:
  type: object
  description: The present speed of the load. Members are bare numbers, unlike those of `cdc_throughput`.
  properties:
    source_throughput_records_count: { type: integer, format: int32, description: Rows read each second. }
    source_throughput_volume: { type: integer, format: int32, description: Kilobytes read each second. }
    target_throughput_records_count: { type: integer, format: int32, description: Rows written each second. }
    target_throughput_volume: { type: integer, format: int32, description: Kilobytes written each second. }
CdcThroughput:
  type: object
  description: The speed of the present or last change processing. Counts are rows a second, volumes kilobytes a second.
  properties:
    source_throughput_records_count: { $ref: "#/Rate" }
    source_throughput_volume: { $ref: "#/Rate" }
    target_throughput_records_count: { $ref: "#/Rate" }
    target_throughput_volume: { $ref: "#/Rate" }
Rate:
  type: object
  description: An amount for each second.
  properties:
    current: { type: integer, format: int32, description: The latest sample. }
CdcEventCounters:
  type: object
  description: Changes applied to all tables.
  properties:
    applied_insert_count: { type: integer, format: int64, description: Rows inserted. }
    applied_update_count: { type: integer, format: int64, description: Rows updated. }
    applied_delete_count: { type: integer, format: int64, description: Rows deleted. }
    applied_ddl_count: { type: integer, format: int64, description: Schema changes. }
CdcTransactionsCounters:
  type: object
  description: Transactions on their way to the target. Three members are spelt `comitted` on the wire.
  x-key-aliases:
    applied_committed_transaction_count: applied_comitted_transaction_count
    applied_comitted_transacion_count: applied_comitted_transaction_count
    applied_records_committed_count: applied_records_comitted_count
    applied_volume_committed_mb: applied_volume_comitted_mb
  properties:
    commit_change_records_count:
      { type: integer, format: int64, description: Change records that the source committed. }
    rollback_transaction_count: { type: integer, format: int64, description: Transactions that the source rolled back. }
    rollback_change_records_count: { type: integer, format: int64, description: Change records in those. }
    rollback_change_volume_mb: { type: integer, format: int64, description: Megabytes in those. }
    applied_transactions_in_progress_count: { type: integer, format: int64, description: Transactions being applied. }
    applied_records_in_progress_count: { type: integer, format: int64, description: Records in those. }
    applied_comitted_transaction_count:
      { type: integer, format: int64, description: Transactions committed on the target. }
    applied_records_comitted_count: { type: integer, format: int64, description: Records in those. }
    applied_volume_comitted_mb: { type: integer, format: int64, description: Megabytes in those. }
    incoming_accumulated_changes_in_memory_count:
      { type: integer, format: int64, description: Changes in memory that await the source's commit. }
    incoming_accumulated_changes_on_disk_count:
      { type: integer, format: int64, description: Changes on disk that await the source's commit. }
    incoming_applying_changes_in_memory_count:
      { type: integer, format: int64, description: Changes in memory that await the target's commit. }
    incoming_applying_changes_on_disk_count:
      { type: integer, format: int64, description: Changes on disk that await the target's commit. }
CdcLatency:
  type: object
  description: How far the task is behind, as text in the form `HH:MM:SS`. Past a day it is `49:00:00` or `2.01:00:00`. It may be empty.
  properties:
    source_latency: { type: string, nullable: true, description: From a change on the source to its capture. }
    total_latency:
      { type: string, nullable: true, description: From a change on the source to its commit on the target. }
