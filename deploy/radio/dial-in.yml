# Lets i-Telex callers reach the transmitter. Add this file to COMPOSE_FILE in .env, and give station.yaml a dial-in
# with port 2342 and no host. RYRY_DIAL_IN=2342 in .env opens it to other machines.
services:
  transmitter:
    environment:
      RYRY_DIAL_IN_HOST: 0.0.0.0
    ports: ["${RYRY_DIAL_IN:-127.0.0.1:2342}:2342"]
