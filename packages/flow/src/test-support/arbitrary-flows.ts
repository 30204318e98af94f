import fc from 'fast-check';

const awkward = [...'a1 \n\r\t#:-?,[]{}&*!|>\'"%@`\\é\0\u0085\u00a0\u2028\uFEFF', ': ', ' #', '---', '<<', '~', '🌊'];

const text = fc.oneof(
  fc.constantFrom('ash', '0123', 'null', 'true', '#{a}', 'two\nlines', 'long '.repeat(30).trim()),
  fc.string({ unit: fc.constantFrom(...awkward), maxLength: 5 }),
);
const propertyName = fc.oneof(
  fc.constantFrom('Index', 'SQL Query', 'x', 'y', '7', 'constructor'),
  text.filter(Boolean),
);
const processorId = fc.constantFrom('read', 'split', 'write');
const names = fc.uniqueArray(fc.oneof(fc.constantFrom('success', 'failure'), text), { maxLength: 2 });

const mapOf = (key, value) => fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true });
const fields = (model, requiredKeys) => fc.record(model, { requiredKeys, noNullPrototype: true });

const component = { type: text, name: text, comments: text, properties: mapOf(propertyName, text) };
const processor = { ...component, schedule: text, disabled: fc.boolean(), terminate: names };
const connection = { from: processorId, relationships: names, to: processorId, maxCount: fc.nat(), maxSize: text };
const coordinate = fc.integer({ min: -9999, max: 9999 }).map((quarters) => quarters / 4);

/** Flows with few ids, so that any two have much in common, and with text that is hard to write in YAML. */
export const arbitraryFlow = fields(
  {
    name: text,
    parameters: mapOf(fc.constantFrom('a', 'db.url', 'two words', '1'), text),
    services: mapOf(fc.constantFrom('pool', 'json'), fields(component, ['type', 'properties'])),
    processors: mapOf(processorId, fields(processor, ['type', 'properties', 'terminate'])),
    connections: mapOf(
      fc.constantFrom('read-to-split', 'read-to-split-2', 'split-to-write', 'wire'),
      fields(connection, ['from', 'relationships', 'to']),
    ),
    layout: mapOf(processorId, fields({ x: coordinate, y: coordinate }, ['x', 'y'])),
  },
  ['parameters', 'services', 'processors', 'connections', 'layout'],
);
