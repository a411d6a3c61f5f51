# A station for printers and radios alone. In .env: COMPOSE_FILE=docker-compose.yml:deploy/no-audio.yml
x-off: &off {profiles: [audio]}
x-unlinked: &unlinked {environment: {RYRY_LISTEN_URL: "", RYRY_LISTEN_PORT: ""}}

services:
  audio: *off
  s3: *off
  front: *off
  fetcher: *unlinked
  transmitter: *unlinked
  ryry: {environment: {RYRY_DATA: /opt/ryry/no-audio}}
