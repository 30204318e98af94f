import { readFileSync } from 'node:fs';

export const exampleFlow = readFileSync(
  new URL('../../../../examples/users-to-elasticsearch.yaml', import.meta.url),
  'utf8',
);

/** Makes three lines, once an hour, and splits them. */
export const linesFlow = `# Three lines, one by one.
millrace: 1
parameters:
  text: "a\\nb\\nc"
processors:
  make:
    type: GenerateFlowFile
    schedule: 1 hour # no hurry
    properties: { Custom Text: "#{text}" }
  split:
    type: SplitText
    properties: { Line Split Count: 1 }
    terminate: [original, failure]
  # The end of the line.
  log:
    type: LogAttribute
    properties: { Log Payload: true }
    terminate: [success]
connections:
  - { from: make, relationships: [success], to: split }
  - { from: split, relationships: [splits], to: log }
`;

/** Sends the parameter `document` to the server at `url`. */
export const sinkFlow = `millrace: 1
parameters:
  document: '{"id":1}'
processors:
  make:
    type: GenerateFlowFile
    schedule: 1 hour
    properties: { Custom Text: "#{document}" }
  index:
    type: PutElasticsearchHttp
    properties: { Elasticsearch URL: "#{url}", Index: things, Identifier Record Path: /id }
    terminate: [success, failure, retry]
connections:
  - { from: make, relationships: [success], to: index }
`;
