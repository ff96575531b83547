# Alert rules for `aem metrics`. Copy this file, set the limits that suit you, and list it under `rule_files`.
groups:
  - name: aem
    rules:
      - alert: AemMetricsMissing
        expr: absent(aem_up)
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Prometheus gets no metrics from aem. Check that `aem metrics` runs.
      - alert: AemManagerDown
        expr: aem_up == 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Enterprise Manager does not answer, or the login failed. Read the log of `aem metrics`.
      - alert: AemServerDown
        # While the manager is down, every server shows as down. One alert is enough.
        expr: aem_server_up == 0 unless on (job, instance) aem_up == 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: The manager cannot read the server {{ $labels.server }}. Its tasks are not watched.
      - alert: AemTaskUnreadable
        expr: aem_task_up == 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: The task {{ $labels.server }}/{{ $labels.task }} cannot be read. Read the log of `aem metrics`.
      - alert: AemTaskFailed
        expr: aem_task_state{state="ERROR"} == 1
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: The task {{ $labels.server }}/{{ $labels.task }} has failed. `aem tasks show` gives the reason.
      - alert: AemTaskRecovering
        expr: aem_task_recovering == 1
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: Replicate keeps restarting {{ $labels.server }}/{{ $labels.task }}. Test its endpoints.
      - alert: AemTablesFailed
        expr: aem_task_tables{state="failed"} > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Tables of {{ $labels.server }}/{{ $labels.task }} have failed. Their targets get no changes.
      - alert: AemTaskBehind
        expr: aem_task_latency_seconds > 300
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: The task {{ $labels.server }}/{{ $labels.task }} is more than 5 minutes behind.
      - alert: AemBacklogGrowing
        # Latency can be zero while changes wait.
        expr: aem_task_pending_changes > 100000 and delta(aem_task_pending_changes[15m]) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: The backlog of {{ $labels.server }}/{{ $labels.task }} keeps growing. Check its target.
      - alert: AemDataErrors
        expr: increase(aem_task_data_errors_total[15m]) > 0
        labels: { severity: warning }
        annotations:
          summary: The task {{ $labels.server }}/{{ $labels.task }} has new data errors. Rows may be missing on its target.
      - alert: AemLicenseInvalid
        expr: aem_server_license_valid == 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: The licence of {{ $labels.server }} is not valid. Register a new one.
      - alert: AemLicenseEnding
        expr: 0 < aem_server_license_expiry_timestamp_seconds - time() < 30 * 86400
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: The licence of {{ $labels.server }} ends within 30 days. Ask for a new one.
