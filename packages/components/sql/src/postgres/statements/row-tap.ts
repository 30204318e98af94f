import type { Duplex } from 'node:stream';
import type { TextRow } from '../types/decoders.ts';

/** Well under the longest string that JavaScript has. */
export const largestRow = 128 * 1024 * 1024;

const dataRowCode = 0x44;
const headerSize = 5;
const shortValue = 64;
const windowSize = 4096;

export interface RowReceiver {
  receiveRow(row: TextRow, size: number): void;
  /** Nothing more is read from the connection after this. */
  refuseRow(): void;
}

/**
 * Stands between the socket and the driver. It reads the rows itself and passes every other message on. The driver
 * calls into the runtime to make the text of each value, which is half the cost of a query, and it would gather a row
 * of any size and then throw where nothing can catch it.
 */
export class RowTap {
  receiver: RowReceiver | undefined;

  readonly #toDriver: (message: Buffer) => void;
  #unread: Buffer[] = [];
  #unreadSize = 0;
  #neededSize = headerSize;
  #hasRefused = false;

  /** Short ASCII values are cut from one stretch of text. It is small, because a value that is kept keeps all of it. */
  #window = '';
  #windowStart = 0;

  /** The connection must be between messages, as it is when it has just signed in. */
  constructor(socket: Duplex) {
    const [toDriver] = socket.listeners('data') as ((chunk: Buffer) => void)[];
    if (!toDriver) throw new Error('The PostgreSQL driver does not listen to its socket.');

    this.#toDriver = toDriver;
    socket.off('data', toDriver).on('data', (chunk: Buffer) => this.#add(chunk));
  }

  #add(chunk: Buffer): void {
    if (this.#hasRefused) return;
    this.#unread.push(chunk);
    this.#unreadSize += chunk.length;
    if (this.#unreadSize < this.#neededSize) return;

    const bytes = this.#unread.length === 1 ? chunk : Buffer.concat(this.#unread);
    const rest = bytes.subarray(this.#readMessages(bytes));
    this.#unread = rest.length > 0 ? [rest] : [];
    this.#unreadSize = rest.length;
    this.#neededSize = rest.length < headerSize ? headerSize : 1 + rest.readUInt32BE(1);

    if (rest[0] === dataRowCode && this.#neededSize > largestRow) {
      this.#hasRefused = true;
      this.receiver?.refuseRow();
    }
  }

  /** Returns where the first incomplete message starts. */
  #readMessages(bytes: Buffer): number {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#window = '';
    this.#windowStart = 0;

    let start = 0;
    while (start + headerSize <= bytes.length) {
      const end = start + 1 + view.getUint32(start + 1);
      if (end > bytes.length) break;

      if (bytes[start] === dataRowCode) this.receiver?.receiveRow(this.#readRow(bytes, view, start), end - start);
      else this.#toDriver(bytes.subarray(start, end));
      start = end;
    }
    return start;
  }

  /** After the header comes the number of values, then each one's length, which is -1 for null, and its UTF-8. */
  #readRow(bytes: Buffer, view: DataView, start: number): TextRow {
    const row: TextRow = new Array(view.getUint16(start + headerSize));
    let at = start + headerSize + 2;

    for (let index = 0; index < row.length; index++) {
      const length = view.getInt32(at);
      at += 4;
      if (length < 0) {
        row[index] = null;
      } else {
        row[index] = this.#readText(bytes, at, at + length);
        at += length;
      }
    }
    return row;
  }

  #readText(bytes: Buffer, start: number, end: number): string {
    if (end - start > shortValue || !isAscii(bytes, start, end)) return bytes.toString('utf8', start, end);

    if (end > this.#windowStart + this.#window.length) {
      this.#window = bytes.toString('latin1', start, start + windowSize);
      this.#windowStart = start;
    }
    return this.#window.slice(start - this.#windowStart, end - this.#windowStart);
  }
}

function isAscii(bytes: Buffer, start: number, end: number): boolean {
  let bits = 0;
  for (let at = start; at < end; at++) bits |= bytes[at] as number;
  return bits < 0x80;
}
