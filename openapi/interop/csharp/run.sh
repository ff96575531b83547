#!/usr/bin/env bash
# Without arguments, generates and builds the C# client. With arguments, runs those steps of Check.cs.
set -euo pipefail
cd "$(dirname "$0")"
if (($# > 0)); then
  [[ -f out/Check.exe ]] && exec mono out/Check.exe "$@"
  DOTNET_ROLL_FORWARD=Major exec dotnet out/built/Check.dll "$@"
fi

binaries=$PWD/../../node_modules/nswag/bin/binaries
rm -rf out && mkdir out && cd out
cp ../../../aem.codegen.yaml ../{Check.cs,Session.cs,Check.csproj} .

if command -v dotnet >/dev/null; then
  export DOTNET_ROLL_FORWARD=Major DOTNET_CLI_TELEMETRY_OPTOUT=1
  nswag() { dotnet "$binaries/Net80/dotnet-nswag.dll" "$@"; }
else
  nswag() { mono "$binaries/Win/NSwag.exe" "$@"; }
fi

nswag openapi2csclient /input:aem.codegen.yaml /output:AemClient.cs /namespace:Aem /className:AemClient \
  /operationGenerationMode:SingleClientFromOperationId /generateOptionalParameters:true /exposeJsonSerializerSettings:true

if command -v dotnet >/dev/null; then
  dotnet build --output built
else
  cp "$binaries/Win/Newtonsoft.Json.dll" .
  mcs -r:Newtonsoft.Json.dll,System.Net.Http,System.Runtime.Serialization,System.ComponentModel.DataAnnotations \
    -nowarn:8600,8602,8603,8604,8625,8765,1635 -codepage:utf8 -out:Check.exe Check.cs Session.cs AemClient.cs
fi
