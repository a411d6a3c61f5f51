#!/bin/bash
# Called as: --bootstrap-server HOST:PORT. The stand-in only checks that the port is open.
exec 3<>"/dev/tcp/${2/://}"
