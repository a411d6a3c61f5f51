# The sample station that wrote data.tar.gz. Whole cycles in each bit let its audio pack small.
station: {callsign: N0CALL, timezone: America/Chicago}
sources:
  - {id: club, type: feed, url: "http://127.0.0.1:9731/feed.xml"}
  - {id: wire, type: nyt-newswire, url: "http://127.0.0.1:9731/all.json", api-key: sample-key}
  - {id: busy, type: feed, url: "http://127.0.0.1:9731/busy.xml"}
channels:
  - {id: fast, baud: 500, mark: 1000, shift: 1000, editions: {every: 24h, budget: 30s, lead: 1s}}
transmitters:
  - {id: hf, keyer: paper}
  - {id: spare, keyer: paper}
