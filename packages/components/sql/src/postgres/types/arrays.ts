import type { FieldValue } from '@millrace/sdk';

/** Reads PostgreSQL's own text of an array of any number of dimensions. Lower bounds, as in `[0:1]={a,b}`, are dropped. */
export function decodeArray(text: string, delimiter: string, decode: (text: string) => FieldValue): FieldValue[] {
  let at = text.indexOf('{');

  function readList(): FieldValue[] {
    const list: FieldValue[] = [];
    at++;
    while (at < text.length && text[at] !== '}') {
      if (text[at] === '{') list.push(readList());
      else list.push(text[at] === '"' ? readQuoted() : readBare());
      if (text[at] === delimiter) at++;
    }
    at++;
    return list;
  }

  function readQuoted(): FieldValue {
    const start = ++at;
    while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
    return decode(text.slice(start, at++).replace(/\\(.)/gs, '$1'));
  }

  function readBare(): FieldValue {
    const start = at;
    while (at < text.length && text[at] !== delimiter && text[at] !== '}') at++;
    const element = text.slice(start, at);
    return element === 'NULL' ? null : decode(element);
  }

  return readList();
}
