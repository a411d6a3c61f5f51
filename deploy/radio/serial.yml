# Gives the transmitter a serial port, as /dev/ttyUSB0. Add this file to COMPOSE_FILE in .env.
services:
  transmitter:
    devices: ["${RYRY_DEVICE:?set RYRY_DEVICE to the serial port}:/dev/ttyUSB0"]
    ulimits: {rtprio: 1} # for software-timed keying
