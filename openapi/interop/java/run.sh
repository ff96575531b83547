#!/usr/bin/env bash
# Without arguments, generates and builds the Java client. With arguments, runs those steps of Check.java.
set -euo pipefail
cd "$(dirname "$0")"
(($# == 0)) || exec java -XX:TieredStopAtLevel=1 -cp "out/target/classes:$(<out/classpath)" Check "$@"

rm -rf out && mkdir -p out/src/main/java/aem && cd out
cp ../../../aem.codegen.yaml ../pom.xml . && cp ../Check.java src/main/java && cp ../Session.java src/main/java/aem

mvn --batch-mode --quiet compile
mvn --batch-mode --quiet dependency:build-classpath -Dmdep.outputFile=classpath
