import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges, diff } from '../document/changes.ts';
import { arbitraryFlow, withoutLostItems } from '../test-support/arbitrary-flows.ts';
import { parseFlow } from './read.ts';
import { formatFlow, rewriteFlow } from './write.ts';

const handWritten = `# Trees to the mill
millrace: 1

processors:
    # Runs first
    read:
        type: 'Read'   # quoted
        properties:
            Table: trees # all of them
            Query: |
                SELECT *
                FROM trees
    write:
        type: Write
        properties: {Index: trees}
connections:
- {from: read, relationships: [success], to: write} # main
- from: read
  relationships:
  - failure
  to: write
# The end
`;

function edited(text, ...changes) {
  const file = parseFlow(text);
  const flow = applyChanges(
    file.flow,
    changes.map(([path, value]) => ({ path: path.split('/'), value })),
  );
  const result = rewriteFlow(file, flow).text;
  expect(parseFlow(result).flow).toEqual(flow);
  return result;
}

const edits = [
  ['processors/read/properties/Table', '#{table}', 'Table: trees #', 'Table: "#{table}" #'],
  ['processors/read/properties/Table', undefined, '            Table: trees # all of them\n', ''],
  ['processors/read/properties/Query', 'SELECT 1', /Query: \|\n.*\n.*/, 'Query: SELECT 1'],
  ['processors/read/schedule', '5 min', '# quoted\n', '# quoted\n        schedule: 5 min\n'],
  ['processors/write/properties/Index', 'logs', '{Index: trees}', '{ Index: logs }'],
  ['processors/write', undefined, / {4}write:\n.*\n.*\n/, ''],
  ['connections/read-to-write-2/maxCount', 5, '  to: write\n', '  to: write\n  maxCount: 5\n'],
  ['connections/read-to-write-2', undefined, /- from: read\n.*\n.*\n.*\n/, ''],
  ['layout/read', { x: 1, y: -2 }, '# The end', 'layout:\n  read: { x: 1, y: -2 }\n# The end'],
];

test.each(edits)('setting %s to %j changes only its own lines', (path, value, before, after) => {
  const expected = handWritten.replace(before, after);
  const windows = (text) => text.replaceAll('\n', '\r\n');

  expect(edited(handWritten, [path, value])).toBe(expected);
  expect(edited(windows(handWritten), [path, value])).toBe(windows(expected));
});

test('a connection keeps its id, and so its queue, when its default would change', () => {
  expect(edited(handWritten, ['connections/read-to-write/to', 'read'])).toContain('{ id: read-to-write, from: read,');
  expect(edited(handWritten, ['connections/read-to-write', undefined])).toContain('id: read-to-write-2');
});

test('changing an anchored value leaves its aliases as they were, and keeps the comments', () => {
  const text = 'millrace: 1\n# Logs\nprocessors:\n  a: &log\n    type: Log\n  b: *log\n';
  expect(edited(text, ['processors/a/type', 'Print'])).toContain('# Logs');
});

test('a new file holds only what is set, in a fixed order', () => {
  expect(formatFlow(parseFlow(handWritten).flow)).toBe(`millrace: 1
processors:
  read:
    type: Read
    properties:
      Table: trees
      Query: |
        SELECT *
        FROM trees
  write:
    type: Write
    properties:
      Index: trees
connections:
  - { from: read, relationships: [success], to: write }
  - { from: read, relationships: [failure], to: write }
`);
});

test('any flow is read back as it was written', () => {
  const property = fc.property(arbitraryFlow, (flow) => {
    expect(parseFlow(formatFlow(flow)).flow).toEqual(flow);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('after any edit the file holds the edited flow, and still has its comments', () => {
  const files = fc.oneof(
    fc.constant(handWritten),
    arbitraryFlow.map((flow) => `# Trees to the mill\n${formatFlow(flow)}# The end\n`),
  );

  const property = fc.property(files, arbitraryFlow, fc.array(fc.boolean(), { minLength: 8 }), (text, other, picks) => {
    const file = parseFlow(text);
    const changes = diff(file.flow, other).filter((_, index) => picks[index % picks.length]);
    const flow = withoutLostItems(applyChanges(file.flow, changes));
    const result = rewriteFlow(file, flow).text;

    expect(parseFlow(result).flow).toEqual(flow);
    expect(result).toMatch(/^# Trees to the mill\n.*\n# The end\n$/s);
    expect(rewriteFlow(file, file.flow).text).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
