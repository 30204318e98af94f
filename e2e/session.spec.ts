import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { Canvas } from './test-support/canvas.ts';
import { test } from './test-support/fixtures.ts';
import { busyFlow, playFlow } from './test-support/flows.ts';
import { readExample } from './test-support/millrace.ts';

const lostConnection = /ERR_CONNECTION_(REFUSED|RESET)|ERR_EMPTY_RESPONSE|WebSocket connection/;

test('without the link, the page says how to sign in', async ({ millrace, page, provoked }) => {
  provoked.push(/status of 401/);
  await millrace.start();
  await page.goto(new URL(millrace.link).origin);
  await expect(page.getByRole('heading')).toHaveText('You are not signed in');
});

test('the canvas takes no edits while the server is away, and reconnects', async ({
  open,
  canvas,
  page,
  millrace,
  provoked,
}) => {
  provoked.push(lostConnection);
  await open(playFlow);
  await canvas.press('make', 'Run once');
  await expect(canvas.wire('make-to-log')).toContainText('1 queued');
  await canvas.set('Name', 'Before');

  await millrace.stop();
  await expect(canvas.serverState).toHaveText('Away');
  await expect(canvas.field('Name')).toBeDisabled();
  await expect(canvas.button('Start all')).toBeDisabled();
  await canvas.box('spare').click();
  await page.keyboard.press('Delete');

  await millrace.start();
  await expect(canvas.serverState).toHaveText('Live');
  await expect(canvas.boxes).toHaveCount(3);
  await canvas.press('make', 'Run once');
  await expect(canvas.wire('make-to-log')).toContainText('2 queued');
  await canvas.set('Name', 'After');
  expect(await millrace.readFlow()).toContain('name: After');
});

test('after a kill, the open page finds its queue as it was, and what ran running again', async ({
  open,
  canvas,
  millrace,
  provoked,
}) => {
  provoked.push(lostConnection);
  await open(busyFlow.replace('to: log', 'to: log, maxCount: 5'));
  await canvas.press('make', 'Start');
  await expect(canvas.box('make')).toContainText('Held back');

  await millrace.stop('SIGKILL');
  await expect(canvas.serverState).toHaveText('Away');
  await millrace.start();
  await expect(canvas.serverState).toHaveText('Live');

  // Only the new engine has sent nothing, so these five come from the disk.
  await canvas.tab('Status');
  await expect(canvas.inspector).toContainText('Held back');
  await expect(canvas.inspector).not.toContainText('Sent to success');
  await expect(canvas.wire('make-to-log').locator('strong')).toHaveText('5');
  await expect(canvas.box('log')).toContainText('Stopped');
});

test('a second tab follows edits, and undo does not overwrite its work', async ({
  open,
  canvas,
  context,
  millrace,
}) => {
  await open(playFlow);
  const other = new Canvas(await context.newPage());
  await other.open(millrace.link);

  await canvas.box('make').click();
  await canvas.set('Name', 'Mine');
  await expect(other.box('make')).toContainText('Mine');
  await other.box('make').click();
  await other.set('Name', 'Theirs');
  await expect(canvas.box('make')).toContainText('Theirs');

  await canvas.button('Undo').click();
  await expect(canvas.page.getByRole('alert')).toContainText('changed elsewhere');
  expect(await millrace.readFlow()).toContain('name: Theirs');
});

test('an edit keeps what a text editor saved meanwhile, comments too', async ({ open, canvas, millrace, provoked }) => {
  // The server refuses the stale revision, and the page then sends the edit again.
  provoked.push(/status of 409/);
  await open(playFlow);
  await millrace.writeFlow(playFlow.replace('schedule: 1 hour', 'schedule: 2 hours # by hand'));

  await canvas.box('log').click();
  await canvas.set('Name', 'Drawn');
  expect(await millrace.readFlow()).toMatch(/2 hours # by hand.*name: Drawn/s);
  await canvas.box('make').click();
  await canvas.tab('Schedule');
  await expect(canvas.field('Run schedule')).toHaveValue('2 hours');
});

for (const theme of ['Light', 'Dark']) {
  test(`the ${theme.toLowerCase()} theme is remembered, and passes the WCAG AA checks`, async ({
    open,
    canvas,
    page,
  }) => {
    await open((await readExample()).replace(', Identifier Record Path: /id', '').replace('Count: 1', 'Count: x'));
    await canvas.button('Theme').click();
    await canvas.menu(`${theme} theme`);
    await expect(page.locator('html')).toHaveCSS('color-scheme', theme.toLowerCase());
    await page.reload();
    await expect(page.locator('html')).toHaveCSS('color-scheme', theme.toLowerCase());

    await canvas.box('index').click();
    await canvas.drawer.getByRole('button', { name: 'Problems' }).click();
    const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag21aa']).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  });
}
