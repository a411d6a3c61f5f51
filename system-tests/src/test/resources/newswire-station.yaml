# The station of SharedStation and RealNewswireIT. Every channel names its sources, so that tests keep out of each
# other's way; only an article without a source reaches them all.
sources:
  - {id: nyt, type: nyt-newswire, url: "NEWSWIRE_URL", api-key: "${NYT_API_KEY}", max-age: off}
  - {id: nws, type: nws-alerts, url: "WEATHER_URL", every: 2s}
channels:
  - {id: 60wpm, baud: 45.45, sources: [nyt]}
  - {id: 100wpm, baud: 75, sources: [nyt]}
  - {id: posted, baud: 45.45, sources: [posted, printed]}
  - {id: backlog, baud: 300, mark: 1200, shift: 1200, sources: [backlog]}
  # The printer's channel has the same pages at a speed that a test can wait for.
  - {id: loop, baud: 1200, mark: 1200, shift: 2400, rate: 16000, sources: [nyt, printed]}
  - {id: warnings, baud: 300, mark: 1200, shift: 1200, rate: 12000, sources: [nws]}
  - {id: desk, baud: 1200, mark: 1200, shift: 2400, rate: 16000, sources: [desk]}
transmitters:
  - {id: printer, channel: loop, keyer: uart, port: "PRINTER_PORT", ptt: none, stall-limit: 30s}
  - {id: weather, channel: warnings, keyer: uart, port: "WEATHER_PORT", ptt: none, machine: printer, menu: true, duplex: full, stall-limit: 30s}
  - {id: desk, channel: desk, keyer: paper}
