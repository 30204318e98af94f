millrace: 1
name: Lines in a group
parameters:
  pace: 1 sec
processors:
  make:
    type: GenerateFlowFile
    schedule: "#{pace}"
    properties:
      Custom Text: |
        one
        two
        three
  log:
    type: LogAttribute
    properties: { Log Level: debug }
    terminate: [success]
funnels: [parked]
labels:
  about:
    text: This flow needs no server. Press Start all, then double-click the group to look inside.
groups:
  lines:
    name: One line each
    parameters: { count: 1 }
    ports:
      text: { direction: input }
      line: { direction: output }
      unsplit: { direction: output }
    processors:
      split:
        type: SplitText
        properties: { Line Split Count: "#{count}" }
        terminate: [original]
    connections:
      - { from: text, to: split }
      - { from: split, relationships: [splits], to: line }
      - { from: split, relationships: [failure], to: unsplit }
connections:
  - { from: make, relationships: [success], to: text }
  - { from: line, to: log }
  - { from: unsplit, to: parked }
layout:
  make: { x: 0, y: 0 }
  about: { x: 312, y: 8, width: 224, height: 88 }
  lines: { x: 0, y: 216 }
  log: { x: 0, y: 432 }
  parked: { x: 488, y: 244 }
