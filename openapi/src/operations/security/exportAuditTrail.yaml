operationId: exportAuditTrail
tags: [Security]
summary: Export the audit trail
description: >-
  Gives the record of who did what in a span of time. A missing permission is answered with 401.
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
    description: The start, as UTC with `Z` or as 18-digit .NET ticks. Keep ticks as text, since a double cannot hold them.
    schema: { type: string }
    example: "2026-03-01T00:00:00Z"
  - name: end_timestamp
    in: query
    x-sdk-name: endTimestamp
    description: The end, in either of those forms.
    schema: { type: string }
    example: "2026-03-02T00:00:00Z"
responses:
  "200":
    description: The records, as a file.
    content:
      application/json:
        schema: { $ref: "../../schemas/files.yaml#/AuditTrailFile" }
  4XX: { $ref: "../../responses.yaml#/Denied" }
  "500": { $ref: "../../responses.yaml#/Refused" }
  default: { $ref: "../../responses.yaml#/Unexpected" }
