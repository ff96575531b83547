#!/usr/bin/env bash
# Generates the Python client and runs check.py against the simulator that the AEM_ variables name.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$here/out" && cd "$here/out"
rm -rf client && cp ../../../aem*.yaml .
"${PYTHON:-python3}" -m venv venv
PATH="$PWD/venv/bin:$PATH"
pip install --quiet -r ../requirements.txt

openapi-spec-validator aem.yaml
openapi-generator-cli generate -i aem.codegen.yaml -g python -o client --package-name aem_client >generate.log
PYTHONPATH=client python ../check.py
