import type { Locator, Page } from '@playwright/test';
import { expect, part, press, test } from './support/authored.ts';
import { violations } from './support/axe.ts';

const STEPS = `
  ${part('data-file="a.txt"', 'seed\n')}
  <section data-step="copy">
    <h2>Copy it</h2>
    ${part('data-check="b.txt is a copy"', 'cmp -s a.txt b.txt; same=$?; rm -f a.txt; exit $same')}
    ${part('data-check="You have read it" data-once', '[[ $LAST_COMMAND == cat* && $LAST_OUTPUT == seed ]]')}
    <p data-hint>First hint</p>
    <p data-hint>Second hint</p>
    <pre data-solution>$ cat a.txt\nseed\n$ cp a.txt b.txt</pre>
  </section>
  <section data-step="fail" setup="echo ran >> setups">
    <h2>Fail</h2>
    ${part('data-check="A command fails"', '((LAST_STATUS == 1)) || { echo "That gave $LAST_STATUS"; false; }')}
    ${part('data-solution', 'false')}
  </section>
  <section data-step="end"><h2>The end</h2></section>
  <a slot="done" href="#more">More</a>`;
const lesson = (attributes = ''): string => `<sandbox-lesson ${attributes}>${STEPS}</sandbox-lesson>`;

const goals = (page: Page): Locator => page.locator('[part=goals]').getByRole('status');
const file = (page: Page, name: string): Locator => page.locator('[part=files]').getByRole('button', { name });

/** The tree fills once the step is set up. */
const started = (page: Page): Promise<void> => expect(file(page, 'a.txt')).toBeVisible();

async function enter(page: Page, line: string): Promise<void> {
  await page.getByRole('textbox').fill(line);
  await page.getByRole('textbox').press('Enter');
}

async function recordEvents(page: Page): Promise<() => Promise<string[]>> {
  await page.addInitScript(() => {
    const seen: string[] = [];
    Object.assign(globalThis, { seen });
    for (const type of ['sandbox-step', 'sandbox-hint', 'sandbox-step-done', 'sandbox-lesson-done'] as const)
      addEventListener(type, ({ detail }) => seen.push(`${type} ${detail.id} ${detail.hints} ${detail.solved}`));
  });
  return () => page.evaluate('seen');
}

test('takes a learner from the first step to the last', async ({ show, page }) => {
  const events = await recordEvents(page);
  await show(lesson());
  await started(page);
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Copy it');

  await test.step('hints open one at a time', async () => {
    await press(page, 'Hint');
    await expect(page.locator('[part=hint]')).toHaveText([/First hint/]);
    await press(page, 'Hint');
    await expect(page.locator('[part=hint]')).toHaveText([/First hint/, /Second hint/]);
  });

  await test.step('each goal shows as met, and a check changes no file', async () => {
    await enter(page, 'cat a.txt');
    await expect(goals(page)).toHaveText('1 of 2 met');
    await expect(page.getByRole('listitem').filter({ has: page.getByLabel('Met:', { exact: true }) })).toHaveText(
      'You have read it',
    );
    await enter(page, 'cp a.txt b.txt; echo mine > own.txt');
    await expect(goals(page)).toHaveText('Step complete');
  });

  await test.step('the tree and the viewer follow the files', async () => {
    await file(page, 'own.txt').click();
    await expect(page.getByRole('group', { name: '~/own.txt' })).toHaveText('mine');
    await enter(page, "echo '<i>more</i>' >> own.txt");
    await expect(page.getByRole('group', { name: '~/own.txt' })).toHaveText('mine <i>more</i>');
  });

  await test.step("Next keeps the learner's files, and a check can advise", async () => {
    await press(page, 'Next');
    await expect(file(page, 'setups')).toBeVisible();
    await expect(file(page, 'own.txt')).toBeVisible();
    await enter(page, '(exit 7)');
    await expect(page.locator('[part=goals]')).toContainText('That gave 7');
    await expect(page.getByRole('link', { name: 'More' })).toBeHidden();
  });

  await test.step('Solve ends a running command, and the last step ends the lesson', async () => {
    await enter(page, 'echo waiting; cat');
    await expect(page.getByRole('log')).toContainText(/cat\s+waiting/);
    await press(page, 'Solve');
    await press(page, 'Next');
    await expect(page.getByRole('link', { name: 'More' })).toBeVisible();
    await expect(file(page, 'own.txt')).toBeVisible();
  });

  expect(await events()).toEqual([
    'sandbox-step copy 0 false',
    'sandbox-hint copy 1 false',
    'sandbox-hint copy 2 false',
    'sandbox-step-done copy 2 false',
    'sandbox-step fail 0 false',
    'sandbox-step-done fail 0 true',
    'sandbox-step end 0 false',
    'sandbox-step-done end 0 false',
    'sandbox-lesson-done end 0 false',
  ]);
  expect(await page.evaluate(async () => [localStorage.length, await indexedDB.databases()])).toEqual([0, []]);
});

test('Reset step and Solve recover from any mess', async ({ show, page }) => {
  await show(lesson());
  await started(page);
  await enter(page, "rm a.txt; PATH=; trap '' INT; while :; do :; done");
  await press(page, 'Reset step');
  await expect(page.getByRole('log')).toHaveText('user@sandbox:~$');
  await enter(page, 'rm a.txt');
  await expect(file(page, 'a.txt')).toBeHidden();
  await press(page, 'Solve');
  await expect(goals(page)).toHaveText('Step complete');
});

test('a skip brings the files of the solutions, and looking back changes none', async ({ show, page }) => {
  await show(lesson());
  await press(page, 'Skip');
  await file(page, 'setups').click();
  await expect(file(page, 'b.txt')).toBeVisible();
  await press(page, 'Step 1: Copy it');
  await expect(goals(page)).toHaveText('1 of 2 met');
  await press(page, 'Step 2: Fail');
  await enter(page, 'echo end >> setups');
  await expect(page.getByRole('group', { name: '~/setups' })).toHaveText('ran end');
});

test('progress and files outlive a reload, and a setup does not run twice', async ({ show, page }) => {
  await show(lesson('persist="t"'));
  await press(page, 'Solve');
  await press(page, 'Next');
  await expect(file(page, 'setups')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Fail');
  await expect(page.getByRole('button', { name: 'Step 1, done: Copy it' })).toBeVisible();
  await file(page, 'setups').click();
  await expect(page.getByRole('group', { name: '~/setups' })).toHaveText('ran');

  await page.evaluate(() => document.querySelector('sandbox-lesson')?.reset());
  await expect(page.getByRole('button', { name: 'Step 1: Copy it' })).toBeVisible();
  await expect(file(page, 'b.txt')).toBeHidden();
});

test('a double click on Next skips nothing', async ({ show, page }) => {
  await show(lesson());
  await press(page, 'Solve');
  await page.getByRole('button', { name: 'Next' }).dblclick({ delay: 50 });
  await press(page, 'Solve');
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Fail');
});

test('sets its step up again after some time out of the page', async ({ show, page }) => {
  await show(lesson());
  await press(page, 'Skip');
  await expect(file(page, 'setups')).toBeVisible();
  await enter(page, 'rm setups');
  await expect(file(page, 'setups')).toBeHidden();
  const element = await page.locator('sandbox-lesson').elementHandle();
  await element?.evaluate((self) => self.remove());
  await expect.poll(() => page.workers()).toEqual([]);
  await element?.evaluate((self) => document.body.append(self));
  await expect(file(page, 'setups')).toBeVisible();
});

test("leaves a newer version's progress as it is", async ({ show, page }) => {
  await page.addInitScript(() => localStorage.setItem('sandbox-lesson:t', '{"version":2}'));
  await show(lesson('persist="t"'));
  await expect(page.getByRole('alert')).toContainText('newer version');
  await press(page, 'Solve');
  await expect(goals(page)).toHaveText('Step complete');
  expect(await page.evaluate(() => localStorage.getItem('sandbox-lesson:t'))).toBe('{"version":2}');
});

test("an author's mistake is named, and spoils nothing else", async ({ show, page }) => {
  const broken = [
    '<p>Only text</p>',
    `<div data-step>${part('data-check', 'true')}</div>`,
    '<div data-step="one" setup="exit 4"></div>',
  ].map((content) => `<sandbox-lesson>${content}</sandbox-lesson>`);
  await show(broken.join('') + lesson('id="good"'));
  await expect(page.getByRole('alert')).toHaveText([
    '<sandbox-lesson>: has no steps. Put each in a <section data-step>',
    '<script data-check>: needs words for the learner, as in data-check="notes.txt exists"',
    '<div data-step="one">: the setup ended with status 4',
  ]);
  await press(page.locator('#good'), 'Solve');
  await expect(page.locator('#good').getByText('Step complete')).toBeVisible();
});

for (const [theme, width] of [
  ['light', 1200],
  ['dark', 375],
] as const) {
  test(`axe finds nothing in a ${theme} lesson, ${width} pixels wide`, async ({ show, page }) => {
    await page.setViewportSize({ width, height: 800 });
    await show(lesson(`theme="${theme}"`));
    await file(page, 'a.txt').click();
    await press(page, 'Hint');
    await enter(page, 'cat a.txt');
    await expect(goals(page)).toHaveText('1 of 2 met');
    expect(await violations(page)).toEqual([]);
  });
}
