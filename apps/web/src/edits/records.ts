/** A copy with the key set, or without it when the value is undefined. */
export function withEntry<Value>(
  record: Readonly<Record<string, Value>>,
  key: string,
  value: Value | undefined,
): Record<string, Value> {
  return value === undefined ? withoutKeys(record, [key]) : { ...record, [key]: value };
}

export function withoutKeys<Value>(
  record: Readonly<Record<string, Value>>,
  keys: Iterable<string>,
): Record<string, Value> {
  const unwanted = new Set(keys);
  return Object.fromEntries(Object.entries(record).filter(([key]) => !unwanted.has(key)));
}

export function toggled(list: readonly string[], item: string, isMember: boolean): string[] {
  const others = list.filter((other) => other !== item);
  return isMember ? [...others, item] : others;
}
