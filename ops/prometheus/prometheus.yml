# Scrapes Qmp with a viewer's key, kept in a file that only Prometheus reads. List every node as a target.
rule_files: [rules.yml]

scrape_configs:
  - job_name: qmp
    scrape_interval: 30s
    authorization:
      credentials_file: /etc/prometheus/qmp.key
    static_configs:
      - targets: ["127.0.0.1:5080"]
