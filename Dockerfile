# One build of all sources, then one image for each target: a service (with SERVICE), s3, cli, front, prometheus or grafana.
ARG BUILD_IMAGE=maven:3.9.16-eclipse-temurin-17
ARG RUNTIME_IMAGE=eclipse-temurin:17.0.21_9-jre-jammy
ARG FRONT_IMAGE=haproxy:3.0.28

# A checkout's modes follow its owner's umask, so every file gets new ones on its way into an image.
FROM ${RUNTIME_IMAGE} AS files
COPY deploy /deploy
COPY cli/src/main/sh/ryry cli/src/main/sh/ryry-java /deploy/bin/
RUN chmod -R a+rX /deploy && chmod 755 /deploy/image/* /deploy/bin/*

FROM ${FRONT_IMAGE} AS front
COPY --from=files /deploy/haproxy.cfg /usr/local/etc/haproxy/
COPY --from=files /deploy/image/probe /usr/local/bin/

FROM ${BUILD_IMAGE} AS build
WORKDIR /src
COPY . .
RUN mvn -B -ntp -Dquick -Dmaven.test.skip -pl '!fuzz,!benchmarks,!dist,!system-tests' package && chmod -R a+rX .

FROM ${RUNTIME_IMAGE} AS base
# A new named volume takes its owner from the folder that it covers.
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /var/lib/ryry ryry \
    && install -d -o ryry -g ryry -m 700 /var/lib/ryry /var/lib/ryry-secrets
COPY --from=files /deploy/image/ /usr/local/bin/
COPY --from=build /src/local/tether/target/tether.jar /opt/ryry/
COPY --from=files /deploy/bin/ /opt/ryry/bin/
ENV LANG=C.UTF-8 RYRY_DATA=/var/lib/ryry
WORKDIR /var/lib/ryry

FROM base AS s3
COPY --from=build /src/local/s3/target/lib /opt/ryry/lib
COPY --from=build /src/local/s3/target/s3.jar /opt/ryry/
USER 10001:10001
EXPOSE 8333
ENTRYPOINT ["run-s3"]

FROM base AS cli
COPY --from=build /src/cli/target/lib /opt/ryry/lib/cli/lib
COPY --from=build /src/cli/target/ryry.jar /opt/ryry/lib/cli/
COPY --from=files /deploy/endpoints.json /opt/ryry/compose/
RUN mkdir /opt/ryry/no-audio && grep -Ev '"(audio|s3)"' /opt/ryry/compose/endpoints.json >/opt/ryry/no-audio/endpoints.json
USER 10001:10001
ENV RYRY_DATA=/opt/ryry/compose RYRY_JAVA_OPTS=-Xmx128m
ENTRYPOINT ["/opt/ryry/bin/ryry"]

# All five services are in one layer, so that their containers map the same class archive and share its memory.
FROM base AS services
COPY --from=build /src/fetcher-service/target/quarkus-app /opt/ryry/fetcher
COPY --from=build /src/formatter-service/target/quarkus-app /opt/ryry/formatter
COPY --from=build /src/encoder-service/target/quarkus-app /opt/ryry/encoder
COPY --from=build /src/audio-service/target/quarkus-app /opt/ryry/audio
COPY --from=build /src/transmitter-service/target/quarkus-app /opt/ryry/transmitter
RUN cd /opt/ryry && for app in /opt/ryry/*/quarkus-run.jar; do app=${app%/*}/; \
        printf '%s\n' "$app"quarkus/transformed-*.jar "$app"quarkus/generated-*.jar "$app"app/*.jar "$app"lib/*/*.jar \
            | paste -sd : >"$app"class-path; \
    done \
    && { bin/ryry-java class-archive -cp tether.jar io.ryry.tether.ClassArchive /opt/ryry/classes station $(cat */class-path) \
        || rm -rf classes; }

FROM services AS service
ARG SERVICE=fetcher
# Java reaches a sound card through ALSA's library, which has another name from Ubuntu 24.04 on.
RUN if [ "$SERVICE" = transmitter ] && ! ldconfig -p | grep -q libasound.so.2; then \
        apt-get update -qq \
        && { apt-get install -y -qq --no-install-recommends libasound2 \
            || apt-get install -y -qq --no-install-recommends libasound2t64; } \
        && rm -rf /var/lib/apt/lists/*; \
    fi
ENV QUARKUS_HTTP_HOST=0.0.0.0 QUARKUS_HTTP_PORT=8080 RYRY_CONTAINER=${SERVICE}
EXPOSE 8080
ENTRYPOINT ["as-ryry", "run-service"]

FROM prom/prometheus:v3.5.0 AS prometheus
COPY --from=files /deploy/monitoring /etc/ryry

FROM grafana/grafana:12.1.0 AS grafana
COPY --from=files /deploy/monitoring/grafana/ryry.json /etc/ryry/
COPY --from=files /deploy/monitoring/grafana/datasource.yml /etc/grafana/provisioning/datasources/ryry.yml
COPY --from=files /deploy/monitoring/grafana/dashboards.yml /etc/grafana/provisioning/dashboards/ryry.yml
