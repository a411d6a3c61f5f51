# The sample station that wrote data.tar.gz. Whole cycles in each bit let its audio pack small.
station: {callsign: N0CALL, timezone: America/Chicago}
sources:
  - {id: club, type: feed, url: "http://127.0.0.1:9732/feed.xml"}
  - {id: alerts, type: nws-alerts, url: "http://127.0.0.1:9732/alerts.json", every: 1h}
  - {id: forecast, type: nws-forecast, url: "http://127.0.0.1:9732/forecast.json"}
channels:
  - {id: fast, sources: [club, desk, shack], <<: &signal {baud: 500, mark: 1000, shift: 1000, editions: {every: 24h, lead: 1s}}}
  - {id: brief, sources: [club, desk, alerts, forecast], style: headlines, <<: *signal}
  - {id: weather, sources: [alerts], alphabet: ita2, <<: *signal}
  - {id: auto, sources: [auto], live: {between: silence, lead: 1s}, <<: *signal}
transmitters:
  - {id: paper, channel: fast, machine: printer}
  - {id: spare, channel: fast, machine: printer}
  - {id: ration, channel: fast, machine: printer, daily-limit: 1}
  - {id: den, channel: brief, machine: printer, port: tty, duplex: full, menu: true, daily-limit: 0, wake-for: off}
  - {id: night, channel: weather, machine: printer, hours: "20:00-21:00", wake-for: bulletin}
  - {id: telex, channel: weather, keyer: i-telex, address: "127.0.0.1:9733", call-every: 24h}
