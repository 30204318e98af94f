import { ValueError } from '@millrace/sdk';
import { ascii, closingQuote, skipWhitespace } from './bytes.ts';

const { carriageReturn, closeBrace, closeBracket, lineFeed, openBrace, openBracket, quote, slash, space } = ascii;

const oneEach = 'Each FlowFile must hold one JSON object';

/**
 * The one JSON object in `content`, on one line as a bulk needs it, with every value's bytes as they were. Throws a
 * `ValueError` for whatever could upset the lines around it. Finer points of syntax are left to the server.
 */
export function objectOnOneLine(content: Buffer): Buffer {
  const start = skipWhitespace(content, hasByteOrderMark(content) ? 3 : 0);
  if (content[start] !== openBrace) throw new ValueError(whyNotAnObject(content[start]));

  let depth = 0;
  let hasLineBreaks = false;

  for (let position = start; position < content.length; position++) {
    const byte = content[position];

    if (byte === quote) {
      position = closingQuote(content, position);
      if (position < 0) throw notJson('a string is not closed, or has a control character in it');
    } else if (byte === openBrace || byte === openBracket) {
      depth++;
    } else if (byte === closeBrace || byte === closeBracket) {
      if (--depth > 0) continue;

      const object = cutOut(content, start, position + 1);
      return hasLineBreaks ? withoutLineBreaks(object) : object;
    } else if (byte === lineFeed || byte === carriageReturn) {
      hasLineBreaks = true;
    } else if (byte === slash) {
      // The servers accept comments, in which a quote or a brace would mean something else to them than it does here.
      throw notJson('it has a slash outside a string');
    }
  }
  throw notJson('the object is not closed');
}

function hasByteOrderMark(content: Buffer): boolean {
  return content[0] === 0xef && content[1] === 0xbb && content[2] === 0xbf;
}

function cutOut(content: Buffer, start: number, end: number): Buffer {
  if (start === 0 && end === content.length) return content;

  if (skipWhitespace(content, end) < content.length) {
    throw new ValueError(`The content goes on after its first object. ${oneEach}: split it first, a line at a time.`);
  }
  return content.subarray(start, end);
}

function withoutLineBreaks(object: Buffer): Buffer {
  const copy = Buffer.from(object);
  for (let position = 0; position < copy.length; position++) {
    if (copy[position] === lineFeed || copy[position] === carriageReturn) copy[position] = space;
  }
  return copy;
}

function whyNotAnObject(firstByte: number | undefined): string {
  if (firstByte === undefined) return `The content is empty. ${oneEach}.`;
  if (firstByte === openBracket) return `The content is a JSON array. ${oneEach}: write One Line Per Object and split.`;
  return `The content is not a JSON object. ${oneEach}.`;
}

function notJson(why: string): ValueError {
  return new ValueError(`The content is not valid JSON: ${why}.`);
}
