import { parseFlow } from '@millrace/flow/file';
import { defineProcessor, property } from '@millrace/sdk';
import { expect, test } from 'vitest';
import { Components } from '../catalog/components.ts';
import { planFlow } from './planner.ts';

const common = { summary: '', relationships: { success: '' }, run() {} };
const components = new Components([
  defineProcessor({
    ...common,
    type: 'Source',
    input: 'forbidden',
    properties: {
      count: property.integer('Row Count', { default: 5, min: 1, help: '', formerly: ['rows'] }),
      size: property.dataSize('Size', { help: '' }),
      pause: property.duration('Pause', { help: '' }),
      mode: property.choice('Mode', { choices: { fast: 'Very Fast', slow: 'Slow' }, help: '' }),
      isOn: property.boolean('On', { help: '' }),
    },
  }),
  defineProcessor({
    ...common,
    type: 'Sink',
    input: 'required',
    properties: { url: property.text('URL', { required: true, help: '' }) },
  }),
]);

function plan(yaml, parameters) {
  return planFlow({ flow: parseFlow(`millrace: 1\n${yaml}`).flow, parameters }, components);
}

const source = (settings) => `processors: { a: { type: Source, terminate: [success], ${settings} } }`;

test('properties become typed values, with defaults and parameters filled in', () => {
  const yaml = `parameters: { size: 1 KB, pause: 1 sec }
${source('properties: { Size: "#{size}", Pause: "#{pause}", Mode: Very Fast, On: "true" }')}`;
  const { processors, problems } = plan(yaml, { pause: '2 min' });

  expect(problems).toEqual([]);
  expect(processors.get('a').settings.values).toEqual({
    count: 5,
    size: 1024,
    pause: 120_000,
    mode: 'fast',
    isOn: true,
  });
});

test.each([
  ['processors: { a: { type: Sorce } }', 'processors/a/type', /no processor of the type "Sorce".*"Source"/],
  [source('properties: { Row Cont: 1 }'), 'processors/a/properties/Row Cont', /no property.*"Row Count"/],
  [source('properties: { rows: 1 }'), 'processors/a/properties/rows', /older name.*"Row Count"/],
  [source('properties: { Row Count: 0 }'), 'processors/a/properties/Row Count', /Row Count: .*1/],
  [source('properties: { Mode: Slw }'), 'processors/a/properties/Mode', /Slow/],
  [
    source('properties: { Size: "#{nope}" }'),
    'processors/a/properties/Size',
    /"nope" has no value.*MILLRACE_PARAM_NOPE/,
  ],
  [source('schedule: often'), 'processors/a/schedule', /"often"/],
  ['processors: { a: { type: Source } }', 'processors/a/relationships/success', /leads nowhere/],
  ['processors: { a: { type: Sink, terminate: [success], properties: { URL: x } } }', 'processors/a', /needs input/],
  [
    `${source('')}\nconnections: [{ from: a, relationships: [success], to: b }]`,
    'connections/a-to-b/to',
    /no processor "b"/,
  ],
  [
    `${source('')}\nconnections: [{ from: a, relationships: [sucess], to: a }]`,
    'connections/a-to-a/relationships',
    /no relationship "sucess".*"success"/,
  ],
])('%s is wrong at %s', (yaml, path, message) => {
  expect(plan(yaml).problems).toEqual([
    { severity: 'error', path: path.split('/'), message: expect.stringMatching(message) },
  ]);
});
