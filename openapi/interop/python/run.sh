#!/usr/bin/env bash
# Without arguments, generates and builds the Python client. With arguments, runs those steps of check.py.
set -euo pipefail
cd "$(dirname "$0")"
(($# == 0)) || PYTHONPATH=out/client exec out/venv/bin/python -B check.py "$@"

mkdir -p out && cd out
rm -rf client && cp ../../../aem*.yaml .
"${PYTHON:-python3}" -m venv venv
PATH="$PWD/venv/bin:$PATH"
pip install --quiet -r ../requirements.txt

openapi-spec-validator aem.yaml
openapi-generator-cli generate -i aem.codegen.yaml -g python -o client --package-name aem_client >generate.log
python -m compileall -q client/aem_client
