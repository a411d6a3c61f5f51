# Gives the transmitter the host's sound cards. Add this file to COMPOSE_FILE in .env.
services:
  transmitter:
    devices: ["/dev/snd:/dev/snd"]
