#!/usr/bin/env bash
# Generates the C# client and runs Check.cs against the simulator that the AEM_ variables name.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
binaries=$here/../../node_modules/nswag/bin/binaries
rm -rf "$here/out" && mkdir "$here/out" && cd "$here/out"
cp ../../../aem.codegen.yaml ../Check.cs ../Check.csproj .

if command -v dotnet >/dev/null; then
  export DOTNET_ROLL_FORWARD=Major DOTNET_CLI_TELEMETRY_OPTOUT=1
  nswag() { dotnet "$binaries/Net80/dotnet-nswag.dll" "$@"; }
else
  nswag() { mono "$binaries/Win/NSwag.exe" "$@"; }
fi

nswag openapi2csclient /input:aem.codegen.yaml /output:AemClient.cs /namespace:Aem /className:AemClient \
  /operationGenerationMode:SingleClientFromOperationId /generateOptionalParameters:true /exposeJsonSerializerSettings:true

if command -v dotnet >/dev/null; then
  dotnet run
else
  cp "$binaries/Win/Newtonsoft.Json.dll" .
  mcs -r:Newtonsoft.Json.dll,System.Net.Http,System.Runtime.Serialization,System.ComponentModel.DataAnnotations \
    -nowarn:8600,8602,8603,8604,8625,8765,1635 -out:Check.exe Check.cs AemClient.cs
  mono Check.exe
fi
