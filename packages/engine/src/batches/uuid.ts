import { randomUUID } from 'node:crypto';

const seedLength = 28;
const hexOfByte = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** A random UUID less its last eight digits. */
export function newSeed(): string {
  return randomUUID().slice(0, seedLength);
}

export function uuidOf(seed: string, position: number): string {
  const high = `${hexOfByte[position >>> 24]}${hexOfByte[(position >>> 16) & 255]}`;
  return `${seed}${high}${hexOfByte[(position >>> 8) & 255]}${hexOfByte[position & 255]}`;
}

/** What a FlowFile's UUID is made of. */
export interface Identity {
  readonly seed: string;
  readonly position: number;
}

/** Text that is no UUID gives an identity that no FlowFile has. */
export function identityOf(uuid: string): Identity {
  const text = uuid.trim().toLowerCase();
  if (!/^[\da-f-]{28}[\da-f]{8}$/.test(text)) return { seed: '', position: 0 };
  return { seed: text.slice(0, seedLength), position: Number.parseInt(text.slice(seedLength), 16) };
}
