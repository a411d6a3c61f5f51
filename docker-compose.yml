# The whole station. docs/reference/deploy.md explains the settings, which come from the environment or from .env.

x-container: &container
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  cap_drop: [ALL]
  logging:
    driver: json-file
    options: {max-size: 8m, max-file: "2"}

x-bases: &bases
  BUILD_IMAGE: ${RYRY_BUILD_IMAGE:-maven:3.9.16-eclipse-temurin-17}
  RUNTIME_IMAGE: ${RYRY_RUNTIME_IMAGE:-eclipse-temurin:17.0.21_9-jre-jammy}
  FRONT_IMAGE: ${RYRY_FRONT_IMAGE:-haproxy:3.0.28}

x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  # Where the pages' links to each other lead.
  RYRY_LISTEN_URL: ${RYRY_LISTEN_URL:-}
  RYRY_LISTEN_PORT: ${RYRY_PORT:-8080}
  RYRY_NEWSROOM_URL: ${RYRY_NEWSROOM_URL:-http://127.0.0.1:8081}
  RYRY_CONSOLE_URL: ${RYRY_CONSOLE_URL:-http://127.0.0.1:8084}

x-station: &station ./deploy/station:/etc/ryry:ro

x-service: &service
  <<: *container
  # Only for the entry point, which leaves root with them: see deploy/image/as-ryry.
  cap_add: [SETUID, SETGID]
  environment: *environment
  volumes: [*station]
  mem_limit: 320m
  stop_grace_period: 20s
  depends_on:
    kafka: {condition: service_healthy}
  healthcheck:
    test: [CMD, probe, "8080", /q/health/ready]
    interval: 10s
    timeout: 5s
    retries: 3
    start_period: 90s

services:
  fetcher:
    <<: *service
    build: {context: ., target: service, args: {<<: *bases, SERVICE: fetcher}}
    environment:
      <<: *environment
      NYT_API_KEY: ${NYT_API_KEY:-}
      RYRY_OFFLINE: ${RYRY_OFFLINE:-false}
      # Each is passed on if it is set. No other container uses a proxy.
      http_proxy:
      https_proxy:
      no_proxy:
      HTTP_PROXY:
      HTTPS_PROXY:
      NO_PROXY:
    volumes: [*station, "secrets:/var/lib/ryry-secrets"]
    mem_limit: 416m
    ports: ["127.0.0.1:8081:8080"]

  formatter:
    <<: *service
    build: {context: ., target: service, args: {<<: *bases, SERVICE: formatter}}

  encoder:
    <<: *service
    build: {context: ., target: service, args: {<<: *bases, SERVICE: encoder}}
    # It needs no station.yaml, and so no group of the host.
    volumes: []
    user: "10001:10001"
    cap_add: []

  audio:
    <<: *service
    build: {context: ., target: service, args: {<<: *bases, SERVICE: audio}}
    environment:
      <<: *environment
      RYRY_S3_ENDPOINT: http://s3:8333
      RYRY_S3_ACCESS_KEY: ryry
      QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING: "true"
      QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED: "true"
    volumes: [*station, "secrets:/var/lib/ryry-secrets"]
    mem_limit: 448m
    depends_on:
      kafka: {condition: service_healthy}
      s3: {condition: service_healthy}

  transmitter:
    <<: *service
    build: {context: ., target: service, args: {<<: *bases, SERVICE: transmitter}}
    environment:
      <<: *environment
      RYRY_TRANSMITTERS: ${RYRY_TRANSMITTERS:-}
      RYRY_OFFLINE: ${RYRY_OFFLINE:-false}
      RYRY_TELNET_HOST: 0.0.0.0
      RYRY_TELNET_PORT: "8088"
    volumes: [*station, "secrets:/var/lib/ryry-secrets", "transmitter:/var/lib/ryry"]
    mem_limit: 384m
    ports: ["127.0.0.1:8084:8080", "127.0.0.1:8088-8091:8088-8091"]
    # It keeps to its schedule and queue without the broker, so it does not wait for it.
    depends_on:
      kafka: {condition: service_started}

  front:
    <<: *container
    build: {context: ., target: front, args: *bases}
    user: haproxy
    command: [haproxy, -db, -f, /usr/local/etc/haproxy/haproxy.cfg]
    stop_signal: SIGTERM
    init: true
    mem_limit: 256m
    ports: ["${RYRY_PORT:-8080}:8080"]
    depends_on:
      audio: {condition: service_started}
    healthcheck:
      test: [CMD, probe, "8080", /q/health/live]
      interval: 10s
      timeout: 5s
      retries: 3
      start_period: 90s

  kafka:
    <<: *container
    image: ${RYRY_KAFKA_IMAGE:-apache/kafka:4.2.0}
    user: appuser
    environment:
      # Any KAFKA_ setting discards the image's whole default configuration, so all of it is here.
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INTERNAL://:9092,CONTROLLER://localhost:9093,HOST://:8085
      KAFKA_ADVERTISED_LISTENERS: INTERNAL://kafka:9092,HOST://127.0.0.1:8085
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT,HOST:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INTERNAL
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_OFFSETS_TOPIC_SEGMENT_BYTES: "16777216"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_LOG_CLEANER_DEDUPE_BUFFER_SIZE: "1310720"
      KAFKA_METADATA_LOG_SEGMENT_BYTES: "16777216"
      KAFKA_METADATA_MAX_RETENTION_BYTES: "33554432"
      KAFKA_BROKER_SESSION_TIMEOUT_MS: "2500"
      KAFKA_BROKER_HEARTBEAT_INTERVAL_MS: "1000"
      KAFKA_HEAP_OPTS: -Xms64m -Xmx256m
      # The image writes hourly log files and never removes them; the same lines go to the container's log. A tmpfs
      # of our own would not do, because runc before 1.1.8 makes it read-only for the broker at a restart.
      LOG_DIR: /dev/shm
    volumes: ["kafka:/var/lib/kafka/data"]
    shm_size: 32m
    mem_limit: 896m
    ports: ["127.0.0.1:8085:8085"]
    healthcheck:
      test: [CMD-SHELL, "/opt/kafka/bin/kafka-broker-api-versions.sh --bootstrap-server localhost:9092 >/dev/null"]
      interval: 20s
      timeout: 20s
      retries: 5
      start_period: 120s

  s3:
    <<: *container
    build: {context: ., target: s3, args: *bases}
    volumes: ["secrets:/var/lib/ryry-secrets", "s3:/var/lib/ryry"]
    mem_limit: 320m
    healthcheck:
      test: [CMD, probe, "8333", /healthz]
      interval: 10s
      timeout: 5s
      retries: 3
      start_period: 90s

  # docker compose run --rm ryry status
  ryry:
    <<: *container
    profiles: [tools]
    restart: "no"
    build: {context: ., target: cli, args: *bases}
    volumes: ["secrets:/var/lib/ryry-secrets:ro"]
    mem_limit: 256m

  prometheus:
    <<: *container
    profiles: [monitoring]
    build: {context: ., target: prometheus, args: *bases}
    user: nobody
    command:
      - --config.file=/etc/ryry/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --storage.tsdb.retention.time=30d
      - --storage.tsdb.retention.size=1GB
    volumes: ["prometheus:/prometheus"]
    mem_limit: 384m
    ports: ["127.0.0.1:9090:9090"]
    healthcheck:
      test: [CMD, wget, -qO/dev/null, "http://127.0.0.1:9090/-/ready"]
      interval: 30s

  grafana:
    <<: *container
    profiles: [monitoring]
    build: {context: ., target: grafana, args: *bases}
    user: "472"
    # Read-only and without accounts, so there is no password to leave at its default.
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_BASIC_ENABLED: "false"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/ryry/ryry.json
    mem_limit: 384m
    ports: ["127.0.0.1:3000:3000"]
    depends_on:
      prometheus: {condition: service_healthy}
    healthcheck:
      test: [CMD, wget, -qO/dev/null, "http://127.0.0.1:3000/api/health"]
      interval: 30s

volumes:
  secrets:
  kafka:
  s3:
  transmitter:
  prometheus:
