import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RowTap } from './row-tap.ts';

function int32(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return bytes;
}

function message(code, body) {
  return Buffer.concat([Buffer.from(code), int32(body.length + 4), body]);
}

function encode(item) {
  if (typeof item === 'string') return message('N', Buffer.from(item));

  const values = item.flatMap((text) =>
    text === null ? int32(-1) : [int32(Buffer.byteLength(text)), Buffer.from(text)],
  );
  return message('D', Buffer.concat([int32(item.length).subarray(2), ...values]));
}

test('rows and other messages arrive whole and in order, wherever the chunks end', () => {
  const text = fc.oneof(fc.string({ maxLength: 90, size: 'max' }), fc.string({ unit: 'binary' }));
  const item = fc.oneof(text, fc.array(fc.option(text)));
  const items = fc.array(item, { maxLength: 100, size: 'max' });
  const chunkSizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 20_000 })), {
    minLength: 1,
  });

  const arrivesWhole = fc.property(items, chunkSizes, (sent, sizes) => {
    const received = [];
    const socket = new PassThrough().on('data', (bytes) => received.push(bytes.toString('utf8', 5)));
    new RowTap(socket).receiver = { receiveRow: (row) => received.push(row) };

    const bytes = Buffer.concat(sent.map(encode));
    for (let at = 0, turn = 0; at < bytes.length; turn++) {
      const size = sizes[turn % sizes.length];
      socket.emit('data', bytes.subarray(at, at + size));
      at += size;
    }
    expect(received).toEqual(sent);
  });
  fc.assert(arrivesWhole, { seed: 1 });
});
