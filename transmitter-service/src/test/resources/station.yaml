station: {callsign: N0CALL, timezone: America/Chicago}
channels:
  - {id: fast, baud: 300, shift: 850}
  - {id: 60wpm}
transmitters:
  - {id: wire, channel: fast, lead: 0, tail: 0}
  - {id: desk, channel: 60wpm}
  - {id: unplugged, channel: 60wpm, port: no-such-adapter}
  - {id: elsewhere}
