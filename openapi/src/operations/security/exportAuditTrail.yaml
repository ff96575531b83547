operationId: exportAuditTrail
tags: [Security]
summary: Export the audit trail
description: >-
  Returns the record of who did what in Enterprise Manager during a period. If your account lacks the permission, the
  status is 401.
x-aem:
  roles: {}
  effect: read
  safeToRepeat: true
  since: "2021.5"
  replicateOnly: false
  evidence: vendor-client
  errors: [AEM_INVALID_TIMESTAMP_FORMAT, AEM_EXPORT_INNER_ERR]
parameters:
  - name: start_timestamp
    in: query
    required: true
    x-sdk-name: startTimestamp
    description: >-
      The start of the period, as UTC with `Z` or as 18-digit .NET ticks. Keep ticks as text, because a floating-point
      number would round them.
    schema: { type: string }
    example: "2026-03-01T00:00:00Z"
  - name: end_timestamp
    in: query
    x-sdk-name: endTimestamp
    description: The end of the period, as UTC with `Z` or as 18-digit .NET ticks.
    schema: { type: string }
    example: "2026-03-02T00:00:00Z"
responses:
  "200":
    description: The audit records of the period, as a JSON file.
    content:
      application/json:
        schema: { $ref: "../../schemas/files.yaml#/AuditTrailFile" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
