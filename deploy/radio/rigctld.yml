# Lets the transmitter reach rigctld on the host. Add this file to COMPOSE_FILE in .env, write
# "rigctld: host.docker.internal" in station.yaml, and start rigctld with -T and the address of docker0.
services:
  transmitter:
    extra_hosts: ["host.docker.internal:host-gateway"]
