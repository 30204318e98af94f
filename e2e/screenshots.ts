// Regenerates docs/images/ from the built product: node e2e/screenshots.ts
import { fileURLToPath } from 'node:url';
import { seedUsers, startPostgres, startSearchServer } from '@millrace/servers';
import { chromium, expect } from '@playwright/test';
import { Canvas } from './test-support/canvas.ts';
import { findChromium } from './test-support/chromium.ts';
import { Millrace, readExample } from './test-support/millrace.ts';

await using postgres = await startPostgres();
await using search = await startSearchServer();
await using browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-lcd-text'] });
await seedUsers(postgres.url, 1000);

/** How long the sparklines take to fill. */
const history = 40_000;
const flow = (await readExample()).replace('5 min', '1 sec');

const millrace = new Millrace();
try {
  await millrace.writeFlow(flow);
  await millrace.start('--start', '--param', `database.url=${postgres.url}`, '--param', `search.url=${search.url}`);

  const canvas = new Canvas(await browser.newPage({ viewport: { width: 1280, height: 760 } }));
  await canvas.open(millrace.link);
  await canvas.page.waitForTimeout(history);

  // The sink is now paced below the query, so that a queue builds up in front of it while everything runs.
  await canvas.box('index').click();
  await canvas.inspector.getByText('More properties').click();
  await canvas.set('Batch Size', '600');
  await canvas.tab('Schedule');
  await canvas.set('Run schedule', '1 sec');

  await canvas.box('query').click();
  await canvas.tab('Properties');
  await canvas.page.mouse.move(0, 0);
  await expect(canvas.wire('split-to-index')).toHaveAttribute('data-level', 'high', { timeout: 120_000 });
  await canvas.page.screenshot({ path: fileURLToPath(new URL('../docs/images/first-job.png', import.meta.url)) });
} finally {
  await millrace.dispose();
}

const grouped = new Millrace();
try {
  await grouped.writeFlow(await readExample('lines-in-a-group'));
  await grouped.start('--start');

  const canvas = new Canvas(await browser.newPage({ viewport: { width: 1280, height: 760 }, colorScheme: 'dark' }));
  await canvas.open(grouped.link);
  await canvas.box('lines').click();
  await canvas.page.mouse.move(0, 0);
  await canvas.page.waitForTimeout(history);
  await canvas.page.screenshot({ path: fileURLToPath(new URL('../docs/images/groups.png', import.meta.url)) });
} finally {
  await grouped.dispose();
}
