import { Document, isScalar, Scalar, visit } from 'yaml';
import type { Written } from './file-form.ts';

const longestInlineMap = 100;

/** The texts that a block or a plain scalar would not bring back unchanged wherever it is put. */
const needsQuotes = /^$|^<<$|^\s|[^\S\n]$|\s\n$|\r/;

function toYaml(value: Written, inline: boolean): string {
  const document = new Document(value, { schema: 'failsafe' });
  visit(document, {
    Scalar(role, scalar) {
      const text = String(scalar.value);
      const mustStayOnOneLine = inline || role !== 'value';
      if (needsQuotes.test(text) || (mustStayOnOneLine && text.includes('\n'))) scalar.type = Scalar.QUOTE_DOUBLE;
    },
    Seq(_, seq) {
      seq.flow = inline || seq.items.every(isScalar);
    },
    Map(_, map) {
      map.flow = inline;
    },
  });
  const options = { lineWidth: 0, flowCollectionPadding: false, doubleQuotedAsJSON: true };
  return document.toString(options).replace(/\n$/, '');
}

function indentLater(text: string, indent: string): string {
  return text.replace(/\n(?=.)/g, `\n${indent}`);
}

/** `{ a: b }` on one line, unless that would be too long to read. */
function inlineMap(value: Written): string | undefined {
  if (!(value instanceof Map)) return undefined;

  const line = `{ ${toYaml(value, true).slice(1, -1)} }`;
  return line.length <= longestInlineMap ? line : undefined;
}

/** What follows the dash of a list item. */
export function renderItem(value: Written, indent: string): string {
  return inlineMap(value) ?? indentLater(toYaml(value, false), indent);
}

/** `key: value`, to stand at the given indentation. Positions and connections take a line each. */
export function renderPair(key: string, value: Written, indent: string, inline = false): string {
  const deeper = `${indent}  `;
  const label = toYaml(new Map([[key, 'x']]), false).slice(0, -2);

  if (Array.isArray(value) && value.some((item) => item instanceof Map)) {
    return [indentLater(label, indent), ...value.map((item) => `${deeper}- ${renderItem(item, `${deeper}  `)}`)].join(
      '\n',
    );
  }
  if (!(value instanceof Map)) return indentLater(toYaml(new Map([[key, value]]), false), indent);

  if (value.size === 0) return `${label} {}`;

  const isPosition = [...value.keys()].slice(0, 2).join() === 'x,y';
  const line = inline || isPosition ? inlineMap(value) : undefined;
  if (line) return `${label} ${line}`;

  return [label, ...[...value].map(([name, child]) => deeper + renderPair(name, child, deeper))].join('\n');
}
