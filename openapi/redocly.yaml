telemetry: off
extends: [recommended-strict]
rules:
  no-invalid-media-type-examples: error
  no-invalid-schema-examples: error
  no-invalid-parameter-examples: error
  operation-description: error
  parameter-description: error
apis:
  src:
    root: src/openapi.yaml
    rules:
      # The API picks operations by `?action=`. Only a key that holds it gives each operation an entry of its own.
      path-not-include-query: off
      # Gateways send HTML. This is no rule for all documents, because no gateway stands before the simulator's controls.
      rule/operations-have-a-default-response: &default-response
        subject: { type: Responses }
        assertions: { required: [default] }
      rule/parameters-have-examples:
        subject: { type: Parameter }
        assertions: { required: [example, x-sdk-name] }
  standard:
    root: aem.yaml
    rules:
      rule/operations-have-a-default-response: *default-response
      rule/bodies-have-examples:
        subject: { type: MediaType }
        assertions: { requireAny: [example, examples] }
  codegen:
    root: aem.codegen.yaml
    rules:
      rule/operations-have-a-default-response: *default-response
      # Actions on one route differ in the name of a path variable alone; that is how each gets its own method.
      no-identical-paths: off
      no-ambiguous-paths: off
