import { type FieldType, type FieldValue, type RecordSchema, type Row, ValueError } from '@millrace/sdk';
import { decodeArray } from './arrays.ts';
import { moneyFormat } from './money.ts';
import { oids } from './oids.ts';
import {
  decodeDate,
  decodeInterval,
  decodeTimestamp,
  decodeZonedRange,
  decodeZonedTime,
  decodeZonedTimestamp,
} from './times.ts';

/** A row as PostgreSQL sends it, in a result or in a change stream. */
export type TextRow = (string | null)[];

export interface Column {
  name: string;
  dataTypeID: number;
  dataTypeModifier: number;
}

/** A type that is made from another: a domain over it, or an array of it. */
export type DerivedType = { base: number } | { element: number; delimiter: string };

/** What decoding needs to know of a database. */
export interface TypeCatalog {
  derived: ReadonlyMap<number, DerivedType>;
  moneySample: string;
}

export interface RowDecoder {
  schema: RecordSchema;
  /** Decodes in place. */
  decode(rows: TextRow[]): Row[];
}

interface Decoder {
  type: FieldType;
  /** Left out where PostgreSQL's text is the value already. */
  decode?: (text: string) => FieldValue;
}

const asText: Decoder = { type: { kind: 'string' } };

const decoders = new Map<number, Decoder>([
  [oids.bool, { type: { kind: 'boolean' }, decode: (text) => text === 't' }],
  [oids.bytea, { type: { kind: 'binary' }, decode: decodeBytes }],
  [oids.int2, { type: { kind: 'integer', bits: 16 } }],
  [oids.int4, { type: { kind: 'integer', bits: 32 } }],
  [oids.int8, { type: { kind: 'integer', bits: 64 } }],
  [oids.oid, { type: { kind: 'integer', bits: 64 } }],
  [oids.float4, { type: { kind: 'float', bits: 32 } }],
  [oids.float8, { type: { kind: 'float', bits: 64 } }],
  [oids.json, { type: { kind: 'json' } }],
  [oids.jsonb, { type: { kind: 'json' } }],
  [oids.date, { type: { kind: 'date' }, decode: decodeDate }],
  [oids.time, { type: { kind: 'time', zoned: false } }],
  [oids.timetz, { type: { kind: 'time', zoned: true }, decode: decodeZonedTime }],
  [oids.timestamp, { type: { kind: 'timestamp', zoned: false }, decode: decodeTimestamp }],
  [oids.timestamptz, { type: { kind: 'timestamp', zoned: true }, decode: decodeZonedTimestamp }],
  [oids.interval, { type: { kind: 'duration' }, decode: decodeInterval }],
  [oids.tstzrange, { ...asText, decode: decodeZonedRange }],
  [oids.tstzmultirange, { ...asText, decode: decodeZonedRange }],
]);

function decodeBytes(text: string): Uint8Array {
  if (!text.startsWith('\\x')) throw new ValueError('A bytea cannot be read, because bytea_output was changed.');
  return Buffer.from(text.slice(2), 'hex');
}

function decimalType(modifier: number): FieldType {
  if (modifier < 0) return { kind: 'decimal' };

  // After a header of 4, the upper half is the precision and the lowest 11 bits are the scale, with a sign.
  const packed = modifier - 4;
  return { kind: 'decimal', precision: packed >> 16, scale: (packed << 21) >> 21 };
}

function decoderOf(oid: number, modifier: number, catalog: TypeCatalog): Decoder {
  if (oid === oids.numeric) return { type: decimalType(modifier) };
  if (oid === oids.money) {
    const { scale, decode } = moneyFormat(catalog.moneySample);
    return { type: { kind: 'decimal', precision: 19, scale }, decode };
  }

  const derived = catalog.derived.get(oid);
  if (!derived) return decoders.get(oid) ?? asText;
  if ('base' in derived) return decoderOf(derived.base, modifier, catalog);

  const { type, decode = (text) => text } = decoderOf(derived.element, modifier, catalog);
  return { type: { kind: 'array', element: type }, decode: (text) => decodeArray(text, derived.delimiter, decode) };
}

/** Types come from the columns' description, never from a row. A type without a decoder keeps PostgreSQL's text. */
export function compileDecoder(columns: readonly Column[], catalog: TypeCatalog): RowDecoder {
  const fields = columns.map((column, index) => ({
    index,
    name: column.name,
    ...decoderOf(column.dataTypeID, column.dataTypeModifier, catalog),
  }));

  return {
    schema: { fields: fields.map(({ name, type }) => ({ name, type })) },
    decode(rows) {
      for (const { index, decode } of fields) {
        if (!decode) continue;
        for (const row of rows as FieldValue[][]) {
          const text = row[index];
          if (typeof text === 'string') row[index] = decode(text);
        }
      }
      return rows;
    },
  };
}
