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
