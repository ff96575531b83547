TaskState:
  type: string
  description: >-
    The state of a task. After a start or a stop, Enterprise Manager can report the old state for up to 30 seconds.
  x-open: true
  enum: [STOPPED, RUNNING, ERROR, RECOVERY, STARTING, STOPPING, PAUSED, NOT_EXIST]
  x-value-aliases: { RECOVERING: RECOVERY }
  x-enumDescriptions:
    STOPPED: The task is stopped, or has never run.
    RUNNING: The task is loading tables or processing changes.
    ERROR: The task stopped with a fatal error.
    RECOVERY: The task is retrying after an error. It becomes `RUNNING`, or `ERROR` after the last attempt.
    STARTING: The task is starting. Servers report this state from release 2021.
    STOPPING: The task is stopping. Servers report this state from release 2021.
    PAUSED: The task is paused. Servers report this state from release 2021.
    NOT_EXIST: The task is no longer on the server. Servers report this state from release 2021.
StopReason:
  type: string
  description: The reason why a task stopped. It is always `NONE` for a Compose task.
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
    NONE: The server gives no reason. A task can also show this after its full load has finished.
    NORMAL: A user stopped the task. A task can also show this after its full load has finished.
    RECOVERABLE_ERROR: The task met a temporary error. Replicate restarts the task by itself.
    FATAL_ERROR: The task met an error that you must fix before the next run.
    FULL_LOAD_ONLY_FINISHED: The full load has finished, and the task has no other work.
    STOPPED_AFTER_FULL_LOAD: >-
      The task is set to stop after the full load. It may not have applied the changes that it cached during the load.
    STOPPED_AFTER_CACHED_EVENTS: >-
      The task is set to stop after it has applied the changes that it cached during the full load.
    EXPRESS_LICENSE_LIMITS_REACHED: The task needs more than an Express licence allows.
    STOPPED_AFTER_DDL_APPLY: The task is set to stop after it has applied a schema change.
    STOPPED_LOW_MEMORY: The task stopped because the server had too little memory.
    STOPPED_LOW_DISK_SPACE: The task stopped because the server had too little disk space.
ReplicateProfile:
  type: string
  description: >-
    Whether a Replicate task copies one way, copies both ways, or stages a source's log for other tasks. The vendor's
    documents disagree on the name and the values of this field.
  x-open: true
  enum: [UNIDIRECTIONAL, BIDIRECTIONAL, LOGSTREAM]
  x-value-aliases: { LOG_STREAM_STAGING: LOGSTREAM }
RunOption:
  type: string
  description: "How a task starts: by resuming, by loading the target again, or from a position that you give."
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
    RESUME_PROCESSING: The task continues from where it stopped.
    RELOAD_TARGET: The task loads every table again. This replaces the data on the target.
    RESUME_PROCESSING_FROM_TIMESTAMP: The task processes changes from the time in `cdcposition`.
    RESUME_PROCESSING_FROM_POSITION: >-
      The task processes changes from the source log position in `cdcposition`. It needs release 2024.5 or later.
    RECOVER_USING_LOCALLY_STORED_CHECKPOINT: The task recovers from the checkpoint in its data folder.
    RECOVER_USING_CHECKPOINT_STORED_ON_TARGET: >-
      The task recovers from the checkpoint in `cdcposition`. Read that checkpoint from the target's `attrep_txn_state`
      table. The task must be set to store it there.
    METADATA_ONLY_RECREATE_ALL_TABLES: The task creates all its tables on the target again, without data.
    METADATA_ONLY_CREATE_MISSING_TABLES: The task creates the tables and change tables that are missing on the target.
    NONE: Use this value for a Compose task, which has no run options.
RunPosition:
  type: object
  description: The position from which a task starts, for the run options that need one.
  properties:
    cdcposition:
      type: string
      nullable: true
      description: >-
        The position from which the task processes changes. Depending on the run option, give a UTC time to the second
        without a `Z`, a source log position, or a checkpoint.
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
        The source endpoint of the new task, if it differs from the original's. The endpoint must exist on the server,
        and be for the same type of database as the original's source.
      example: Shop Oracle__Primary
    new_target_endpoint:
      type: string
      description: >-
        The target endpoint of the new task, if it differs from the original's. The endpoint must exist on the server,
        and be for the same type of database as the original's target.
      example: warehouse
  example: { new_task_name: orders-copy, clone_permissions: false }
TaskActionResult:
  type: object
  description: The state that a task reached after a request to start or stop it.
  required: [state]
  x-marker: [state]
  properties:
    state: { $ref: "#/TaskState" }
    error_message:
      type: string
      nullable: true
      description: The reason why the task failed, if `state` is `ERROR`. Otherwise it is empty.
  example: { state: RUNNING, error_message: "" }

TaskList:
  type: object
  description: The tasks of one server, with their states.
  required: [taskList]
  x-marker: [taskList]
  properties:
    taskList:
      type: array
      items: { $ref: "#/TaskInfo" }
      description: The server's tasks, with one entry for each.
  example:
    taskList:
      - { name: orders, state: RUNNING, stop_reason: NONE, message: NONE, assigned_tags: [shop] }
      - { name: nightly, state: STOPPED, stop_reason: FULL_LOAD_ONLY_FINISHED, message: NONE, assigned_tags: [] }
TaskStatus:
  type: object
  description: The name, state and tags of a task.
  required: [name, state]
  properties:
    name:
      type: string
      description: The name of the task on its server.
    state: { $ref: "#/TaskState" }
    message:
      type: string
      nullable: true
      description: The error that stopped the task. If there is no error, it is empty or the word `NONE`.
    assigned_tags:
      type: array
      items: { type: string }
      description: The tags that users gave the task in the console.
TaskInfo:
  description: One task in the task list, with its state.
  x-marker: [name]
  allOf:
    - $ref: "#/TaskStatus"
    - { type: object, properties: { stop_reason: { $ref: "#/StopReason" } } }

TaskDetails:
  description: >-
    The state, progress and counters of a task. Only a Compose task has `project`, so use that key to tell Compose from
    Replicate. `$type` can be missing. Servers before 6.4.0.515 wrap the object in `task`.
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
  description: The details that every task has, whether it belongs to Replicate or Compose.
  allOf:
    - $ref: "#/TaskStatus"
    - type: object
      required: [source_endpoint, target_endpoint, options]
      properties:
        description:
          type: string
          nullable: true
          description: The description that a user gave the task. It can be empty.
        source_endpoint: { $ref: "#/TaskEndpoint" }
        target_endpoint: { $ref: "#/TaskEndpoint" }
        options: { $ref: "#/TaskOptions" }
ReplicateTaskDetails:
  description: The details of a Replicate task. Just after a start, they can still describe the previous run.
  allOf:
    - $ref: "#/TaskDetailsBase"
    - type: object
      required: [full_load_completed, full_load_counters, cdc_event_counters, cdc_latency]
      x-key-aliases: { profile: replicate_profile, cdc_transaction_counters: cdc_transactions_counters }
      properties:
        $type:
          type: string
          enum: [AemTaskInfoDetailed, AemReplicateTaskInfoDetailed]
          description: Says which kind of Replicate or Compose task this is. The server can leave it out.
        full_load_completed:
          type: boolean
          description: Whether the task's full load has ended. It is also true if some tables failed.
        full_load_start:
          type: string
          nullable: true
          description: When the task's full load began, as UTC without a `Z`.
        full_load_end:
          type: string
          nullable: true
          description: When the task's full load ended, as UTC without a `Z`.
        full_load_counters: { $ref: "counters.yaml#/FullLoadCounters" }
        full_load_throughput: { $ref: "counters.yaml#/FullLoadThroughput" }
        cdc_event_counters: { $ref: "counters.yaml#/CdcEventCounters" }
        cdc_throughput: { $ref: "counters.yaml#/CdcThroughput" }
        cdc_transactions_counters: { $ref: "counters.yaml#/CdcTransactionsCounters" }
        cdc_latency: { $ref: "counters.yaml#/CdcLatency" }
        replicate_profile: { $ref: "#/ReplicateProfile" }
        task_stop_reason: { $ref: "#/StopReason" }
        memory_mb:
          type: integer
          format: int64
          description: >-
            The memory that the task uses, in megabytes. The server measures it every 10 seconds. It is 0 while the task
            is stopped.
        cpu_percentage:
          type: integer
          format: int32
          description: The CPU use of the task, in percent. It is -1 before Replicate 6.2.
        disk_usage_mb:
          type: integer
          format: int64
          description: The disk space that the task uses, in megabytes. The server measures it every minute.
        data_error_count:
          type: integer
          format: int64
          description: >-
            The number of data errors in all tables of the task, since a user last reset the count in the console.
        log_stream_staging:
          type: string
          nullable: true
          description: >-
            The name of the staging task whose log stream this task writes or reads. It is empty if the task uses no log
            stream.
ComposeTaskDetails:
  description: >-
    The details of a Compose task. Its source is the landing database, and its target is the storage database.
  allOf:
    - $ref: "#/TaskDetailsBase"
    - type: object
      required: [project, loading_completed, loading_counters]
      properties:
        $type:
          type: string
          enum:
            [
              AemComposeTaskInfoDetailed,
              AemComposeDWTaskInfoDetailed,
              AemComposeDLTaskInfoDetailed,
              AemComposeDMTaskInfoDetailed,
            ]
          description: Says which kind of Replicate or Compose task this is. The server can leave it out.
          example: AemComposeTaskInfoDetailed
        project:
          type: string
          description: The name of the Compose project that holds the task.
          example: finance
        loading_completed:
          type: boolean
          description: Whether the load of the Compose task has ended.
          example: true
        loading_start:
          type: string
          nullable: true
          description: When the load of the Compose task began, as UTC without a `Z`.
          example: "2026-03-02T02:00:03"
        loading_end:
          type: string
          nullable: true
          description: When the load of the Compose task ended, as UTC without a `Z`.
          example: "2026-03-02T02:19:40"
        loading_counters: { $ref: "counters.yaml#/LoadingCounters" }
TaskEndpoint:
  type: object
  description: The source endpoint or the target endpoint of a task.
  properties:
    name:
      type: string
      nullable: true
      description: The name of the endpoint on its server.
    type:
      type: string
      nullable: true
      description: The endpoint's type of database, as the console spells it.
TaskOptions:
  type: object
  description: >-
    The kinds of work that a task does. A Compose task has only `full_load_enabled` and `apply_changes_enabled`.
  required: [full_load_enabled, apply_changes_enabled]
  properties:
    full_load_enabled:
      type: boolean
      description: Whether the task creates the tables on the target and copies the source's rows.
    apply_changes_enabled:
      type: boolean
      description: Whether the task applies the source's changes to the target.
    store_changes_enabled:
      type: boolean
      description: >-
        Whether the task writes changes to change tables. It is never true together with `audit_changes_enabled`.
    audit_changes_enabled:
      type: boolean
      description: Whether the task writes changes to a single audit table.
