export * from './connection-pool.ts';
export * from './record.ts';
export * from './record-writer.ts';
