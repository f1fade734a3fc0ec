import { expect, type TerminalDriver, test } from './support/terminal.ts';

const screenOf = (terminal: TerminalDriver) => terminal.element.locator('[part=full-screen] .xterm-rows');

test('less pages, and gives the log back as it was', async ({ terminal, site }) => {
  const hasEmulator = () => [...site.served.keys()].some((path) => path.includes('full-screen'));
  await terminal.run('seq -f "line %g." 500 > long');
  expect(hasEmulator()).toBe(false);
  await terminal.enter('less long');
  await expect(screenOf(terminal)).toContainText('line 1.');
  expect(hasEmulator()).toBe(true);
  await expect(terminal.input).toBeFocused();
  await terminal.press('G');
  await expect(screenOf(terminal)).toContainText('line 500.');
  await terminal.finishing(() => terminal.press('q'));
  await expect(terminal.log).toHaveText(/> long\s+user@sandbox:~\$ less long\s+user@sandbox:~\$ $/);
  await expect(terminal.input).toBeFocused();
});

test('nano edits a file, under a policy that forbids inline styles', async ({ open, page }) => {
  const refusals: string[] = [];
  page.on('console', (message) => message.text().includes('Content Security Policy') && refusals.push(message.text()));
  const terminal = await open(undefined, {
    'content-security-policy': "default-src 'self'; worker-src 'self' blob:; img-src data:",
  });
  await terminal.enter('nano note.txt');
  await expect(screenOf(terminal)).toContainText('note.txt');
  await expect(screenOf(terminal)).toHaveCSS('color', 'rgb(35, 39, 51)');
  await page.keyboard.type('one\ntwo 日本');
  await terminal.finishing(() => terminal.press('Control+c', 'Control+o', 'Enter', 'Control+x'));
  expect(await terminal.run('cat note.txt')).toBe('one\ntwo 日本\n');
  expect(refusals).toEqual([]);
});

test('watch follows the size of the element, and ends on Ctrl-C', async ({ terminal }) => {
  await terminal.enter('watch -n 0.1 "printf x >> ticks; cat ticks"');
  await expect(screenOf(terminal)).toContainText('xxx');
  await terminal.element.evaluate((element) => element.style.setProperty('height', '200px'));
  await expect.poll(() => screenOf(terminal).locator('> div').count()).toBeLessThan(10);
  await terminal.finishing(() => terminal.press('Control+c'));
  expect(await terminal.run('echo back')).toBe('back\n');
});
