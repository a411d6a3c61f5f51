global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: ryry
    metrics_path: /q/metrics
    # Each name gives the addresses of all instances of a service.
    dns_sd_configs:
      - names: [fetcher, formatter, encoder, audio, transmitter]
        type: A
        port: 8080
    relabel_configs:
      - {source_labels: [__meta_dns_name], target_label: service}
