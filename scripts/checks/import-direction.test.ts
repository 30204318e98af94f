import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root, tools } from '../setup/commands.js';

/** Lints a file that imports `imported`, in an empty workspace with this one's configuration. */
function lint(folder: string, imported: string) {
  const workspace = mkdtempSync(join(tmpdir(), 'millrace-lint-'));
  onTestFinished(() => rmSync(workspace, { recursive: true }));

  const file = join(workspace, folder, 'src/feature/sample.ts');
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `import { thing } from '${imported}';\n\nthing();\n`);
  const dependencies = imported.startsWith('@') ? { [imported]: '*' } : {};
  writeFileSync(join(workspace, folder, 'package.json'), JSON.stringify({ dependencies }));
  copyFileSync(join(root, 'biome.jsonc'), join(workspace, 'biome.jsonc'));

  return spawnSync(join(tools, 'biome'), ['lint', '--vcs-enabled=false', file], { cwd: workspace, encoding: 'utf8' });
}

test.each([
  ['packages/components/sql', '@millrace/engine'],
  ['packages/components/sql', '@millrace/flow'],
  ['packages/components/sql', '../../../../engine/src/index.ts'],
  ['packages/engine', '@millrace/elasticsearch'],
  ['packages/sdk', '@millrace/engine'],
  ['packages/flow', '@millrace/sdk'],
  ['apps/server', '@millrace/standard'],
  ['apps/web', '@millrace/engine'],
])('%s may not import %s', (folder, imported) => {
  const { status, stderr } = lint(folder, imported);

  expect(stderr).toContain('lint/style/noRestrictedImports');
  expect(status).toBe(1);
});

test('what the browser imports may not use the modules of Node', () => {
  expect(lint('packages/flow', 'node:fs').stderr).toContain('lint/correctness/noNodejsModules');
});

test.each([
  ['packages/components/sql', '@millrace/sdk'],
  ['packages/engine', '@millrace/sdk'],
  ['apps/server', '@millrace/engine'],
  ['apps/web', '@millrace/flow'],
])('%s may import %s', (folder, imported) => {
  expect(lint(folder, imported).status).toBe(0);
});
