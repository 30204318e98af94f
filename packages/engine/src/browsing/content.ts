import type { ByteRange } from '@millrace/sdk';
import type { Layers } from '../batches/layers.ts';
import type { Blocks } from '../content/blocks.ts';
import { SliceCursor, sizeOf } from '../content/slices.ts';
import type { Reporter } from '../status/reporter.ts';

/** At most 1 MB of some content. It can still be read for a while after its FlowFile has moved on. */
export type ContentPiece = readonly [block: number, offset: number, length: number];

export interface LocatedContent {
  filename: string;
  /** Of the whole content. */
  size: number;
  /** Of the range that was asked for. */
  pieces: ContentPiece[];
}

/** A range may reach past the end. */
export function locateContent(
  layers: Layers,
  position: number,
  { start = 0, end = Infinity }: Partial<ByteRange>,
  reporter: Reporter,
): LocatedContent {
  const content = layers.content(position);
  const size = sizeOf(content);
  const slices = start < size ? new SliceCursor(content).range(start, Math.min(end, size)) : [];

  const pieces: ContentPiece[] = [];
  for (let at = 0; at < slices.length; at += 3) pieces.push(slices.slice(at, at + 3) as [number, number, number]);
  return {
    filename: reporter.redact(layers.cell('filename', position)?.toString() ?? layers.uuid(position)),
    size,
    pieces,
  };
}

/** A copy, since sending a view to another thread would send its whole block. */
export async function readPiece(blocks: Blocks, [block, offset, length]: ContentPiece): Promise<Uint8Array> {
  return new Uint8Array((await blocks.read(block)).subarray(offset, offset + length));
}
