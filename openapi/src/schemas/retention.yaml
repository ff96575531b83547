ChangeDataCutoff:
  type: object
  description: Which stored changes are old.
  required: [timestamp_or_offset]
  properties:
    timestamp_or_offset:
      { type: string, description: "A UTC time with `Z`, or an age as an ISO 8601 duration such as `P30D`." }
  example: { timestamp_or_offset: P30D }
RetentionBarrier:
  type: object
  description: The point up to which one consumer has read a task's stored changes.
  x-marker: [application, retention_point]
  properties:
    application: { type: string, nullable: true, description: The consumer's name. Required when setting a barrier. }
    retention_point:
      {
        type: string,
        nullable: true,
        description: A UTC time with `Z`. Setting an empty one removes the consumer's barrier.,
      }
  example: { application: finance-mart, retention_point: "2026-03-01T00:00:00Z" }
