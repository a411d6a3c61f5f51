# Adds a listener for edge transmitters, with TLS and SASL, to the station's broker. Name it in .env, so that no
# later command forgets it: COMPOSE_FILE=docker-compose.yml:deploy/edge/hub.yml
services:
  kafka:
    environment:
      KAFKA_LISTENERS: INTERNAL://:9092,CONTROLLER://localhost:9093,HOST://:8085,EDGE://:9094
      KAFKA_ADVERTISED_LISTENERS: "INTERNAL://kafka:9092,HOST://127.0.0.1:8085,EDGE://${RYRY_HUB:?set RYRY_HUB to the name in the certificate}:9094"
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT,HOST:PLAINTEXT,EDGE:SASL_SSL
      KAFKA_LISTENER_NAME_EDGE_SSL_KEYSTORE_TYPE: PEM
      KAFKA_LISTENER_NAME_EDGE_SSL_KEYSTORE_LOCATION: /etc/ryry-tls/hub.pem
      KAFKA_LISTENER_NAME_EDGE_SASL_ENABLED_MECHANISMS: PLAIN
      KAFKA_LISTENER_NAME_EDGE_PLAIN_SASL_JAAS_CONFIG: >-
        org.apache.kafka.common.security.plain.PlainLoginModule required
        user_edge="${RYRY_EDGE_PASSWORD:?set RYRY_EDGE_PASSWORD}";
    volumes: ["./deploy/edge/tls/hub.pem:/etc/ryry-tls/hub.pem:ro"]
    ports: ["9094:9094"]
