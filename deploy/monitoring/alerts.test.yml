# promtool test rules alerts.test.yml
rule_files: [alerts.yml]
tests:
  - name: a healthy station raises nothing
    interval: 1m
    input_series:
      - {series: 'up{job="ryry", service="audio", instance="a"}', values: 1x30}
      - {series: 'up{job="ryry", service="audio", instance="scaled-away"}', values: 1x3 stale}
      - {series: 'ryry_ready{service="audio", check="s3"}', values: 1x30}
      - {series: 'ryry_consumer_lag{service="audio"}', values: 3x30}
      - {series: 'ryry_stage_records_total{service="audio"}', values: 0+5x30}
      - {series: 'ryry_stage_dead_letters_total{service="audio"}', values: 2x30}
      - {series: 'ryry_source_failing{source="nyt"}', values: 1x30}
      - {series: 'ryry_source_age_seconds{source="nyt"}', values: 0+60x30}
      - {series: 'ryry_source_interval_seconds{source="nyt"}', values: 900x30}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 30m, exp_samples: []}

  - name: each fault raises its alert
    interval: 1m
    input_series:
      - {series: 'up{job="ryry", service="encoder"}', values: 1x3 stale}
      - {series: 'ryry_ready{service="audio", check="s3"}', values: 1x3 0x27}
      - {series: 'ryry_disk_short{service="transmitter"}', values: 1x30}
      - {series: 'ryry_config_refused{service="fetcher"}', values: 1x30}
      - {series: 'ryry_consumer_lag{service="audio"}', values: 3x30}
      - {series: 'ryry_stage_records_total{service="audio"}', values: 9x30}
      - {series: 'ryry_stage_dead_letters_total{service="formatter"}', values: 0x9 1x21}
      - {series: 'ryry_source_failing{source="nyt"}', values: 1x30}
      - {series: 'ryry_source_age_seconds{source="nyt"}', values: 2700+60x30}
      - {series: 'ryry_source_interval_seconds{source="nyt"}', values: 900x30}
      - {series: 'ryry_edition_age_seconds{channel="60wpm"}', values: 90000x30}
      - {series: 'ryry_transmitter_port_up{transmitter="hf"}', values: 0x30}
      - {series: 'ryry_transmitter_watchdog_trips_total{transmitter="hf"}', values: 0x9 1x21}
      - {series: 'ryry_transmitter_stopped{transmitter="hf"}', values: 1x30}
      - {series: 'ryry_transmitter_may_be_keyed{transmitter="hf"}', values: 1x30}
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 30m
        exp_samples:
          - {labels: '{alertname="ServiceDown"}', value: 1}
          - {labels: '{alertname="ServiceNotReady"}', value: 1}
          - {labels: '{alertname="DiskNearlyFull"}', value: 1}
          - {labels: '{alertname="SettingsRefused"}', value: 1}
          - {labels: '{alertname="ConsumerBehind"}', value: 1}
          - {labels: '{alertname="DeadLetters"}', value: 1}
          - {labels: '{alertname="SourceDead"}', value: 1}
          - {labels: '{alertname="EditionStale"}', value: 1}
          - {labels: '{alertname="TransmitterPortAway"}', value: 1}
          - {labels: '{alertname="WatchdogTripped"}', value: 1}
          - {labels: '{alertname="TransmitterStopped"}', value: 1}
          - {labels: '{alertname="RadioMayBeKeyed"}', value: 1}
