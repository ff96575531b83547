#!/usr/bin/env bash
# Without arguments, generates and builds the Go client. With arguments, runs those steps of check.go.
set -euo pipefail
cd "$(dirname "$0")"
(($# == 0)) || exec out/check "$@"

rm -rf out && mkdir -p out/aem && cd out
cp ../../../aem.codegen.yaml ../{check.go,go.mod,go.sum} . && cp ../session.go aem

go run github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen@v2.9.0 \
  -generate types,client -package aem -o aem/client.go aem.codegen.yaml
go build -buildvcs=false -o check .
