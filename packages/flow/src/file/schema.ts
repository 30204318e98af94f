import { z } from 'zod';
import type { Flow } from '../document/flow.ts';
import { idPattern } from '../document/ids.ts';
import { parameterNamePattern } from '../document/parameters.ts';
import { didYouMean } from '../values/nearest.ts';

/** Something that keeps a value from being a flow at all. */
export interface ShapeError {
  path: string[];
  message: string;
}

function expecting(what: string): { error: (issue: { input: unknown }) => string } {
  return { error: ({ input }) => (input === undefined ? 'is missing' : `must be ${what}`) };
}

/** A file gives every scalar as text, so that `0123` and `1.50` stay as they were written. */
function fromText<Schema extends z.ZodType>(
  convert: (text: string) => unknown,
  schema: Schema,
): z.ZodType<z.output<Schema>> {
  return z.preprocess((value) => (typeof value === 'string' ? convert(value) : value), schema);
}

function mapOf<Value>(key: z.ZodString, value: z.ZodType<Value>): z.ZodType<Record<string, Value>> {
  const emptyWhenBlank = (written: string): unknown => (written === '' ? {} : written);
  return fromText(emptyWhenBlank, z.record(key, value, expecting('a map of names and values'))).default({});
}

/** One issue covers all unknown keys, so its message only lists the known ones, for `shapeErrorsOf` to choose from. */
function fields<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? Object.keys(shape).join(' ')
        : `must be a map with keys such as ${Object.keys(shape).slice(0, 2).join(' and ')}`,
  });
}

const toNumber = (written: string): unknown => (written.trim() === '' ? written : Number(written));
const toBoolean = (written: string): unknown => (/^(true|false)$/i.test(written) ? /^t/i.test(written) : written);

const text = z.string(expecting('text. Quote a value that starts with { or ['));
const id = text.regex(idPattern, 'is not a valid id: start with a letter, then use letters, digits, "-", "_" and "."');
const parameterName = text.regex(
  parameterNamePattern,
  'is not a valid name: use letters, digits, spaces, "-", "_" and "."',
);
const names = fromText((one) => (one === '' ? [] : [one]), z.array(text, expecting('a list of names')));
const coordinate = fromText(toNumber, z.number(expecting('a number')));

const component = {
  type: text,
  name: text.optional(),
  comments: text.optional(),
  properties: mapOf(text.min(1, 'cannot be an empty name'), text),
};

const processor = fields({
  ...component,
  schedule: text.optional(),
  penalty: text.optional(),
  disabled: fromText(toBoolean, z.boolean(expecting('true or false'))).optional(),
  terminate: names.default([]),
});

const connection = fields({
  from: text,
  relationships: names.default([]),
  to: text,
  maxCount: fromText(toNumber, z.int(expecting('a whole number')).min(0, 'cannot be negative')).optional(),
  maxSize: text.optional(),
});

const flow: z.ZodType<Flow> = fields({
  name: text.optional(),
  parameters: mapOf(parameterName, text),
  services: mapOf(id, fields(component)),
  processors: mapOf(id, processor),
  connections: mapOf(id, connection),
  layout: mapOf(id, fields({ x: coordinate, y: coordinate })),
});

function shapeError(path: string[], complaint: string | undefined): ShapeError {
  const subject = path.length > 0 ? `"${path.at(-1)}"` : 'A flow';
  return { path, message: `${subject} ${complaint}`.replace(/(?<![.?])$/, '.') };
}

function shapeErrorsOf(issue: z.core.$ZodIssue): ShapeError[] {
  const path = issue.path.map(String);
  if (issue.code === 'unrecognized_keys') {
    const known = issue.message.split(' ');
    return issue.keys.map((key) => shapeError([...path, key], `is not a setting here.${didYouMean(key, known)}`));
  }
  return [shapeError(path, issue.code === 'invalid_key' ? issue.issues[0]?.message : issue.message)];
}

function sharedIds(checked: Flow): ShapeError[] {
  const sections = new Map<string, string>();
  const errors: ShapeError[] = [];

  for (const section of ['services', 'processors', 'connections'] as const) {
    for (const key of Object.keys(checked[section])) {
      const other = sections.get(key);
      if (other) errors.push({ path: [section, key], message: `The id "${key}" is already used under ${other}.` });
      sections.set(key, section);
    }
  }
  return errors;
}

/** Checks that a value has the shape of a flow. Whether its components exist and are set up right is for the engine. */
export function checkShape(value: unknown): { flow: Flow } | { errors: ShapeError[] } {
  const result = flow.safeParse(value);
  if (!result.success) return { errors: result.error.issues.flatMap(shapeErrorsOf) };

  const errors = sharedIds(result.data);
  return errors.length > 0 ? { errors } : { flow: result.data };
}
