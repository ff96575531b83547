DefinitionFile:
  type: object
  x-file: true
  x-marker: [cmd.replication_definition]
  description: >-
    Tasks, endpoints and server settings in Replicate's own export format. Keep the bytes unchanged, and do not parse
    and rewrite them. Integers have up to 13 digits, `$type` must stay first in its object, and older releases start the
    file with a `//` comment line. The secrets in the file are encrypted for the server that exported it.
  required: [cmd.replication_definition]
  additionalProperties: true
  properties:
    name:
      type: string
      description: A label for the export. For one task, it is the task's name and the time of the export.
    cmd.replication_definition:
      type: object
      additionalProperties: true
      description: >-
        The content of the export: `tasks`, `databases` (the endpoints) and server settings. The server leaves out
        settings that have their default value.
    _version:
      type: object
      additionalProperties: true
      description: >-
        The release of Replicate that wrote the file. If it is missing, an import applies the defaults of an older
        release.
    description:
      type: string
      description: The host that wrote the export, and the time of the export.
      example: "Host name: rep1.example.test, Time: 2026-03-02 09:15:00.000001"
  example:
    name: orders__2026-03-02--09-15-00-000001
    cmd.replication_definition:
      tasks:
        - task: { name: orders, source_name: Shop Oracle, target_names: [warehouse] }
          source:
            rep_source: { source_name: Shop Oracle, database_name: Shop Oracle }
            source_tables: { name: Shop Oracle, explicit_included_tables: [{ owner: SHOP, name: ORDERS }] }
          targets: [{ rep_target: { target_name: warehouse, target_state: DISABLED, database_name: warehouse } }]
    _version: { version: 2023.5.0.213, version_major: 2023, version_minor: 5, version_revision: 213 }
LicenseFile:
  type: string
  x-file: true
  description: A Replicate licence as the vendor issued it, in text or JSON.
  example: "license_type=EVALUATION_LICENSE

    licensed_to=Example Corp

    serial_no=1001

    expiration_date=2030-06-30

    checksum=AAAAA-BBBBB-CCCCC-DDDDD\n"
AuditTrailFile:
  x-file: true
  description: >-
    The audit trail of Enterprise Manager, as a JSON file. The vendor does not document its shape, so the example is
    invented.
  example: [{ timestamp: "2026-03-02T09:15:00Z", user: CORP\svc-aem, operation: stopTask }]
