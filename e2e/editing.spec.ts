import { expect, test } from './support/terminal.ts';

test("readline's keys edit the line", async ({ terminal }) => {
  const cases: [keys: string, expected: string][] = [
    ['Control+a X Control+e Y', 'Xone two-x threeY'],
    ['Control+w Control+w', 'one '],
    ['Control+w Control+w Control+a Control+y', 'two-x threeone '],
    ['Alt+b Alt+b Control+k', 'one two-'],
    ['Alt+b Control+u Control+e Control+y', 'threeone two-x '],
    ['Control+a Alt+f Alt+d', 'one-x three'],
    ['Alt+Backspace Control+b Control+h', 'one two- '],
    ['Control+a Control+f Control+d Control+t', 'eo two-x three'],
    ['Control+a Alt+u Alt+c', 'ONE Two-x three'],
    ['Control+w Control+a Alt+d Control+y Alt+y', 'three two-x '],
    ['Control+u Control+z', 'one two-x three'],
  ];
  for (const [keys, expected] of cases) {
    await terminal.input.fill('one two-x three');
    await terminal.press(...keys.split(' '));
    await expect(terminal.input, keys).toHaveValue(expected);
  }
});

test('the arrows walk through history, by prefix once something is typed', async ({ terminal }) => {
  for (const line of ['echo one', 'true', 'echo two']) await terminal.run(line);
  await terminal.press('ArrowUp', 'ArrowUp');
  await expect(terminal.input).toHaveValue('true');
  await terminal.input.fill('ec');
  await terminal.press('ArrowUp', 'ArrowUp', 'ArrowUp');
  await expect(terminal.input).toHaveValue('echo one');
  await terminal.press('ArrowDown', 'ArrowDown');
  await expect(terminal.input).toHaveValue('ec');
});

test('Alt-. brings back last arguments', async ({ terminal }) => {
  for (const line of [': "a b"', ': c d']) await terminal.run(line);
  await terminal.type('ls ');
  await terminal.press('Alt+.');
  await expect(terminal.input).toHaveValue('ls d');
  await terminal.press('Alt+.');
  await expect(terminal.input).toHaveValue('ls "a b"');
});

test('Ctrl-R searches history', async ({ terminal }) => {
  for (const line of ['echo apple pie', 'echo pear', 'echo apple tart']) await terminal.run(line);
  await terminal.type('draft');
  await terminal.press('Control+r', 'z');
  await expect(terminal.prompt).toHaveText('(failed reverse-i-search)`');
  await terminal.press('Control+g');
  await expect(terminal.input).toHaveValue('draft');
  await terminal.press('Control+r', 'a', 'p', 'p');
  await expect(terminal.element.locator('[part=input]')).toContainText("app': echo apple tart");
  await terminal.press('Control+r', 'Enter');
  await terminal.expectLine('apple pie');
});

test('history suggests the rest of a line', async ({ terminal }) => {
  await terminal.run('echo hello world');
  await terminal.type('echo h');
  await expect(terminal.element.locator('.suggestion')).toHaveText('ello world');
  await terminal.press('Alt+f');
  await expect(terminal.input).toHaveValue('echo hello');
  await terminal.press('ArrowRight');
  await expect(terminal.input).toHaveValue('echo hello world');
});

test('the line is coloured as it is typed', async ({ terminal }) => {
  await terminal.type('echo "a" | nosuch');
  const line = terminal.element.locator('[part=input]');
  await expect(line.locator('.unknown')).toHaveText('nosuch');
  await expect(line.locator('.command')).toHaveText('echo');
  await expect(line.locator('.string')).toHaveText('"a"');
});

test('Tab completes the word at the cursor, and keeps what follows', async ({ terminal }) => {
  await terminal.run('touch "my notes.txt"; alias zebra=ls; yonder() { :; }; QUUX=1');
  for (const [typed, completed] of [
    ['zeb', 'zebra '],
    ['yond', 'yonder '],
    ['echo $QUU', 'echo $QUUX'],
  ]) {
    await terminal.input.fill(typed);
    await terminal.press('Tab');
    await expect(terminal.input).toHaveValue(completed);
  }
  await terminal.input.fill('cat my | wc');
  await terminal.press(...Array(5).fill('ArrowLeft'), 'Tab', 'x');
  await expect(terminal.input).toHaveValue('cat my\\ notes.txt x| wc');
});

test('several matches give a menu', async ({ terminal }) => {
  const options = terminal.element.getByRole('option');
  await terminal.run('touch note-a note-b note-c');
  await terminal.type('cat n');
  await terminal.press('Tab');
  await expect(options).toHaveText(['note-a', 'note-b', 'note-c']);
  await expect(terminal.input).toHaveValue('cat note-');
  await terminal.press('Tab', 'ArrowDown', 'Enter');
  await expect(terminal.input).toHaveValue('cat note-b ');
  await expect(options).toHaveCount(0);

  await terminal.input.fill('sort --r');
  await terminal.press('Tab');
  await options.filter({ hasText: /--reverse\s+\w+/ }).click();
  await expect(terminal.input).toHaveValue('sort --reverse ');
  await expect(terminal.input).toBeFocused();
});

test('a paste is one block that can be edited', async ({ terminal, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('echo one\r\necho two\r\n'));
  await terminal.press('ControlOrMeta+v');
  await expect(terminal.input).toHaveValue('echo one\necho two');
  await expect(terminal.log).not.toContainText('one');
  await terminal.finishing(() => terminal.press('s', 'Enter'));
  expect(await terminal.log.textContent()).toContain('echo twos\none\ntwos\n');
});

test('Ctrl-C copies a selection, and otherwise interrupts', async ({ terminal, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await terminal.enter('echo mar""ker; sleep 1000');
  await terminal.log.getByText('marker').dblclick({ position: { x: 10, y: 10 } });
  await terminal.press('Control+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('marker');
  await expect(terminal.input).toBeFocused();
  await expect(terminal.log).not.toContainText('^C');
  expect(await terminal.finishing(() => terminal.press('Control+c'))).toBe(130);
});

test('typing goes on after a copy from the line', async ({ terminal }) => {
  await terminal.type('one two');
  await terminal.press('Shift+Home', 'Control+c');
  await expect(terminal.input).toHaveJSProperty('selectionStart', 7);
  await terminal.press('s');
  await expect(terminal.input).toHaveValue('one twos');
});

test('an input method composes in the line, and its Enter runs nothing', async ({ terminal, page, context }) => {
  const devTools = await context.newCDPSession(page);
  await terminal.type('echo ');
  await devTools.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await devTools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await devTools.send('Input.insertText', { text: '日本👩‍🔬' });
  await expect(terminal.input).toHaveValue('echo 日本👩‍🔬');
  await terminal.press('Control+h', 'Enter');
  await terminal.expectLine('日本');
});

test('a long line wraps, with the text field exactly over its colours', async ({ terminal }) => {
  await terminal.input.fill(`echo ${'word 日本語 '.repeat(60)}\n${'x'.repeat(400)}`);
  const { hidden, height, wide } = await terminal.input.evaluate((input) => {
    const wide = input.scrollWidth - input.clientWidth;
    const height = input.clientHeight;
    input.style.height = '0';
    return { hidden: input.scrollHeight - height, height, wide };
  });
  expect({ hidden, wide }).toEqual({ hidden: 0, wide: 0 });
  expect(height).toBeGreaterThan(100);
});

test('the browser asks before it closes the tab on Ctrl-W, and at no other time', async ({ terminal, page }) => {
  const wouldAsk = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await terminal.type('echo word');
  await page.keyboard.down('Control');
  expect(await wouldAsk()).toBe(true);
  await page.keyboard.up('Control');
  expect(await wouldAsk()).toBe(false);
});
