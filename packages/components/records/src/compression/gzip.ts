import { pipeline } from 'node:stream';
import { createGzip } from 'node:zlib';

export function gzip(chunks: AsyncIterable<Uint8Array>, level: number): AsyncIterable<Uint8Array> {
  // A failure destroys the returned stream with its error, so the reader sees it and the callback has nothing to do.
  return pipeline(copies(chunks), createGzip({ level }), () => {});
}

/** zlib reads ahead on another thread, while an encoder reuses its buffer. */
async function* copies(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}
