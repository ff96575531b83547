ChangeDataCutoff:
  type: object
  description: The limit that decides which of a task's stored changes are deleted.
  required: [timestamp_or_offset]
  properties:
    timestamp_or_offset:
      type: string
      description: >-
        The server deletes the stored changes that are older than this limit. Give a UTC time with `Z`, or an age as an
        ISO 8601 duration such as `P30D`.
  example: { timestamp_or_offset: P30D }
RetentionBarrier:
  type: object
  description: The point up to which one application has read a task's stored changes.
  x-marker: [application, retention_point]
  properties:
    application:
      type: string
      nullable: true
      description: The name of the application that reads the stored changes. You must give it when you set a barrier.
    retention_point:
      type: string
      nullable: true
      description: >-
        The time up to which the application has read the stored changes, as UTC with `Z`. Send an empty text to remove
        the application's barrier.
  example: { application: finance-mart, retention_point: "2026-03-01T00:00:00Z" }
