import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { Canvas } from './test-support/canvas.ts';
import { test } from './test-support/fixtures.ts';
import { playFlow } from './test-support/flows.ts';
import { readExample } from './test-support/millrace.ts';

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
  provoked.push(/ERR_CONNECTION_(REFUSED|RESET)|ERR_EMPTY_RESPONSE|WebSocket connection/);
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
