/** Destructure these at the top of a module: in a hot loop, an imported constant is a fifth slower than a local one. */
export const ascii = {
  tab: 0x09,
  lineFeed: 0x0a,
  carriageReturn: 0x0d,
  space: 0x20,
  quote: 0x22,
  comma: 0x2c,
  slash: 0x2f,
  zero: 0x30,
  colon: 0x3a,
  openBracket: 0x5b,
  backslash: 0x5c,
  closeBracket: 0x5d,
  openBrace: 0x7b,
  closeBrace: 0x7d,
} as const;

const { backslash, carriageReturn, lineFeed, quote, space, tab } = ascii;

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
    if (byte > backslash) continue;
    if (byte === quote) return position;
    if (byte < space) return -1;
    if (byte === backslash && (bytes[++position] ?? 0) < space) return -1;
  }
  return -1;
}
