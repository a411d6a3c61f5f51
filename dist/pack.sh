#!/bin/sh
# pack.sh VERSION: lays the built modules out as dist/target/ryry-VERSION, and packs that as a .tar.gz.
set -eu
cd "$(dirname "$0")/.."
name=ryry-$1
out=dist/target/$name
rm -rf "$out"
mkdir -p "$out/bin" "$out/lib/tether"

cp -R LICENSE NOTICE README.md CONTRIBUTING.md docs "$out"
cp -R libs/wire/src/main/resources/schemas "$out"
mkdir -p "$out/deploy/edge"
cp deploy/edge/ryry-transmitter.service deploy/edge/edge.env.example "$out/deploy/edge"
cp deploy/station/station.example.yaml "$out"
cp cli/src/main/sh/ryry cli/src/main/sh/ryry-java deploy/image/wait-for-guard "$out/bin"
ln -s bin/ryry "$out/ryry"
cp local/tether/target/tether.jar "$out/lib/tether"

# program NAME JAR: a jar with the libraries beside it.
program() {
    mkdir "$out/lib/$1"
    cp -R "$2" "$(dirname "$2")/lib" "$out/lib/$1"
}
program cli cli/target/ryry.jar
program kafka local/kafka/target/kafka.jar
program s3 local/s3/target/s3.jar

# The services have nearly all their libraries in common, so those are hard links, and are packed once.
common=$out/lib/common
for service in fetcher formatter encoder audio transmitter; do
    app=$service-service/target/quarkus-app
    mkdir "$out/lib/$service"
    cp -R "$app/app" "$app/quarkus" "$app/quarkus-run.jar" "$out/lib/$service"
    cp -R "$app/lib/." "$common"
    mkdir -p "$out/lib/$service/lib/boot" "$out/lib/$service/lib/main"
    for jar in "$app"/lib/*/*.jar; do
        ln "$common/${jar#"$app"/lib/}" "$out/lib/$service/${jar#"$app"/}"
    done
done
rm -r "$common"

# Whatever the builder's umask, the user that runs a service can read it. Jars are compressed already.
chmod -R a+rX "$out"
tar -C dist/target -cf - "$name" | gzip -1 >"$out.tar.gz"
