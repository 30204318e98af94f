import type { ByteRange } from '@millrace/sdk';
import { LineScanner } from './line-scanner.ts';

/** Small enough that even one-byte lines give a modest list per step. */
const scanStep = 64 * 1024;

export interface SplitRules {
  mostLines: number;
  /** For the body alone. A single line may exceed it, since none is ever cut. */
  mostBytes: number;
  trims: boolean;
}

export interface Split extends ByteRange {
  /** How many of its lines are not blank. */
  lines: number;
}

/** The splits of the bytes from `offset` on, a few at a time. Starting at any split's `start` gives the same rest. */
export async function* findSplits(
  chunks: AsyncIterable<Buffer>,
  offset: number,
  rules: SplitRules,
): AsyncGenerator<Split[]> {
  let found: Split[] = [];
  let start = offset;
  let end = offset;
  let endOfText = offset;
  let allLines = 0;
  let lines = 0;

  function finishSplit(): void {
    const last = rules.trims ? endOfText : end;
    if (last > start) found.push({ start, end: last, lines });
    start = end;
    endOfText = end;
    allLines = 0;
    lines = 0;
  }

  const scanner = new LineScanner(offset, (textEnd, lineEnd) => {
    if (allLines > 0 && lineEnd - start > rules.mostBytes) finishSplit();

    const isBlank = textEnd === end;
    if (!isBlank) {
      endOfText = textEnd;
      lines++;
    }
    end = lineEnd;
    if (++allLines >= rules.mostLines) finishSplit();
  });

  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += scanStep) {
      scanner.push(chunk.subarray(at, at + scanStep));
      yield found;
      found = [];
    }
  }
  scanner.end();
  finishSplit();
  yield found;
}
