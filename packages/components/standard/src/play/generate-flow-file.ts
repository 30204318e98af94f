import { randomBytes } from 'node:crypto';
import { defineProcessor, property } from '@millrace/sdk';

const chunkSize = 64 * 1024;

function randomChunk(size: number, format: 'Text' | 'Binary'): Buffer {
  const bytes = randomBytes(size);
  return format === 'Text' ? Buffer.from(bytes.toString('base64url').slice(0, size)) : bytes;
}

function* contentOf(size: number, nextChunk: () => Buffer): Generator<Buffer> {
  for (let done = 0; done < size; done += chunkSize) yield nextChunk().subarray(0, size - done);
}

export const generateFlowFile = defineProcessor({
  type: 'GenerateFlowFile',
  summary: 'Makes FlowFiles with random content or your own text, to try a flow out or to trigger one.',
  tags: ['generate', 'test', 'random', 'load', 'trigger', 'source'],
  input: 'forbidden',
  suggestedSchedule: '1 sec',
  properties: {
    text: property.text('Custom Text', {
      prominent: true,
      expressions: true,
      language: 'text',
      formerly: ['generate-ff-custom-text'],
      help: 'The content of each FlowFile. It takes the place of random content.',
    }),
    size: property.dataSize('File Size', {
      default: '0 B',
      prominent: true,
      expressions: true,
      help: 'How much random content each has.',
    }),
    batchSize: property.integer('Batch Size', {
      default: 1,
      min: 1,
      prominent: true,
      help: 'How many FlowFiles each run makes.',
    }),
    format: property.choice('Data Format', {
      choices: { Text: 'Text', Binary: 'Binary' },
      default: 'Text',
      help: 'Whether random content is printable text, or any bytes.',
    }),
    isUnique: property.boolean('Unique FlowFiles', {
      default: false,
      help: 'Whether each gets random content of its own.',
    }),
    characterSet: property.choice('Character Set', {
      choices: { 'UTF-8': 'UTF-8' },
      default: 'UTF-8',
      formerly: ['character-set'],
      help: 'How Custom Text is encoded.',
    }),
    mimeType: property.text('Mime Type', {
      example: 'application/json',
      formerly: ['mime-type'],
      help: 'The value of mime.type.',
    }),
  },
  dynamic: { help: 'An attribute to give each FlowFile.', expressions: true },
  relationships: { success: 'The new FlowFiles.' },
  writes: ['mime.type'],

  check({ properties: { text, format, isUnique } }) {
    if (!text || (format === 'Text' && !isUnique)) return [];
    const message = 'Custom Text needs the Data Format Text, and Unique FlowFiles set to false.';
    return [{ severity: 'error', property: 'Custom Text', message }];
  },

  start: ({ properties }) => randomChunk(chunkSize, properties.format),

  async run({ session, properties, dynamicProperties, resource: sharedChunk }) {
    const { text, format, isUnique, mimeType } = properties;
    const size = properties.size();
    const nextChunk = (): Buffer => (isUnique ? randomChunk(Math.min(size, chunkSize), format) : sharedChunk);

    const attributes = Object.fromEntries([...dynamicProperties].map(([name, value]) => [name, value()]));
    if (mimeType) attributes['mime.type'] = mimeType;

    for (let made = 0; made < properties.batchSize; made++) {
      if (session.isPartFull) await session.checkpoint();

      const flowFile = session.create(undefined, attributes);
      await session.write(flowFile, text ? text() : contentOf(size, nextChunk));
      session.transfer(flowFile, 'success');
    }
  },
});
