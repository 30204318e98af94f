import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Undefined leaves it to Playwright's own. */
export function findChromium(): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  return process.env.MILLRACE_CHROMIUM || onPath.find((path) => existsSync(path));
}
