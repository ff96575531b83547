#!/usr/bin/env bash
# Without arguments, generates and builds the openapi-python-client client. With arguments, runs those steps of check.py.
set -euo pipefail
cd "$(dirname "$0")"
(($# == 0)) || PYTHONPATH=out exec out/venv/bin/python -B check.py "$@"

mkdir -p out && cd out
rm -rf aem_client && cp ../../../aem.codegen.yaml ../config.yaml .
"${PYTHON:-python3}" -m venv venv
PATH="$PWD/venv/bin:$PATH"
pip install --quiet -r ../requirements.txt

openapi-python-client generate --path aem.codegen.yaml --config config.yaml --meta none --output-path aem_client \
  --fail-on-warning
python -m compileall -q aem_client
