# A sample with every key of release 548c934. every-key.json is what that release made of it.
version: 1
station: {callsign: n0call/4, timezone: America/Chicago}
sources:
  - id: wire
    type: nyt-newswire
    url: https://news.example/all.json
    api-key: ${SAMPLE_KEY}
    live-blogs: true
    fallback: [https://news.example/world.xml]
    every: 20m
    sections: [World, Science]
    include: [radio]
    exclude: [raffle]
    max-age: 12h
    max-items: 7
    credit: ${SAMPLE_CREDIT:-Sample Wire}
    priority: urgent
    timeout: 5s
    pace: 250ms
    allow-private: true
    full-text: true
    language: en-GB
    updates: all
  - {id: bare-wire, type: nyt-newswire, fallback: off, sections: all, max-age: off}
  - {id: club, type: feed, url: "https://news.example/feed.xml", updates: none}
  - {id: alerts, type: nws-alerts, url: "https://weather.example/alerts"}
  - {id: forecast, type: nws-forecast, url: "https://weather.example/points/1,2", periods: 6}
  - {id: desk, type: folder, path: bulletins, settle: 9s, preformatted: true}
  - {id: samples, type: samples}
channels:
  - {id: plain}
  - id: every-option
    sources: [wire, desk]
    max-air-time: 1h30m
    order: arrival
    language: de
    style: compact
    live: {between: silence, lead: 8s}
    alphabet: ita2
    width: 72
    line-end: cr-cr-lf-ltrs
    figures: {H: "#", F: none}
    shift-policy: unshift-on-space
    framing: true
    mode: rtty
    baud: 50
    mark: 1275
    shift: 425
    reverse: true
    stop: 1.42
    shaping: 0.5
    rate: 48000
    bits: 16
    level: 0.5
    lead: 2
    tail: 0.5
    editions: {every: 30m, budget: 20m, lead: 5s, keep: 24, max-age: 2d, storage: 1.5GB}
  - {id: model33, mode: ascii, capitals: true, max-air-time: off}
  - {id: morse, mode: cw, wpm: 13, farnsworth: 18, tone: 600}
  - {id: tdd, mode: tdd}
  - {id: bell103, mode: bell103}
  - {id: v21, mode: v21}
  - {id: navtex, mode: sitor-b, style: headlines}
  - {id: telex, baud: 50, alphabet: ita2}
  - {id: cyrillic, alphabet: mtk2}
  - {id: weather, alphabet: weather}
  - {id: fractions, alphabet: fractions}
transmitters:
  - id: hf
    channel: every-option
    keyer: uart
    port: ports/a
    com-ports: {2: ports/b}
    port-baud: 51
    port-stop: 2
    eight-bit: true
    idle: ltrs
    ptt: dtr
    ptt-polarity: inverted
    lead: 750ms
    tail: 200ms
    max-key-down: 5m
    rest: 10s
    duty-cycle: 50
    duty-window: 30m
    stall-limit: 1s
    identify: {preset: amateur, every: 9m, at-end: false, by: rts, wpm: 18, text: DE N0CALL/B, hold-ptt: false}
    schedule: rtty/schedule.lst
    late-limit: 2m
    news: slots
    flash-overrides-schedule: false
    max-queue: 3h
    max-wait: off
    machine: radio
    order: freshest
  - {id: loop, keyer: software, port: ports/c, data-line: dtr, data-polarity: inverted, ptt: none, motor: rts,
     spin-up: 3s, motor-hold: 1m}
  - {id: ssb, keyer: sound-card, sound-card: CODEC, sound-rate: 44100, ptt: rigctld, rigctld: "localhost:4533",
     rigctld-ptt: data}
  - {id: arduino, keyer: tinyfsk, port: ports/d, news: off}
  - {id: paper}
  - id: den
    port: ports/e
    machine: printer
    hours: ["mon-fri 07:00-08:30, 17:00-22:00", "sat 20:00-02:00"]
    daily-limit: 12
    wake-for: bulletin
    catch-up: 3
    menu: true
    menu-timeout: 90s
    duplex: half
  - {id: hall, machine: printer, hours: {weekdays: 8am-9pm, weekends: "09:00-23:00"}, daily-limit: off, wake-for: off}
  - {id: by-address, channel: telex, keyer: i-telex, address: "telex.example:2342", ascii: true, call-every: 1h}
  - {id: by-number, channel: telex, keyer: i-telex, number: 12345, extension: "01", answerback: 54321 SAMPLE}
  - {id: own-directory, channel: telex, keyer: i-telex, number: 23456, directory: ["own.example:11813"]}
i-telex: {directory: [first.example, "second.example:11812"]}
dial-in: {port: 2343, host: 0.0.0.0, channel: telex, answerback: 54321 RYRY, max-callers: 3, max-call: 20m, max-idle: 45s}
