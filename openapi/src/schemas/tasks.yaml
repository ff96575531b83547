TaskState:
  type: string
  description: A task's state as last reported, which can be 30 seconds old.
  x-open: true
  enum: [STOPPED, RUNNING, ERROR, RECOVERY, STARTING, STOPPING, PAUSED, NOT_EXIST]
  x-value-aliases: { RECOVERING: RECOVERY }
  x-enumDescriptions:
    STOPPED: Not running, or never run.
    RUNNING: Loading, or processing changes.
    ERROR: Ended by a fatal error.
    RECOVERY: Retrying after an error. It becomes `RUNNING`, or `ERROR` when the attempts run out.
    STARTING: On its way to `RUNNING`. From 2021.
    STOPPING: On its way to `STOPPED`. From 2021.
    PAUSED: Paused. From 2021.
    NOT_EXIST: Gone from the server. From 2021.
StopReason:
  type: string
  description: Why a task stopped. Always `NONE` for Compose.
  x-open: true
  enum:
    [
      NONE,
      NORMAL,
      RECOVERABLE_ERROR,
      FATAL_ERROR,
      FULL_LOAD_ONLY_FINISHED,
      STOPPED_AFTER_FULL_LOAD,
      STOPPED_AFTER_CACHED_EVENTS,
      EXPRESS_LICENSE_LIMITS_REACHED,
      STOPPED_AFTER_DDL_APPLY,
      STOPPED_LOW_MEMORY,
      STOPPED_LOW_DISK_SPACE,
    ]
  x-value-aliases:
    {
      FATAL ERROR: FATAL_ERROR,
      STOPPED AFTER_DDL_APPLY: STOPPED_AFTER_DDL_APPLY,
      STOPPED_LOW_DISK: STOPPED_LOW_DISK_SPACE,
    }
  x-enumDescriptions:
    NONE: No reason; also seen after a finished load.
    NORMAL: Somebody stopped it; also seen after a finished load.
    RECOVERABLE_ERROR: A passing fault. Replicate restarts the task by itself.
    FATAL_ERROR: A fault that a person must mend before the next run.
    FULL_LOAD_ONLY_FINISHED: The load ended and the task has nothing else to do.
    STOPPED_AFTER_FULL_LOAD: Set to stop after the load. Changes cached meanwhile may be unapplied.
    STOPPED_AFTER_CACHED_EVENTS: Set to stop once the changes cached during the load are applied.
    EXPRESS_LICENSE_LIMITS_REACHED: The task needs more than an Express licence allows.
    STOPPED_AFTER_DDL_APPLY: Set to stop after a schema change.
    STOPPED_LOW_MEMORY: The server ran short of memory.
    STOPPED_LOW_DISK_SPACE: The server ran short of disk.
ReplicateProfile:
  type: string
  description: One-way, two-way, or staging a source's log for other tasks. Sources disagree on this field's name and values.
  x-open: true
  enum: [UNIDIRECTIONAL, BIDIRECTIONAL, LOGSTREAM]
  x-value-aliases: { LOG_STREAM_STAGING: LOGSTREAM }
RunOption:
  type: string
  description: Where a run begins.
  enum:
    [
      RESUME_PROCESSING,
      RELOAD_TARGET,
      RESUME_PROCESSING_FROM_TIMESTAMP,
      RESUME_PROCESSING_FROM_POSITION,
      RECOVER_USING_LOCALLY_STORED_CHECKPOINT,
      RECOVER_USING_CHECKPOINT_STORED_ON_TARGET,
      METADATA_ONLY_RECREATE_ALL_TABLES,
      METADATA_ONLY_CREATE_MISSING_TABLES,
      NONE,
    ]
  x-enumDescriptions:
    RESUME_PROCESSING: Go on from where the task stopped.
    RELOAD_TARGET: Load every table again, replacing the target's data.
    RESUME_PROCESSING_FROM_TIMESTAMP: Process changes from the time in `cdcposition`.
    RESUME_PROCESSING_FROM_POSITION: Process changes from the source log position in `cdcposition`. From 2024.5.
    RECOVER_USING_LOCALLY_STORED_CHECKPOINT: Recover from the state in the task's data folder.
    RECOVER_USING_CHECKPOINT_STORED_ON_TARGET: Recover from the checkpoint in `cdcposition`, taken from the target's `attrep_txn_state` table. The task must be set to store one.
    METADATA_ONLY_RECREATE_ALL_TABLES: Create the target's tables anew, without data.
    METADATA_ONLY_CREATE_MISSING_TABLES: Create the tables and change tables that the target lacks.
    NONE: For Compose tasks, which ignore the option.
RunPosition:
  type: object
  description: The starting point, for the run options that take one.
  properties:
    cdcposition:
      {
        type: string,
        nullable: true,
        description: "A UTC time to the second with no zone suffix, a log position, or a checkpoint.",
      }
  example: { cdcposition: "2026-03-02T09:15:00" }
CloneTaskRequest:
  type: object
  description: The settings for the copy of a task. The server may accept more keys than are listed here.
  required: [new_task_name]
  additionalProperties: true
  properties:
    new_task_name:
      type: string
      minLength: 1
      description: The name of the new task. No task on the server may have this name yet.
    clone_permissions:
      type: boolean
      default: false
      description: Whether the new task gets the access control list of the original task.
    new_source_endpoint:
      type: string
      description: >-
        The source endpoint of the new task, if it differs from the original's. The endpoint must exist on the server, and
        be for the same type of database as the original's source.
      example: Shop Oracle__Primary
    new_target_endpoint:
      type: string
      description: >-
        The target endpoint of the new task, if it differs from the original's. The endpoint must exist on the server, and
        be for the same type of database as the original's target.
      example: warehouse
  example: { new_task_name: orders-copy, clone_permissions: false }
TaskActionResult:
  type: object
  description: The result of a run or a stop.
  required: [state]
  x-marker: [state]
  properties:
    state: { $ref: "#/TaskState" }
    error_message:
      { type: string, nullable: true, description: What went wrong when `state` is `ERROR`; otherwise empty. }
  example: { state: RUNNING, error_message: "" }

TaskList:
  type: object
  description: A server's tasks.
  required: [taskList]
  x-marker: [taskList]
  properties:
    taskList: { type: array, items: { $ref: "#/TaskInfo" }, description: One row for each task. }
  example:
    taskList:
      - { name: orders, state: RUNNING, stop_reason: NONE, message: NONE, assigned_tags: [shop] }
      - { name: nightly, state: STOPPED, stop_reason: FULL_LOAD_ONLY_FINISHED, message: NONE, assigned_tags: [] }
TaskStatus:
  type: object
  description: What the task list and the task details share.
  required: [name, state]
  properties:
    name: { type: string, description: The task's name. }
    state: { $ref: "#/TaskState" }
    message:
      {
        type: string,
        nullable: true,
        description: "The error that stopped the task. Without one it is empty, or the word `NONE`.",
      }
    assigned_tags: { type: array, items: { type: string }, description: The tags given to the task in the console. }
TaskInfo:
  description: A row of the task list.
  x-marker: [name]
  allOf:
    - $ref: "#/TaskStatus"
    - { type: object, properties: { stop_reason: { $ref: "#/StopReason" } } }

TaskDetails:
  description: >-
    A task's state and figures. `$type` may be absent, so tell the products apart by `project`, which only Compose sends.
    Servers before 6.4.0.515 wrap the object in `task`.
  x-marker: [state]
  x-key-aliases: { type: $type }
  oneOf: [{ $ref: "#/ReplicateTaskDetails" }, { $ref: "#/ComposeTaskDetails" }]
  example:
    $type: AemTaskInfoDetailed
    name: orders
    description: Shop orders to the warehouse
    state: RUNNING
    message: NONE
    assigned_tags: [shop]
    source_endpoint: { name: Shop Oracle, type: Oracle }
    target_endpoint: { name: warehouse, type: Snowflake }
    options:
      {
        full_load_enabled: true,
        apply_changes_enabled: true,
        store_changes_enabled: false,
        audit_changes_enabled: false,
      }
    full_load_completed: true
    full_load_start: "2026-03-01T22:00:04"
    full_load_end: "2026-03-01T22:41:37"
    full_load_counters:
      {
        tables_completed_count: 3,
        tables_loading_count: 0,
        tables_queued_count: 0,
        tables_with_error_count: 0,
        records_completed_count: 1034200,
        estimated_records_for_all_tables_count: 1034200,
      }
    full_load_throughput:
      {
        source_throughput_records_count: 0,
        source_throughput_volume: 0,
        target_throughput_records_count: 0,
        target_throughput_volume: 0,
      }
    cdc_event_counters:
      { applied_insert_count: 8120, applied_update_count: 3077, applied_delete_count: 41, applied_ddl_count: 0 }
    cdc_throughput:
      {
        source_throughput_records_count: { current: 35 },
        source_throughput_volume: { current: 9 },
        target_throughput_records_count: { current: 35 },
        target_throughput_volume: { current: 9 },
      }
    cdc_transactions_counters:
      {
        commit_change_records_count: 11238,
        applied_comitted_transaction_count: 5210,
        applied_records_comitted_count: 11238,
        applied_volume_comitted_mb: 3,
      }
    cdc_latency: { source_latency: "00:00:01", total_latency: "00:00:04" }
    replicate_profile: UNIDIRECTIONAL
    task_stop_reason: NONE
    memory_mb: 214
    cpu_percentage: 3
    disk_usage_mb: 88
    data_error_count: 0
    log_stream_staging: ""
TaskDetailsBase:
  description: What the details of both products share.
  allOf:
    - $ref: "#/TaskStatus"
    - type: object
      required: [source_endpoint, target_endpoint, options]
      properties:
        description: { type: string, nullable: true, description: Free text; empty when there is none. }
        source_endpoint: { $ref: "#/TaskEndpoint" }
        target_endpoint: { $ref: "#/TaskEndpoint" }
        options: { $ref: "#/TaskOptions" }
ReplicateTaskDetails:
  description: The details of a Replicate task. Just after a run they can still describe the run before.
  allOf:
    - $ref: "#/TaskDetailsBase"
    - type: object
      required: [full_load_completed, full_load_counters, cdc_event_counters, cdc_latency]
      x-key-aliases: { profile: replicate_profile, cdc_transaction_counters: cdc_transactions_counters }
      properties:
        $type:
          {
            type: string,
            enum: [AemTaskInfoDetailed, AemReplicateTaskInfoDetailed],
            description: The product. May be absent.,
          }
        full_load_completed:
          { type: boolean, description: Whether the load has ended. Tables may have failed all the same. }
        full_load_start: { type: string, nullable: true, description: When the load began. UTC without a `Z`. }
        full_load_end: { type: string, nullable: true, description: When the load ended. UTC without a `Z`. }
        full_load_counters: { $ref: "counters.yaml#/FullLoadCounters" }
        full_load_throughput: { $ref: "counters.yaml#/FullLoadThroughput" }
        cdc_event_counters: { $ref: "counters.yaml#/CdcEventCounters" }
        cdc_throughput: { $ref: "counters.yaml#/CdcThroughput" }
        cdc_transactions_counters: { $ref: "counters.yaml#/CdcTransactionsCounters" }
        cdc_latency: { $ref: "counters.yaml#/CdcLatency" }
        replicate_profile: { $ref: "#/ReplicateProfile" }
        task_stop_reason: { $ref: "#/StopReason" }
        memory_mb:
          {
            type: integer,
            format: int64,
            description: "Megabytes of memory, sampled every 10 seconds; 0 while stopped.",
          }
        cpu_percentage: { type: integer, format: int32, description: Percent of CPU; -1 before Replicate 6.2. }
        disk_usage_mb: { type: integer, format: int64, description: "Megabytes on disk, sampled every minute." }
        data_error_count:
          {
            type: integer,
            format: int64,
            description: Data errors in all tables since the count was last reset in the console.,
          }
        log_stream_staging:
          {
            type: string,
            nullable: true,
            description: The staging task whose log stream this task writes or reads; otherwise empty.,
          }
ComposeTaskDetails:
  description: The details of a Compose task. Its source is the landing database and its target the storage database.
  allOf:
    - $ref: "#/TaskDetailsBase"
    - type: object
      required: [project, loading_completed, loading_counters]
      properties:
        $type:
          {
            type: string,
            enum:
              [
                AemComposeTaskInfoDetailed,
                AemComposeDWTaskInfoDetailed,
                AemComposeDLTaskInfoDetailed,
                AemComposeDMTaskInfoDetailed,
              ],
            description: The kind of Compose task. May be absent.,
          }
        project: { type: string, description: The Compose project that holds the task. }
        loading_completed: { type: boolean, description: Whether the load has ended. }
        loading_start: { type: string, nullable: true, description: When the load began. UTC without a `Z`. }
        loading_end: { type: string, nullable: true, description: When the load ended. UTC without a `Z`. }
        loading_counters: { $ref: "counters.yaml#/LoadingCounters" }
TaskEndpoint:
  type: object
  description: One end of a task.
  properties:
    name: { type: string, nullable: true, description: The endpoint's name. }
    type: { type: string, nullable: true, description: "The kind of database, as the console spells it." }
TaskOptions:
  type: object
  description: What a task does. Compose sends the first two only.
  required: [full_load_enabled, apply_changes_enabled]
  properties:
    full_load_enabled: { type: boolean, description: It creates the target's tables and copies the source's rows. }
    apply_changes_enabled: { type: boolean, description: It keeps the target in step with the source. }
    store_changes_enabled:
      {
        type: boolean,
        description: It writes changes to change tables. Never true together with `audit_changes_enabled`.,
      }
    audit_changes_enabled: { type: boolean, description: It writes changes to one audit table. }
