groups:
  - name: ductile
    rules:
      - alert: ServiceDown
        expr: >-
          max by (service) (up{job="ductile"}) == 0
          or max by (service) (absent(up{job="ductile", service="record-ingest"}))
          or max by (service) (absent(up{job="ductile", service="eigen-modal"}))
          or max by (service) (absent(up{job="ductile", service="sdof-spectra"}))
          or max by (service) (absent(up{job="ductile", service="design-forces"}))
          or max by (service) (absent(up{job="ductile", service="evaluation"}))
          or max by (service) (absent(up{job="ductile", service="console"}))
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "No replica of {{ $labels.service }} answers."
          runbook: docs/operations.md#servicedown

      - alert: ServiceRestarting
        expr: max by (service) (changes(process_start_time_seconds{job="ductile"}[15m])) >= 3
        labels: {severity: warning}
        annotations:
          summary: "A replica of {{ $labels.service }} keeps restarting."
          runbook: docs/operations.md#servicerestarting

      - alert: KafkaUnreachable
        expr: max(ductile_kafka_up) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "The console gets no answer from Kafka."
          runbook: docs/operations.md#kafkaunreachable

      - alert: HeapNearlyFull
        expr: >-
          sum by (service, instance) (jvm_memory_used_bytes{job="ductile", area="heap"} > 0)
          / sum by (service, instance) (jvm_memory_max_bytes{job="ductile", area="heap"} > 0) > 0.9
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "A replica of {{ $labels.service }} is short of memory."
          runbook: docs/operations.md#heapnearlyfull

      - alert: Backlog
        expr: max by (group, topic) (ductile_group_lag) > 1000
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.group }} is over 1,000 messages behind on {{ $labels.topic }}."
          runbook: docs/operations.md#backlog

      - alert: RequestsFailing
        expr: sum by (outcome) (increase(ductile_results_total{outcome=~"internal|deadline-missed"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "Requests have ended as {{ $labels.outcome }}."
          runbook: docs/operations.md#requestsfailing

      - alert: DeadLetters
        expr: sum by (service) (increase(ductile_dead_letters_total[15m])) > 0
        labels: {severity: info}
        annotations:
          summary: "{{ $labels.service }} has given up messages."
          runbook: docs/operations.md#deadletters

      - alert: FeedDown
        expr: max by (feed) (ductile_feed_up) == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "The feed {{ $labels.feed }} is silent or failing."
          runbook: docs/operations.md#feeddown

      - alert: RecordingsWaiting
        expr: max by (topic) (ductile_group_lag{topic="arrivals"}) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "Recordings are waiting to be assessed."
          runbook: docs/operations.md#recordingswaiting

      - alert: AlertsLate
        expr: >-
          sum(increase(ductile_alert_delay_seconds_count{kind="live"}[15m]))
          - sum(increase(ductile_alert_delay_seconds_bucket{kind="live", le="60.0"}[15m])) > 0.5
        labels: {severity: warning}
        annotations:
          summary: "An alert came over a minute after its recording."
          runbook: docs/operations.md#alertslate

      - alert: AssessmentsFailing
        expr: sum(increase(ductile_assessments_total{kind="live", level="unknown"}[15m])) > 0
        labels: {severity: critical}
        annotations:
          summary: "A building could not be assessed for a live recording."
          runbook: docs/operations.md#assessmentsfailing

      - alert: BuildingsNotWatched
        expr: max(ductile_buildings_unwatched) > 0
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: "No known station reaches some buildings."
          runbook: docs/operations.md#buildingsnotwatched

      - alert: WebhookFailing
        expr: >-
          sum by (webhook) (increase(ductile_webhooks_total{outcome="failed"}[3m])) > 0
          unless sum by (webhook) (increase(ductile_webhooks_total{outcome="delivered"}[3m])) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "The webhook {{ $labels.webhook }} takes no alerts."
          runbook: docs/operations.md#webhookfailing
