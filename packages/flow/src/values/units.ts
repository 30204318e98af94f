/** A value that cannot be read. The message says what is expected. */
export class ValueError extends Error {}

function spellings(factor: number, names: string): [string, number][] {
  return names.split(' ').map((name) => [name, factor]);
}

const millisecondsPer = new Map([
  ...spellings(1e-6, 'ns nano nanos nanosecond nanoseconds'),
  ...spellings(1, 'ms milli millis millisecond milliseconds'),
  ...spellings(1000, 's sec secs second seconds'),
  ...spellings(60_000, 'm min mins minute minutes'),
  ...spellings(3_600_000, 'h hr hrs hour hours'),
  ...spellings(86_400_000, 'd day days'),
  ...spellings(604_800_000, 'w wk wks week weeks'),
]);

const sizeUnits = ['B', 'KB', 'MB', 'GB', 'TB'];
const bytesPer = new Map(sizeUnits.map((unit, power) => [unit.toLowerCase(), 1024 ** power]));

function parseQuantity(text: string, units: ReadonlyMap<string, number>): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*([a-z]+)$/i.exec(text.trim()) ?? [];
  const factor = units.get(unit.toLowerCase());
  if (factor === undefined) return undefined;

  const quantity = Number(amount) * factor;
  return Number.isFinite(quantity) ? quantity : undefined;
}

/** In milliseconds, about 25 days. A timer that is set for longer fires at once. */
export const longestTimer = 2 ** 31 - 1;

/** Reads a time period such as `5 min`, in milliseconds. */
export function parseDuration(text: string): number {
  const milliseconds = parseQuantity(text, millisecondsPer);
  if (milliseconds === undefined) {
    throw new ValueError(`"${text}" is not a time period. Write a number and a unit, such as 500 ms, 30 sec or 5 min.`);
  }
  return milliseconds;
}

/** Reads a size such as `10 MB`, in bytes. Units are powers of 1024. */
export function parseDataSize(text: string): number {
  const bytes = parseQuantity(text, bytesPer);
  if (bytes === undefined) {
    throw new ValueError(`"${text}" is not a size. Write a number and B, KB, MB, GB or TB, such as 10 MB.`);
  }
  return Math.floor(bytes);
}

export function formatDataSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), sizeUnits.length - 1);
  const amount = bytes / 1024 ** power;
  return `${Number(amount.toFixed(amount < 10 ? 1 : 0))} ${sizeUnits[power]}`;
}

/** Groups digits by thousands. By hand, because the first use of `Intl` costs megabytes and milliseconds. */
export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 FlowFile`, `2,000 FlowFiles`. */
export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
