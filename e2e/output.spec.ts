import { expect, test } from './support/terminal.ts';

test('shows 16, 256 and true colours', async ({ terminal }) => {
  await terminal.exec(String.raw`printf '\e[1;31mR1\e[0m \e[38;5;208mR2\e[0m \e[48;2;1;2;3mR3\e[0m R4\n' > colours`);
  await terminal.run('cat colours');
  const run = (text: string) => terminal.log.getByText(text, { exact: true });
  await expect(run('R1')).toHaveCSS('color', 'rgb(194, 42, 53)');
  await expect(run('R1')).toHaveCSS('font-weight', '700');
  await expect(run('R2')).toHaveCSS('color', 'rgb(255, 135, 0)');
  await expect(run('R3')).toHaveCSS('background-color', 'rgb(1, 2, 3)');
});

test('a carriage return redraws its line', async ({ terminal }) => {
  expect(await terminal.run(String.raw`for p in 5 50 100; do printf '\r%d%%' $p; sleep 0.02; done; echo`)).toBe(
    '100%\n',
  );
});

test('output is text, never HTML', async ({ terminal }) => {
  expect(await terminal.run("echo '<img src=x><b>bold</b> &amp;'")).toBe('<img src=x><b>bold</b> &amp;\n');
  await expect(terminal.log.locator('img, b')).toHaveCount(0);
});

test('copied output has the newlines that were printed', async ({ terminal }) => {
  await terminal.run('seq 300; echo; echo end');
  const lines = Array.from({ length: 300 }, (_, index) => index + 1).join('\n');
  expect(await terminal.log.innerText()).toContain(`\n${lines}\n\nend\n`);
});

test('wide characters take two columns', async ({ terminal, page }) => {
  const hasFont = await page.evaluate(() => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    return Math.round(context?.measureText('日').width ?? 0) === Number.parseInt(context?.font ?? '', 10);
  });
  test.skip(!hasFont, 'needs a CJK font, such as fonts-wqy-microhei');
  await terminal.run(String.raw`printf '%s\e[31m%s\e[m\n' 日本語 '<' abcdef '>'`);
  const left = async (text: string) => (await terminal.log.getByText(text, { exact: true }).boundingBox())?.x ?? NaN;
  expect(await left('<')).toBeCloseTo(await left('>'), 0);
});

test('clear empties the log', async ({ terminal }) => {
  await terminal.run('seq 100');
  await terminal.finishing(() => terminal.enter('clear'));
  await expect(terminal.log).toHaveText('user@sandbox:~$ ');
});

for (const [flood, ending] of [
  ['seq 5000000', '4999999\n5000000\n'],
  ["yes | head -c 20000000 | tr -d '\\n'; echo end", 'yyyend\n'],
  [String.raw`yes $'\e[31ma\e[32mb\e[m' | head -100000; echo end`, 'ab\nend\n'],
]) {
  test(`scrollback is bounded: ${flood}`, async ({ terminal }) => {
    await terminal.finishing(() => terminal.enter(flood));
    const text = (await terminal.log.textContent()) ?? '';
    expect(text.slice(-100)).toContain(ending);
    expect(text.length).toBeLessThan(600_000);
    expect(await terminal.log.evaluate((log) => log.querySelectorAll('*').length)).toBeLessThan(25_000);
    await expect(terminal.input).toBeInViewport();
  });
}

test('new output leaves a reader who has scrolled back alone, until a key is pressed', async ({ terminal, page }) => {
  const screen = terminal.element.locator('[part=screen]');
  await terminal.enter('seq 200; until [ -e go ]; do sleep 0.05; done; seq 200');
  await terminal.expectLine('200');
  await screen.evaluate((element) => element.scrollTo(0, 100));
  await terminal.finishing(() => page.evaluate(() => document.querySelector('sandbox-shell')?.fs.writeFile('go', '')));
  expect(await screen.evaluate((element) => element.scrollTop)).toBe(100);
  await terminal.press('x');
  await expect(terminal.input).toBeInViewport();
});

test("programs know the terminal's width", async ({ terminal }) => {
  await terminal.element.evaluate((element) => element.style.setProperty('width', '400px'));
  await expect.poll(async () => Number(await terminal.run('echo $COLUMNS'))).toBeLessThan(50);
  await terminal.run('printf "%${COLUMNS}s\\n" fits; printf "%$((COLUMNS + 1))s\\n" wraps');
  const height = async (text: string) => (await terminal.log.getByText(text, { exact: true }).boundingBox())?.height;
  expect([await height('fits'), await height('wraps')]).toEqual([20, 40]);
});

test('escape sequences and file names make no link, and cannot write to the clipboard', async ({
  terminal,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('mine'));
  const link = String.raw`\e]8;;javascript:alert(1)\e\\click\e]8;;\e\\`;
  const copy = String.raw`\e]52;c;dGhlaXJz\a`;
  expect(await terminal.run(`touch '<a href=x>'; printf '${link}${copy} '; echo *`)).toBe('click <a href=x>\n');
  await expect(terminal.log.locator('a')).toHaveCount(0);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('mine');
});
