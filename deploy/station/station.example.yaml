# Copy this to station.yaml in the same folder. Without that file the bundled station runs.
station: {callsign: N0CALL, timezone: UTC}
sources:
  - {id: nyt-world, type: feed, url: "https://rss.nytimes.com/services/xml/rss/nyt/World.xml"}
  - {id: nyt-us, type: feed, url: "https://rss.nytimes.com/services/xml/rss/nyt/US.xml"}
channels:
  - {id: 60wpm, baud: 45.45}
  - {id: 100wpm, baud: 75}
transmitters:
  - {id: paper, channel: 60wpm, keyer: paper}
