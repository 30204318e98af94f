const idMark = '"<id>"';

/**
 * What a real server answers when it has created each document of a bulk. One item is filtered and then repeated, so
 * that the endpoint takes little of the CPU that the contenders share with it.
 */
export function bulkAnswer(body: Buffer, filterPath: string | null): string {
  const actionStarts = findActions(body);
  const actionAt = (start = 0): [string, { _index?: string; _id?: string }] => {
    const line = body.toString('utf8', start, body.indexOf('\n', start));
    return Object.entries(JSON.parse(line))[0] as ReturnType<typeof actionAt>;
  };

  const [operation, { _index = 'index' }] = actionAt();
  const item = {
    _index,
    _id: JSON.parse(idMark),
    _version: 1,
    result: 'created',
    _shards: { total: 2, successful: 1, failed: 0 },
    _seq_no: 0,
    _primary_term: 1,
    status: 201,
  };
  const whole = { errors: false, took: 1, items: [{ [operation]: item }] };
  const paths = filterPath?.split(',').map((path) => path.split('.'));
  const { items, ...rest } = ((paths ? filter(whole, paths) : whole) ?? {}) as Partial<typeof whole>;
  if (!items) return JSON.stringify(rest);

  const template = JSON.stringify(items[0]);
  const texts = template.includes(idMark)
    ? actionStarts.map((start) => template.replace(idMark, () => JSON.stringify(String(actionAt(start)[1]._id))))
    : actionStarts.map(() => template);
  return JSON.stringify({ ...rest, items: [] }).replace('[]', () => `[${texts.join(',')}]`);
}

export function findActions(body: Buffer): number[] {
  const starts: number[] = [];
  for (let at = 0; at < body.length; ) {
    starts.push(at);
    const endOfAction = body.indexOf(0x0a, at);
    const endOfDocument = endOfAction < 0 ? -1 : body.indexOf(0x0a, endOfAction + 1);
    if (endOfDocument < 0) throw new Error('The bulk request must be terminated by a newline [\\n]');
    at = endOfDocument + 1;
  }
  return starts;
}

/** Keeps what the paths select, and drops what that leaves empty. `*` is any key, and `**` any run of keys. */
function filter(value: unknown, paths: readonly string[][]): unknown {
  if (paths.some((path) => path.length === 0)) return value;
  if (typeof value !== 'object' || value === null) return undefined;

  if (Array.isArray(value)) {
    const kept = value.map((element) => filter(element, paths)).filter((element) => element !== undefined);
    return kept.length > 0 ? kept : undefined;
  }

  const kept = Object.entries(value)
    .map(([key, inner]) => [key, filter(inner, pathsInside(key, paths))])
    .filter(([, inner]) => inner !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

function pathsInside(key: string, paths: readonly string[][]): string[][] {
  return paths.flatMap((path) => {
    const [first, ...rest] = path;
    if (first === '**') return [path, ...pathsInside(key, [rest])];
    return first === '*' || first === key ? [rest] : [];
  });
}
