const lineFeed = 0x0a;
const carriageReturn = 0x0d;

/** Gets where a line's text ends, and where the next line starts. The two differ by the line break. */
export type OnLine = (textEnd: number, end: number) => void;

/** Finds lines in bytes that come in chunks. LF, CRLF and a lone CR each end one. */
export class LineScanner {
  readonly #onLine: OnLine;
  #offset: number;
  #lineStart: number;
  /** The last chunk ended with a CR, so the next byte decides where the line ends. */
  #isAfterReturn = false;

  constructor(offset: number, onLine: OnLine) {
    this.#offset = offset;
    this.#lineStart = offset;
    this.#onLine = onLine;
  }

  push(chunk: Buffer): void {
    const offset = this.#offset;
    let at = 0;
    if (this.#isAfterReturn && chunk.length > 0) {
      this.#isAfterReturn = false;
      at = chunk[0] === lineFeed ? 1 : 0;
      this.#emit(offset - 1, offset + at);
    }

    let feed = chunk.indexOf(lineFeed, at);
    let back = chunk.indexOf(carriageReturn, at);
    while (feed !== -1 || back !== -1) {
      const isReturn = back !== -1 && (feed === -1 || back < feed);
      if (isReturn && back === chunk.length - 1) {
        this.#isAfterReturn = true;
        break;
      }

      const textEnd = isReturn ? back : feed;
      at = textEnd + (isReturn && feed === back + 1 ? 2 : 1);
      this.#emit(offset + textEnd, offset + at);

      if (feed !== -1 && feed < at) feed = chunk.indexOf(lineFeed, at);
      if (isReturn) back = chunk.indexOf(carriageReturn, at);
    }
    this.#offset += chunk.length;
  }

  end(): void {
    if (this.#lineStart < this.#offset) this.#emit(this.#offset - (this.#isAfterReturn ? 1 : 0), this.#offset);
  }

  #emit(textEnd: number, end: number): void {
    this.#lineStart = end;
    this.#onLine(textEnd, end);
  }
}
