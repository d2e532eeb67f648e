# promtool test rules rules-test.yml: each alert is quiet at one time and fires at a later one.
rule_files: [rules.yml]
evaluation_interval: 1m

tests:
  # One service stops answering, one vanishes, and one loses a spare replica.
  - interval: 1m
    input_series:
      - {series: 'up{job="ductile", service="record-ingest", instance="a"}', values: 1x30}
      - {series: 'up{job="ductile", service="eigen-modal", instance="a"}', values: 1x30}
      - {series: 'up{job="ductile", service="sdof-spectra", instance="a"}', values: 1x30}
      - {series: 'up{job="ductile", service="design-forces", instance="a"}', values: 1x30}
      - {series: 'up{job="ductile", service="eigen-modal", instance="b"}', values: 0x30}
      - {series: 'up{job="ductile", service="evaluation", instance="a"}', values: 1x9 0x20}
      - {series: 'up{job="ductile", service="console", instance="a"}', values: 1x9 stale}
    alert_rule_test:
      - {alertname: ServiceDown, eval_time: 11m}
      - alertname: ServiceDown
        eval_time: 13m
        exp_alerts:
          - exp_labels: {severity: critical, service: evaluation}
            exp_annotations:
              summary: "No replica of evaluation answers."
              runbook: docs/operations.md#servicedown
          - exp_labels: {severity: critical, service: console}
            exp_annotations:
              summary: "No replica of console answers."
              runbook: docs/operations.md#servicedown

  # The third restart.
  - interval: 1m
    input_series:
      - {series: 'process_start_time_seconds{job="ductile", service="evaluation", instance="a"}', values: 1 1 2 2 3 3 4 4}
    alert_rule_test:
      - {alertname: ServiceRestarting, eval_time: 5m}
      - alertname: ServiceRestarting
        eval_time: 7m
        exp_alerts:
          - exp_labels: {severity: warning, service: evaluation}
            exp_annotations:
              summary: "A replica of evaluation keeps restarting."
              runbook: docs/operations.md#servicerestarting

  # Two minutes without Kafka.
  - interval: 1m
    input_series:
      - {series: 'ductile_kafka_up', values: 1x4 0x10}
    alert_rule_test:
      - {alertname: KafkaUnreachable, eval_time: 6m}
      - alertname: KafkaUnreachable
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: "The console gets no answer from Kafka."
              runbook: docs/operations.md#kafkaunreachable

  # A pool without a limit does not count.
  - interval: 1m
    input_series:
      - {series: 'jvm_memory_used_bytes{job="ductile", service="evaluation", instance="a", area="heap", id="old"}', values: 50x4 95x30}
      - {series: 'jvm_memory_max_bytes{job="ductile", service="evaluation", instance="a", area="heap", id="old"}', values: 100x40}
      - {series: 'jvm_memory_max_bytes{job="ductile", service="evaluation", instance="a", area="heap", id="eden"}', values: -1x40}
    alert_rule_test:
      - {alertname: HeapNearlyFull, eval_time: 19m}
      - alertname: HeapNearlyFull
        eval_time: 21m
        exp_alerts:
          - exp_labels: {severity: warning, service: evaluation, instance: a}
            exp_annotations:
              summary: "A replica of evaluation is short of memory."
              runbook: docs/operations.md#heapnearlyfull

  # Two consoles report the same lag.
  - interval: 1m
    input_series:
      - {series: 'ductile_group_lag{group="g", topic="t", instance="a"}', values: 600x9 1200x30}
      - {series: 'ductile_group_lag{group="g", topic="t", instance="b"}', values: 600x9 1200x30}
    alert_rule_test:
      - {alertname: Backlog, eval_time: 24m}
      - alertname: Backlog
        eval_time: 26m
        exp_alerts:
          - exp_labels: {severity: warning, group: g, topic: t}
            exp_annotations:
              summary: "g is over 1,000 messages behind on t."
              runbook: docs/operations.md#backlog

  # A user's mistake is not the system's.
  - interval: 1m
    input_series:
      - {series: 'ductile_results_total{outcome="invalid-input"}', values: 0+5x10}
      - {series: 'ductile_results_total{outcome="internal"}', values: 0x4 1x5}
    alert_rule_test:
      - {alertname: RequestsFailing, eval_time: 4m}
      - alertname: RequestsFailing
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: warning, outcome: internal}
            exp_annotations:
              summary: "Requests have ended as internal."
              runbook: docs/operations.md#requestsfailing

  # The first dead letter.
  - interval: 1m
    input_series:
      - {series: 'ductile_dead_letters_total{service="evaluation"}', values: 0x4 1x5}
    alert_rule_test:
      - {alertname: DeadLetters, eval_time: 4m}
      - alertname: DeadLetters
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: info, service: evaluation}
            exp_annotations:
              summary: "evaluation has given up messages."
              runbook: docs/operations.md#deadletters

  # The poller moves to another replica, and then fails.
  - interval: 1m
    input_series:
      - {series: 'ductile_feed_up{feed="fdsn", instance="a"}', values: 0x30}
      - {series: 'ductile_feed_up{feed="fdsn", instance="b"}', values: 1x9 0x20}
    alert_rule_test:
      - {alertname: FeedDown, eval_time: 14m}
      - alertname: FeedDown
        eval_time: 16m
        exp_alerts:
          - exp_labels: {severity: critical, feed: fdsn}
            exp_annotations:
              summary: "The feed fdsn is silent or failing."
              runbook: docs/operations.md#feeddown

  # A short wait, and then a long one.
  - interval: 1m
    input_series:
      - {series: 'ductile_group_lag{topic="arrivals"}', values: 0 4 2 0 0 1x10}
    alert_rule_test:
      - {alertname: RecordingsWaiting, eval_time: 9m}
      - alertname: RecordingsWaiting
        eval_time: 11m
        exp_alerts:
          - exp_labels: {severity: critical, topic: arrivals}
            exp_annotations:
              summary: "Recordings are waiting to be assessed."
              runbook: docs/operations.md#recordingswaiting

  # A prompt alert, and then a late one.
  - interval: 1m
    input_series:
      - {series: 'ductile_alert_delay_seconds_count{kind="live"}', values: 0 0 1 1 1 2x5}
      - {series: 'ductile_alert_delay_seconds_bucket{kind="live", le="60.0"}', values: 0 0 1x8}
    alert_rule_test:
      - {alertname: AlertsLate, eval_time: 4m}
      - alertname: AlertsLate
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: "An alert came over a minute after its recording."
              runbook: docs/operations.md#alertslate

  # A drill does not count.
  - interval: 1m
    input_series:
      - {series: 'ductile_assessments_total{kind="drill", level="unknown"}', values: 0+1x10}
      - {series: 'ductile_assessments_total{kind="live", level="unknown"}', values: 0x4 1x5}
    alert_rule_test:
      - {alertname: AssessmentsFailing, eval_time: 4m}
      - alertname: AssessmentsFailing
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: "A building could not be assessed for a live recording."
              runbook: docs/operations.md#assessmentsfailing

  # There is an hour to add a station's record.
  - interval: 1m
    input_series:
      - {series: 'ductile_buildings_unwatched', values: 0x4 2x70}
    alert_rule_test:
      - {alertname: BuildingsNotWatched, eval_time: 60m}
      - alertname: BuildingsNotWatched
        eval_time: 66m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: "No known station reaches some buildings."
              runbook: docs/operations.md#buildingsnotwatched

  # A retry that works, and then none that does.
  - interval: 1m
    input_series:
      - {series: 'ductile_webhooks_total{webhook="ops", outcome="failed"}', values: 0 1x8 2+1x10}
      - {series: 'ductile_webhooks_total{webhook="ops", outcome="delivered"}', values: 0 1x20}
    alert_rule_test:
      - {alertname: WebhookFailing, eval_time: 9m}
      - alertname: WebhookFailing
        eval_time: 13m
        exp_alerts:
          - exp_labels: {severity: critical, webhook: ops}
            exp_annotations:
              summary: "The webhook ops takes no alerts."
              runbook: docs/operations.md#webhookfailing
