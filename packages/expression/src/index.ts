export * from './record-path.ts';
export * from './syntax-error.ts';
export * from './template.ts';
