export const tab = 0x09;
export const lineFeed = 0x0a;
export const carriageReturn = 0x0d;
export const space = 0x20;
export const quote = 0x22;
export const comma = 0x2c;
export const slash = 0x2f;
export const colon = 0x3a;
export const openBracket = 0x5b;
export const backslash = 0x5c;
export const closeBracket = 0x5d;
export const openBrace = 0x7b;
export const closeBrace = 0x7d;

export function isWhitespace(byte: number | undefined): boolean {
  return byte === space || byte === lineFeed || byte === carriageReturn || byte === tab;
}

export function skipWhitespace(bytes: Buffer, from: number): number {
  let position = from;
  while (position < bytes.length && isWhitespace(bytes[position])) position++;
  return position;
}

/** The position of the quote that closes the string opened at `opening`, or -1 if a control character or the end comes first. */
export function closingQuote(bytes: Buffer, opening: number): number {
  for (let position = opening + 1; position < bytes.length; position++) {
    const byte = bytes[position] as number;
    if (byte === quote) return position;
    if (byte < space) return -1;
    if (byte === backslash && (bytes[++position] ?? 0) < space) return -1;
  }
  return -1;
}
