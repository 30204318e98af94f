import { isMap, isNode, isScalar, isSeq, type Node, type Pair, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Written, WrittenMap } from './file-form.ts';
import { renderItem, renderPair } from './render.ts';

interface Splice {
  start: number;
  end: number;
  text: string;
  /** Of new lines. Where several go in at one place, those of an inner map must come first. */
  indent?: number;
}

function isSame(left: Written | undefined, right: Written | undefined): boolean {
  if (left instanceof Map && right instanceof Map) {
    return left.size === right.size && [...left].every(([key, value]) => isSame(value, right.get(key)));
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => isSame(item, right[index]));
  }
  return left === right;
}

function isBlockMap(node: unknown): node is YAMLMap {
  return isMap(node) && !node.flow;
}

function startOf(node: unknown): number {
  return (node as Node).range?.[0] ?? 0;
}

/** Rewrites only the stretches of a YAML text whose values differ, so that comments and layout elsewhere stay. */
export class Patch {
  readonly #text: string;
  readonly #stays: (item: Written) => boolean;
  readonly #splices: Splice[] = [];

  /** `stays` says of an item in an old list of maps whether the new list still has it. New items come after those. */
  constructor(text: string, stays: (item: Written) => boolean) {
    this.#text = text;
    this.#stays = stays;
  }

  map(node: YAMLMap, before: WrittenMap, after: WrittenMap): void {
    const pairs = new Map(node.items.map((pair) => [isScalar(pair.key) ? pair.key.value : undefined, pair]));
    const indent = this.#indentAt(startOf(node.items[0]?.key));
    let previous = node.items.at(-1) as Pair;

    for (const [key, value] of after) {
      const pair = pairs.get(key);
      const old = before.get(key);

      if (!isSame(old, value)) {
        if (pair) this.#change(pair, key, old, value);
        else this.#insertAfter(this.#endOf(previous), indent + renderPair(key, value, indent));
      }
      previous = pair ?? previous;
    }

    for (const key of before.keys()) {
      const pair = pairs.get(key);
      if (pair && !after.has(key)) this.#removeLines(startOf(pair.key), this.#endOf(pair));
    }
  }

  result(): string {
    const newline = this.#text.includes('\r\n') ? '\r\n' : '\n';
    let result = '';
    let done = 0;

    for (const { start, end, text } of this.#splices.toSorted(
      (a, b) => a.start - b.start || (b.indent ?? 0) - (a.indent ?? 0),
    )) {
      result += this.#text.slice(done, Math.max(done, start)) + text.replaceAll('\n', newline);
      done = Math.max(done, end);
    }
    return result + this.#text.slice(done);
  }

  #change(pair: Pair, key: string, old: Written | undefined, value: Written): void {
    const node = pair.value;
    if (isBlockMap(node) && old instanceof Map && value instanceof Map && value.size > 0) {
      this.map(node, old, value);
    } else if (isSeq(node) && !node.flow && Array.isArray(old) && old[0] instanceof Map && Array.isArray(value)) {
      this.#list(node, old, value);
    } else {
      const start = startOf(pair.key);
      const wasInline = isMap(node) && node.items.length > 0;
      this.#replace(start, this.#endOf(pair), renderPair(key, value, this.#indentAt(start), wasInline));
    }
  }

  #list(node: YAMLSeq, before: Written[], after: Written[]): void {
    let next = 0;
    for (const [index, item] of node.items.entries()) {
      const start = startOf(item);
      const old = before[index] as Written;
      if (!this.#stays(old)) {
        this.#removeLines(this.#text.lastIndexOf('-', start - 1), this.#endOf(item));
        continue;
      }

      const value = after[next++] as Written;
      if (isSame(old, value)) continue;

      if (isBlockMap(item) && old instanceof Map && value instanceof Map) this.map(item, old, value);
      else this.#replace(start, this.#endOf(item), renderItem(value, this.#indentAt(start)));
    }

    const indent = this.#indentAt(startOf(node));
    for (const value of after.slice(next)) {
      this.#insertAfter(this.#endOf(node), `${indent}- ${renderItem(value, `${indent}  `)}`);
    }
  }

  /** Just past the last character of the value, and so before any comment that follows it. */
  #endOf(item: unknown): number {
    if ((isMap(item) || isSeq(item)) && !item.flow) return this.#endOf(item.items.at(-1));
    if (!isNode(item)) return this.#endOf((item as Pair).value ?? (item as Pair).key);

    let end = item.range?.[1] ?? 0;
    while (/\s/.test(this.#text[end - 1] ?? '')) end--;
    return end;
  }

  #lineStart(offset: number): number {
    return offset === 0 ? 0 : this.#text.lastIndexOf('\n', offset - 1) + 1;
  }

  #lineEnd(offset: number): number {
    const lineBreak = /\r?\n|$/g;
    lineBreak.lastIndex = offset;
    return lineBreak.exec(this.#text)?.index ?? offset;
  }

  #indentAt(offset: number): string {
    return ' '.repeat(offset - this.#lineStart(offset));
  }

  /** A comment that followed the old value would become part of a block of text, so it gets a line of its own. */
  #replace(start: number, end: number, text: string): void {
    if (!text.includes('\n')) {
      this.#splices.push({ start, end, text });
      return;
    }

    const lineEnd = this.#lineEnd(end);
    const comment = this.#text.slice(end, lineEnd).trim();
    this.#splices.push({ start, end: lineEnd, text: comment ? `${text}\n${this.#indentAt(start)}${comment}` : text });
  }

  #insertAfter(offset: number, lines: string): void {
    const end = this.#lineEnd(offset);
    this.#splices.push({ start: end, end, text: `\n${lines}`, indent: lines.search(/\S/) });
  }

  #removeLines(start: number, end: number): void {
    const lineStart = this.#lineStart(start);
    const lineBreak = this.#text[lineStart - 2] === '\r' ? 2 : 1;
    this.#splices.push({ start: Math.max(0, lineStart - lineBreak), end: this.#lineEnd(end), text: '' });
  }
}
