import type { Document } from 'yaml';

/** Changes the YAML tree in place, so that comments stay. */
export type Migration = (tree: Document) => void;

/** The first step takes a file from format 1 to 2, and so on. A released step never changes: add another. */
const migrations: readonly Migration[] = [];

export const flowFormat = migrations.length + 1;

/** Brings a file of that format up to date. */
export function migrate(tree: Document, format: number, steps = migrations): Document {
  for (const step of steps.slice(format - 1)) step(tree);
  tree.set('millrace', String(steps.length + 1));
  return tree;
}
