# What the resources' annotations refer to. A schema that is named here and not defined is an event of schemas/.
openapi: 3.1.0
info:
  title: Ductile
  description: Units are kN, m, t and s; accelerations are in g, and ratios are fractions. In a request or a building, a number may instead be text with its unit, such as "30 ft" or "5%".
security: [{}, {bearer: []}]
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}

  parameters:
    limit: {name: limit, in: query, schema: {type: integer}, description: "The most items to give: 100 by default, and at most 10000."}
    offset: {name: offset, in: query, schema: {type: integer}, description: "The number of items to skip."}
    building: {name: building, in: query, schema: {type: string}, description: "Only those of the building with this id."}
    open: {name: open, in: query, schema: {type: boolean}, description: "Only those that are open, or only those that are acknowledged."}
    q: {name: q, in: query, schema: {type: string}, description: "Words that must all occur in a record's id, names or tags."}
    download: {name: download, in: query, schema: {type: boolean}, description: "Whether to answer as a file to save."}
    embedded: {name: embedded, in: query, schema: {type: boolean}, description: "Whether to leave out its header."}
    units: {name: units, in: query, schema: {type: string, enum: [si, us]}, description: "The units of its tables and figures: si by default."}

  requestBodies:
    Request:
      content: {application/json: {schema: {$ref: Request}}, application/yaml: {schema: {$ref: Request}}}
    MonitoredBuilding:
      content: {application/json: {schema: {$ref: MonitoredBuilding}}, application/yaml: {schema: {$ref: MonitoredBuilding}}}
    Acknowledgement:
      content: {application/json: {schema: {$ref: AcknowledgementBody}}, application/yaml: {schema: {$ref: AcknowledgementBody}}}
    RecordFiles:
      content:
        multipart/form-data:
          schema:
            type: object
            properties:
              kind: {$ref: RecordKind}
              units: {type: string}
              dt: {type: [number, string]}
              file: {type: array, items: {type: string, contentMediaType: application/octet-stream}}
    SpectrumFile:
      content:
        multipart/form-data:
          schema: {type: object, properties: {file: {type: string, contentMediaType: application/octet-stream}}}

  responses:
    Alert: {description: Done., content: {application/json: {schema: {$ref: Alert}}}}
    Building: {description: Done., content: {application/json: {schema: {$ref: BuildingState}}}}
    Overview: {description: Done., content: {application/json: {schema: {$ref: Overview}}}}
    Record: {description: Done., content: {application/json: {schema: {$ref: RecordDetail}}}}
    RecordListing: {description: Done., content: {application/json: {schema: {$ref: RecordListing}}}}
    Request: {description: Done., content: {application/json: {schema: {$ref: Request}}}}
    Result: {description: Done., content: {application/json: {schema: {$ref: Result}}}}
    Session: {description: Done., content: {application/json: {schema: {$ref: Session}}}}
    TableSpectrum: {description: Done., content: {application/json: {schema: {$ref: TableSpectrum}}}}
    Valid: {description: Done., content: {application/json: {schema: {$ref: Valid}}}}
    Analysis: {description: Done., content: {application/json: {schema: {anyOf: [{$ref: Result}, {$ref: AnalysisState}]}}}}
    Deleted: {description: Done., content: {application/json: {schema: {$ref: ChangeState}}}}
    Queued: {description: Kafka has it., content: {application/json: {schema: {$ref: ChangeState}}}}
    Submitted: {description: Kafka has it., content: {application/json: {schema: {$ref: Submitted}}}}
    Retried: {description: Kafka has it., content: {application/json: {schema: {$ref: Retried}}}}
    Error: {description: Refused., content: {application/json: {schema: {$ref: ErrorBody}}}}
    Html: {description: Done., content: {text/html: {schema: {type: string}}}}
    Zip: {description: Done., content: {application/zip: {schema: {type: string}}}}
    Events: {description: Done., content: {text/event-stream: {schema: {type: string}}}}
    AlertPage: {description: Done., content: {application/json: {schema: {$ref: AlertPage}}}}
    AnalysisPage: {description: Done., content: {application/json: {schema: {$ref: AnalysisPage}}}}
    AssessmentPage: {description: Done., content: {application/json: {schema: {$ref: AssessmentPage}}}}
    BuildingPage: {description: Done., content: {application/json: {schema: {$ref: BuildingPage}}}}
    DeadLetterPage: {description: Done., content: {application/json: {schema: {$ref: DeadLetterPage}}}}
    ExamplePage: {description: Done., content: {application/json: {schema: {$ref: ExamplePage}}}}
    RecordPage: {description: Done., content: {application/json: {schema: {$ref: RecordPage}}}}
    SchemaPage: {description: Done., content: {application/json: {schema: {$ref: SchemaPage}}}}
    StationPage: {description: Done., content: {application/json: {schema: {$ref: StationPage}}}}

  schemas:
    AcknowledgementBody:
      type: object
      properties: {by: {type: string}, note: {type: string}, revision: {type: integer}}
    AnalysisState:
      type: object
      properties:
        id: {type: string}
        status: {type: string}
        submitted: {type: string}
        finished: {type: string}
        summary: {type: string}
        progress: {$ref: Progress}
        error: {$ref: Problem}
    BuildingState:
      allOf: [{$ref: MonitoredBuilding}]
      type: object
      properties:
        condition: {$ref: Assessment}
        latest: {$ref: Assessment}
        openAlerts: {type: integer}
        watched: {type: boolean}
        warnings: {type: array, items: {type: string}}
    BuildingCounts:
      type: object
      properties: {total: {type: integer}, unwatched: {type: integer}, levels: {type: object}, elastic: {type: integer}}
    ChangeState: {type: object, properties: {id: {type: string}, status: {type: string}}}
    DeadLetterSummary:
      type: object
      properties:
        id: {type: string}
        service: {type: string}
        error: {$ref: Problem}
        topic: {type: string}
        key: {type: string}
        size: {type: integer}
        time: {type: string}
        retryable: {type: boolean}
    ErrorBody: {type: object, properties: {error: {$ref: Problem}}}
    Example: {type: object, properties: {name: {type: string}, description: {type: string}, text: {type: string}}}
    FeedState:
      allOf: [{$ref: FeedStatus}]
      type: object
      properties: {silent: {type: boolean}}
    KnownStation:
      type: object
      properties: {name: {type: string}, network: {type: string}, latitude: {type: number}, longitude: {type: number}}
    Overview:
      type: object
      properties:
        alerts: {type: array, items: {$ref: Alert}}
        openAlerts: {type: integer}
        records: {type: array, items: {$ref: RecordInfo}}
        deadLetters: {type: integer}
        kafka: {type: boolean}
        services: {type: array, items: {$ref: ServiceState}}
        feeds: {type: array, items: {$ref: FeedState}}
        throughput: {$ref: Throughput}
        buildings: {$ref: BuildingCounts}
    RecordDetail:
      allOf: [{$ref: RecordInfo}]
      type: object
      properties: {spectra: {$ref: RecordSpectra}, trace: {$ref: ThinnedTrace}}
    Retried: {type: object, properties: {id: {type: string}, analysis: {type: string}}}
    ServiceState:
      type: object
      properties:
        name: {type: string}
        replicas: {type: integer}
        healthy: {type: boolean}
        lag: {type: integer}
        rate: {type: number}
    Session:
      type: object
      properties: {tokens: {type: boolean}, oidc: {type: boolean}, user: {type: string}, role: {type: string}}
    Submitted: {type: object, properties: {id: {type: string}}}
    ThinnedTrace:
      type: object
      properties: {times: {type: array, items: {type: number}}, values: {type: array, items: {type: number}}}
    Throughput:
      type: object
      properties: {requests: {type: integer}, results: {type: integer}, records: {type: integer}}
    TopicSchema:
      type: object
      properties: {topic: {type: string}, name: {type: string}, fingerprint: {type: string}, schema: {type: object}}
    Valid: {type: object, properties: {valid: {type: boolean}}}
    AlertPage: {type: object, properties: {total: {type: integer}, items: {type: array, items: {$ref: Alert}}}}
    AnalysisPage:
      type: object
      properties: {total: {type: integer}, items: {type: array, items: {$ref: AnalysisState}}}
    AssessmentPage:
      type: object
      properties: {total: {type: integer}, items: {type: array, items: {$ref: Assessment}}}
    BuildingPage:
      type: object
      properties: {total: {type: integer}, items: {type: array, items: {$ref: BuildingState}}}
    DeadLetterPage:
      type: object
      properties: {total: {type: integer}, items: {type: array, items: {$ref: DeadLetterSummary}}}
    ExamplePage: {type: object, properties: {total: {type: integer}, items: {type: array, items: {$ref: Example}}}}
    RecordPage: {type: object, properties: {total: {type: integer}, items: {type: array, items: {$ref: RecordInfo}}}}
    SchemaPage: {type: object, properties: {total: {type: integer}, items: {type: array, items: {$ref: TopicSchema}}}}
    StationPage: {type: object, properties: {total: {type: integer}, items: {type: array, items: {$ref: KnownStation}}}}
