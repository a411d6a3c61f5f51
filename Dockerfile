# One build of all sources, then one image for each target: a service (with SERVICE), s3 or cli.
ARG BUILD_IMAGE=maven:3.9.9-eclipse-temurin-17
ARG RUNTIME_IMAGE=eclipse-temurin:17.0.15_6-jre-jammy

FROM ${BUILD_IMAGE} AS build
WORKDIR /src
COPY . .
RUN mvn -B -ntp -Dquick -Dmaven.test.skip -pl '!fuzz,!benchmarks,!dist,!system-tests' package

FROM ${RUNTIME_IMAGE} AS base
# A new named volume takes its owner from the folder that it covers.
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /var/lib/ryry ryry \
    && install -d -o ryry -g ryry -m 700 /var/lib/ryry /var/lib/ryry-secrets
COPY deploy/image/ /usr/local/bin/
ENV LANG=C.UTF-8 RYRY_DATA=/var/lib/ryry
WORKDIR /var/lib/ryry
USER 10001:10001

FROM base AS s3
COPY --from=build /src/local/s3/target/lib /opt/ryry/lib
COPY --from=build /src/local/s3/target/s3.jar /opt/ryry/
EXPOSE 8333
ENTRYPOINT ["run-s3"]

FROM base AS cli
COPY --from=build /src/cli/target/lib /opt/ryry/lib/cli/lib
COPY --from=build /src/cli/target/ryry.jar /opt/ryry/lib/cli/
COPY cli/src/main/sh/ryry /opt/ryry/bin/
COPY deploy/endpoints.json /opt/ryry/compose/
ENV RYRY_DATA=/opt/ryry/compose
ENTRYPOINT ["/opt/ryry/bin/ryry"]

FROM base AS service
ARG SERVICE=fetcher
COPY --from=build /src/${SERVICE}-service/target/quarkus-app /opt/ryry
ENV QUARKUS_HTTP_HOST=0.0.0.0 QUARKUS_HTTP_PORT=8080
EXPOSE 8080
ENTRYPOINT ["run-service"]
