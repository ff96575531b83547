# For `promtool test rules`. Each alert is quiet in the first hour, and fires in the second.
rule_files: [alerts.yml]
tests:
  - interval: 1m
    input_series: [{ series: "aem_up", values: 1x59 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemMetricsMissing }
      - eval_time: 110m
        alertname: AemMetricsMissing
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: Prometheus gets no metrics from aem. Check that `aem metrics` runs.
  - interval: 1m
    input_series: [{ series: "aem_up", values: 1x59 0x60 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemManagerDown }
      - eval_time: 110m
        alertname: AemManagerDown
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: Enterprise Manager does not answer, or the login failed. Read the log of `aem metrics`.
  - interval: 1m
    input_series: [{ series: 'aem_server_up{server="s"}', values: 1x59 0x60 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemServerDown }
      - eval_time: 110m
        alertname: AemServerDown
        exp_alerts:
          - exp_labels: { severity: critical, server: s }
            exp_annotations:
              summary: The manager cannot read the server s. Its tasks are not watched.
  - interval: 1m
    input_series: [{ series: 'aem_task_up{server="s",task="t"}', values: 1x59 0x60 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemTaskUnreadable }
      - eval_time: 110m
        alertname: AemTaskUnreadable
        exp_alerts:
          - exp_labels: { severity: warning, server: s, task: t }
            exp_annotations:
              summary: The task s/t cannot be read. Read the log of `aem metrics`.
  - interval: 1m
    input_series: [{ series: 'aem_task_state{server="s",task="t",state="ERROR"}', values: 0x59 1x60 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemTaskFailed }
      - eval_time: 110m
        alertname: AemTaskFailed
        exp_alerts:
          - exp_labels: { severity: critical, server: s, task: t, state: ERROR }
            exp_annotations:
              summary: The task s/t has failed. `aem tasks show` gives the reason.
  - interval: 1m
    input_series: [{ series: 'aem_task_recovering{server="s",task="t"}', values: 0x49 1x10 1x60 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemTaskRecovering }
      - eval_time: 110m
        alertname: AemTaskRecovering
        exp_alerts:
          - exp_labels: { severity: warning, server: s, task: t }
            exp_annotations:
              summary: Replicate keeps restarting s/t. Test its endpoints.
  - interval: 1m
    input_series: [{ series: 'aem_task_tables{server="s",task="t",state="failed"}', values: 0x59 2x60 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemTablesFailed }
      - eval_time: 110m
        alertname: AemTablesFailed
        exp_alerts:
          - exp_labels: { severity: warning, server: s, task: t, state: failed }
            exp_annotations:
              summary: Tables of s/t have failed. Their targets get no changes.
  - interval: 1m
    input_series: [{ series: 'aem_task_latency_seconds{server="s",task="t"}', values: 300x59 301x60 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemTaskBehind }
      - eval_time: 110m
        alertname: AemTaskBehind
        exp_alerts:
          - exp_labels: { severity: warning, server: s, task: t }
            exp_annotations:
              summary: The task s/t is more than 5 minutes behind.
  - interval: 1m
    input_series: [{ series: 'aem_task_pending_changes{server="s",task="t"}', values: 900000-1000x59 850000+1000x60 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemBacklogGrowing }
      - eval_time: 110m
        alertname: AemBacklogGrowing
        exp_alerts:
          - exp_labels: { severity: warning, server: s, task: t }
            exp_annotations:
              summary: The backlog of s/t keeps growing. Check its target.
  - interval: 1m
    input_series: [{ series: 'aem_task_data_errors_total{server="s",task="t"}', values: 5x59 5+1x60 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemDataErrors }
      - eval_time: 110m
        alertname: AemDataErrors
        exp_alerts:
          - exp_labels: { severity: warning, server: s, task: t }
            exp_annotations:
              summary: The task s/t has new data errors. Rows may be missing on its target.
  - interval: 1m
    input_series: [{ series: 'aem_server_license_valid{server="s"}', values: 1x59 0x60 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemLicenseInvalid }
      - eval_time: 110m
        alertname: AemLicenseInvalid
        exp_alerts:
          - exp_labels: { severity: critical, server: s }
            exp_annotations:
              summary: The licence of s is not valid. Register a new one.
  - interval: 1m
    input_series: [{ series: 'aem_server_license_expiry_timestamp_seconds{server="s"}', values: 2595600x120 }]
    alert_rule_test:
      - { eval_time: 59m, alertname: AemLicenseEnding }
      - eval_time: 110m
        alertname: AemLicenseEnding
        exp_alerts:
          - exp_labels: { severity: warning, server: s }
            exp_annotations:
              summary: The licence of s ends within 30 days. Ask for a new one.
  # A manager that is down gives one alert, and none for its servers.
  - interval: 1m
    input_series: [{ series: aem_up, values: 0x60 }, { series: 'aem_server_up{server="s"}', values: 0x60 }]
    alert_rule_test: [{ eval_time: 30m, alertname: AemServerDown }]
