groups:
  - name: ryry
    rules:
      # A stopped container leaves DNS, so its target vanishes instead of going down.
      - alert: ServiceDown
        expr: >-
          group by (service) (last_over_time(up{job="ryry"}[1d]))
          unless group by (service) (up{job="ryry"} == 1)
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "No instance of {{ $labels.service }} answers."}
      - alert: ServiceNotReady
        expr: min by (service, check) (ryry_ready) == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.service }} is not ready: {{ $labels.check }}."}
      - alert: DiskNearlyFull
        expr: max by (service) (ryry_disk_short) == 1
        for: 2m
        labels: {severity: warning}
        annotations: {summary: "The disk of {{ $labels.service }} is full or nearly full."}
      - alert: SettingsRefused
        expr: max(ryry_config_refused) == 1
        for: 10m
        labels: {severity: warning}
        annotations: {summary: "station.yaml has a fault. The old settings are in force, but a restart would fail."}
      - alert: ConsumerBehind
        expr: max by (service) (ryry_consumer_lag) > 0 and sum by (service) (increase(ryry_stage_records_total[5m])) == 0
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "Records wait for {{ $labels.service }}, and it finishes none."}
      - alert: DeadLetters
        expr: sum by (service) (increase(ryry_stage_dead_letters_total[1h])) > 0
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.service }} refused a record; see ryry dlq list."}
      - alert: SourceDead
        expr: >-
          min by (source) (ryry_source_failing) == 1
          and min by (source) (ryry_source_age_seconds) > 3 * max by (source) (ryry_source_interval_seconds)
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "The source {{ $labels.source }} has not been read for three of its intervals."}
      - alert: EditionStale
        expr: min by (channel) (ryry_edition_age_seconds) > 24 * 3600
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.channel }} has had no new edition for a day."}
      - alert: RadioMayBeKeyed
        expr: ryry_transmitter_may_be_keyed == 1
        labels: {severity: critical}
        annotations: {summary: "The radio of {{ $labels.transmitter }} may be keyed, and ryry cannot unkey it."}
      - alert: TransmitterPortAway
        expr: ryry_transmitter_port_up == 0
        for: 1m
        labels: {severity: critical}
        annotations: {summary: "The port of {{ $labels.transmitter }} is away."}
      - alert: WatchdogTripped
        expr: increase(ryry_transmitter_watchdog_trips_total[1h]) > 0
        labels: {severity: critical}
        annotations: {summary: "The watchdog unkeyed {{ $labels.transmitter }}."}
      - alert: TransmitterStopped
        expr: ryry_transmitter_stopped == 1
        for: 1m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.transmitter }} is in emergency stop."}
