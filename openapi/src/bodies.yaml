Acl:
  required: true
  description: The complete access control list (ACL). It replaces the list that is set now.
  content:
    application/json:
      schema: { $ref: "schemas/security.yaml#/Acl" }
Definition:
  required: true
  description: A definition from `exportTask` or `exportAll`. Send the bytes of the file unchanged.
  content:
    application/json:
      schema: { $ref: "schemas/files.yaml#/DefinitionFile" }
