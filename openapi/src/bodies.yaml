Acl:
  required: true
  description: The whole ACL. It replaces the one that is set.
  content:
    application/json:
      schema: { $ref: "schemas/security.yaml#/Acl" }
Definition:
  required: true
  description: An exported definition, sent byte for byte.
  content:
    application/json:
      schema: { $ref: "schemas/files.yaml#/DefinitionFile" }
