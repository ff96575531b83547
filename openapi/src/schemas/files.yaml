DefinitionFile:
  type: object
  x-file: true
  x-marker: [cmd.replication_definition]
  description: >-
    Tasks, endpoints and server settings in Replicate's own format. Treat it as a file: integers reach 13 digits, `$type`
    must stay first in its object, and older releases start it with a `//` comment line. Secrets in it are encrypted for
    the server that exported it.
  required: [cmd.replication_definition]
  additionalProperties: true
  properties:
    name: { type: string, description: "A label, which for one task is its name and the time of export." }
    cmd.replication_definition:
      {
        type: object,
        additionalProperties: true,
        description: "`tasks`, `databases` (the endpoints) and server settings. Defaults are left out.",
      }
    _version:
      {
        type: object,
        additionalProperties: true,
        description: The release that wrote the file. Without it the server applies older defaults.,
      }
    description: { type: string, description: The host and time of export. }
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
  example: "license_type=EVALUATION_LICENSE\nlicensed_to=Example Corp\nserial_no=1001\nexpiration_date=2030-06-30\nchecksum=AAAAA-BBBBB-CCCCC-DDDDD\n"
AuditTrailFile:
  x-file: true
  description: A JSON file whose shape is undocumented. The example is made up.
  example: [{ timestamp: "2026-03-02T09:15:00Z", user: CORP\svc-aem, operation: stopTask }]
