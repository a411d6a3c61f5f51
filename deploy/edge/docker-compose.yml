# The transmitter alone, beside the radio. It only dials out to the hub. Settings come from .env in this folder.
services:
  transmitter:
    build:
      context: ../..
      target: service
      args:
        SERVICE: transmitter
        BUILD_IMAGE: ${RYRY_BUILD_IMAGE:-maven:3.9.16-eclipse-temurin-17}
        RUNTIME_IMAGE: ${RYRY_RUNTIME_IMAGE:-eclipse-temurin:17.0.21_9-jre-jammy}
    environment:
      RYRY_TRANSMITTERS: ${RYRY_TRANSMITTERS:?set RYRY_TRANSMITTERS to the ids that run here}
      RYRY_TELNET_HOST: 0.0.0.0
      RYRY_TELNET_PORT: "8088"
      KAFKA_BOOTSTRAP_SERVERS: "${RYRY_HUB:?set RYRY_HUB to the name in the certificate}:9094"
      KAFKA_SECURITY_PROTOCOL: SASL_SSL
      KAFKA_SSL_TRUSTSTORE_TYPE: PEM
      KAFKA_SSL_TRUSTSTORE_LOCATION: /etc/ryry-tls/ca.pem
      KAFKA_SASL_MECHANISM: PLAIN
      KAFKA_SASL_JAAS_CONFIG: >-
        org.apache.kafka.common.security.plain.PlainLoginModule required
        username="edge" password="${RYRY_EDGE_PASSWORD:?set RYRY_EDGE_PASSWORD}";
    devices: ["${RYRY_DEVICE:?set RYRY_DEVICE to the serial port, or to /dev/null}:/dev/ttyUSB0"]
    group_add: ["${RYRY_DEVICE_GROUP:-20}"]
    volumes:
      - ../station:/etc/ryry:ro
      - ./tls/ca.pem:/etc/ryry-tls/ca.pem:ro
      - secrets:/var/lib/ryry-secrets
      - transmitter:/var/lib/ryry
    ports: ["127.0.0.1:8084:8080", "127.0.0.1:8088-8091:8088-8091"]
    restart: unless-stopped
    security_opt: ["no-new-privileges:true"]
    cap_drop: [ALL]
    cap_add: [SETUID, SETGID] # only for the entry point, which leaves root with them
    ulimits: {rtprio: 1} # for software-timed keying
    mem_limit: 384m
    stop_grace_period: 20s
    logging:
      driver: json-file
      options: {max-size: 8m, max-file: "2"}
    healthcheck:
      test: [CMD, probe, "8080", /q/health/ready]
      interval: 10s
      timeout: 5s
      retries: 3
      start_period: 90s

volumes:
  secrets:
  transmitter:
