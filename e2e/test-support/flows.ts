/** A source that makes one FlowFile a run, wired to a sink, with a second sink beside it. */
export const playFlow = `millrace: 1
processors:
  make:
    type: GenerateFlowFile
    schedule: 1 hour
  log:
    type: LogAttribute
    terminate: [success]
  spare:
    type: LogAttribute
    terminate: [success]
connections:
  - { from: make, relationships: [success], to: log }
layout:
  make: { x: 0, y: 0 }
  log: { x: 0, y: 240 }
  spare: { x: 320, y: 400 }
`;

/** The same, with a source that runs flat out. */
export const busyFlow = playFlow.replace('1 hour', '20 ms');
