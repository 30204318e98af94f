export { jsonRecordSetWriter } from './json/json-record-set-writer.ts';
