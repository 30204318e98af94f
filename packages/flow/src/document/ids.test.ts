import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyFlow } from './flow.ts';
import { defaultConnectionId, idPattern, newComponentId } from './ids.ts';

test.each([
  ['ExecuteSQLRecord', 'execute-sql-record'],
  ['DBCPConnectionPool', 'dbcp-connection-pool'],
  ['PutS3Object', 'put-s3-object'],
  ['2. Load the trees!', 'load-the-trees'],
  ['森', 'component'],
])('%s gets the id %s', (name, id) => {
  expect(newComponentId(emptyFlow(), name)).toBe(id);
});

test('any name gives a valid id', () => {
  const property = fc.property(fc.string(), (name) => idPattern.test(newComponentId(emptyFlow(), name)));
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a new id is free among services, processors and connections', () => {
  const flow = { ...emptyFlow(), services: { log: {} }, processors: { 'log-2': {} }, connections: { 'log-3': {} } };
  expect(newComponentId(flow, 'Log')).toBe('log-4');
});

test('a connection is named after its ends', () => {
  expect(defaultConnectionId({ from: 'a', to: 'b' }, new Set())).toBe('a-to-b');
  expect(defaultConnectionId({ from: 'a', to: 'b' }, new Set(['a-to-b']))).toBe('a-to-b-2');
});
