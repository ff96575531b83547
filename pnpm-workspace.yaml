packages:
  - openapi
  - packages/*
# Any script installs first, so a fresh clone needs one command.
verifyDepsBeforeRun: install
# None of these needs its install script, and one of them is telemetry.
ignoredBuiltDependencies:
  - "@scarf/scarf"
  - core-js
  - esbuild
  - nswag
  - protobufjs
