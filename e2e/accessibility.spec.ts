import type { SandboxShell } from '../packages/element/src/index.ts';
import { violations } from './support/axe.ts';
import { expect, test } from './support/terminal.ts';

const PAGE = '<main><h1>Try it</h1><sandbox-shell persist="t"></sandbox-shell><button>After</button></main>';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ open, page }) => {
    await page.emulateMedia({ colorScheme });
    const terminal = await open(PAGE);
    await terminal.run(String.raw`seq 40; printf '\e[%smtext\e[m ' {30..37} {90..97} {40..47} {100..107} 2 '2;31' 7`);
    await terminal.type('nosuch "$HOME" | sort --r');
    await terminal.press('Tab', 'Tab');
    await expect(terminal.element.getByRole('option', { selected: true })).toBeVisible();
    expect(await violations(page)).toEqual([]);

    await terminal.enter('nano a.txt');
    await expect(terminal.element.locator('[part=full-screen]')).toContainText('a.txt');
    expect(await violations(page)).toEqual([]);
  });
}

test('has one labelled text box and one polite log, which only gains new lines', async ({ terminal }) => {
  await expect(terminal.input).toHaveAccessibleName('Shell command');
  await expect(terminal.input).toHaveAccessibleDescription(/Escape and then Tab/);
  await expect(terminal.log).toHaveAttribute('aria-live', 'polite');
  await terminal.run('echo fir""st');
  const line = await terminal.log.getByText('first').elementHandle();
  await terminal.finishing(() => terminal.enter('seq 100'));
  expect(await line?.evaluate((element) => element.isConnected)).toBe(true);
});

test('the keyboard can leave', async ({ open, page }) => {
  const terminal = await open(PAGE);
  const after = page.getByRole('button', { name: 'After' });
  await terminal.input.press('Tab');
  await expect(after).toBeFocused();
  await terminal.type('ech');
  await terminal.press('Tab');
  await expect(terminal.input).toHaveValue('echo ');
  await terminal.press('Escape', 'Tab');
  await expect(after).toBeFocused();
  await terminal.input.press('Shift+Tab');
  await expect(page.getByRole('button', { name: 'Reset' })).toBeFocused();
});

test('takes a theme, custom properties, parts and translations', async ({ open }) => {
  const terminal = await open(`
    <style>sandbox-shell { --sandbox-green: rgb(1, 2, 3); } sandbox-shell::part(toolbar) { display: none; }</style>
    <sandbox-shell theme="dark"></sandbox-shell>`);
  await expect(terminal.element).toHaveCSS('background-color', 'rgb(20, 23, 31)');
  await expect(terminal.prompt.getByText('user@sandbox')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(terminal.element.getByRole('button')).toHaveCount(0);
  await terminal.element.evaluate((shell: SandboxShell) => Object.assign(shell, { labels: { input: 'Befehl' } }));
  await expect(terminal.input).toHaveAccessibleName('Befehl');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('typing is left as it is, and touch keys stand in for the missing ones', async ({ open, page }) => {
    const terminal = await open(PAGE);
    const tap = (name: string) => page.getByRole('button', { name, exact: true }).tap();
    for (const name of ['autocorrect', 'autocapitalize']) await expect(terminal.input).toHaveAttribute(name, 'off');
    await expect(terminal.input).toHaveCSS('font-size', '16px');
    await terminal.element.tap();
    await page.keyboard.insertText('ech');
    await tap('Tab');
    await expect(terminal.input).toHaveValue('echo ');
    await tap('Left');
    await terminal.finishing(() => page.keyboard.type(' hi\n'));
    await tap('Up');
    await expect(terminal.input).toHaveValue('echo hi ');
    await expect(terminal.input).toBeFocused();
    for (const [key, status] of [
      ['Ctrl-C', 130],
      ['Ctrl-D', 0],
    ] as const) {
      await terminal.enter(`echo ${status}; cat`);
      await terminal.expectLine(String(status));
      expect(await terminal.finishing(() => tap(key))).toBe(status);
    }
    expect(await violations(page)).toEqual([]);
  });
});
