import type { SandboxShell } from '../packages/element/src/index.ts';
import { SCRIPT_TAG } from './support/site.ts';
import { expect, TerminalDriver, test } from './support/terminal.ts';

test('exec is quiet, run is shown, and both share the shell', async ({ terminal }) => {
  const results = await terminal.element.evaluate(async (shell: SandboxShell) => {
    await shell.fs.writeFile('/tmp/a.txt', 'text');
    return [await shell.exec('cd /tmp; word=$(cat a.txt); echo quiet; exit 3'), await shell.run('echo $word; false')];
  });
  expect(results).toEqual([
    { stdout: 'quiet\n', stderr: '', exitCode: 3 },
    { command: 'echo $word; false', exitCode: 1, cwd: '/tmp' },
  ]);
  expect(await terminal.log.textContent()).toBe('user@sandbox:/tmp$ echo $word; false\ntext\nuser@sandbox:/tmp$ ');
});

test('run keeps what is being typed, and interrupt stops it', async ({ terminal }) => {
  await terminal.type('half typed');
  const running = terminal.element.evaluate((shell: SandboxShell) => shell.run('echo started; sleep 1000'));
  await terminal.expectLine('started');
  await expect(terminal.input).toHaveValue('half typed');
  await terminal.element.evaluate((shell: SandboxShell) => shell.interrupt());
  expect(await running).toMatchObject({ exitCode: 130 });
});

test('files come from child tags, a property and addresses, and large ones on first read', async ({ open, site }) => {
  site.file('/data/large.txt', 'large\n');
  site.file('/data/tagged.txt', 'tagged\n');
  site.file('/data/files.json', JSON.stringify({ 'listed.txt': 'listed\n', large: { url: 'large.txt', size: 6 } }));
  const terminal = await open(`
    <sandbox-shell src="/data/files.json">
      <script type="text/plain" data-file="deep/child.txt">
        child
          indented
      </script>
      <script type="text/plain" data-file="tagged" data-src="/data/tagged.txt"></script>
    </sandbox-shell>
    <script>document.querySelector('sandbox-shell').files = { given: 'given\\n' };</script>`);
  expect(await terminal.run('cat deep/child.txt listed.txt given')).toBe('child\n  indented\nlisted\ngiven\n');
  expect(site.served.has('/data/large.txt')).toBe(false);
  expect(await terminal.run('cat large tagged')).toBe('large\ntagged\n');
});

test('the page defines commands, even after the element has started', async ({ open, page }) => {
  const terminal = await open();
  await terminal.element.evaluate(async (shell: SandboxShell) => {
    shell.commands = [
      {
        name: 'title',
        summary: "Set the page's title",
        async run({ stdin, stdout }) {
          document.title = await stdin.text();
          await stdout.write('done\n');
        },
      },
    ];
    await shell.ready;
  });
  expect(await terminal.run('printf Hello | title | tr a-z A-Z')).toBe('DONE\n');
  await expect(page).toHaveTitle('Hello');
});

test('a property that changes after the shell was used waits for a reset', async ({ terminal }) => {
  await terminal.run('echo work > mine');
  await terminal.element.evaluate((shell: SandboxShell) => Object.assign(shell, { files: { seed: '' } }));
  expect(await terminal.run('ls')).toBe('mine\n');
  await terminal.element.evaluate((shell: SandboxShell) => shell.reset());
  expect(await terminal.run('ls')).toBe('seed\n');
});

test('Reset asks first, and then returns to the seed files', async ({ open }) => {
  const terminal = await open(
    '<sandbox-shell persist="t"><script type="text/plain" data-file="a">seed</script></sandbox-shell>',
  );
  const click = (name: string) => terminal.element.getByRole('button', { name }).click();
  await terminal.run('echo edited > a; touch b');
  await click('Reset');
  await click('Cancel');
  expect(await terminal.run('cat a')).toBe('edited\n');
  await click('Reset');
  await click('Erase');
  await expect(terminal.log).toHaveText('user@sandbox:~$ ');
  expect(await terminal.run('cat *')).toBe('seed\n');
});

test('Undo takes back the last change to the files', async ({ terminal }) => {
  await terminal.run('echo precious > a');
  await terminal.run('rm a');
  await terminal.finishing(() => terminal.element.getByRole('button', { name: 'Undo' }).click());
  expect(await terminal.run('cat a')).toBe('precious\n');
});

test('a failure to start is shown, reported and can be retried', async ({ page, site }) => {
  await page.goto(
    site.page(`<script>addEventListener('sandbox-error', (event) => { document.title = event.detail.message; });</script>
      ${SCRIPT_TAG}<sandbox-shell src="/files.json"></sandbox-shell>`),
  );
  const terminal = new TerminalDriver(page);
  await expect(page.getByRole('alert')).toHaveText('The shell could not start. Cannot fetch /files.json: HTTP 404');
  await expect(page).toHaveTitle('Cannot fetch /files.json: HTTP 404');
  await expect(terminal.ready()).rejects.toThrow('HTTP 404');
  site.file('/files.json', '{ "a": "" }');
  await page.getByRole('button', { name: 'Try again' }).click();
  await terminal.ready();
  expect(await terminal.run('ls')).toBe('a\n');
});

test('interrupt also stops exec, and a run that was only just called', async ({ terminal }) => {
  const statuses = await terminal.element.evaluate(async (shell: SandboxShell) => {
    const calls = [shell.exec('while :; do :; done'), shell.run('sleep 1000')];
    shell.interrupt();
    return (await Promise.all(calls)).map(({ exitCode }) => exitCode);
  });
  expect(statuses).toEqual([130, 130]);
});

test('Ctrl-C replaces a worker that has stopped answering', async ({ open, page }) => {
  const terminal = await open('<sandbox-shell persist="t"></sandbox-shell>');
  await terminal.run('echo saved > a');
  await page.workers()[0].evaluate(() => {
    setTimeout(() => {
      for (;;);
    });
  });
  await terminal.press('Control+c');
  await expect(terminal.log).toContainText('was restarted');
  await terminal.ready();
  expect(await terminal.run('cat a')).toBe('saved\n');
});

test('starts inside a closed <details>', async ({ open, page }) => {
  const terminal = await open('<details><summary>Try it</summary><sandbox-shell></sandbox-shell></details>');
  await terminal.element.evaluate((shell: SandboxShell) => shell.run('seq 100'));
  await page.getByText('Try it').click();
  await expect(terminal.input).toBeInViewport();
  await expect(terminal.input).not.toHaveCSS('text-indent', '0px');
  expect(Number(await terminal.run('echo $COLUMNS'))).toBeGreaterThan(100);
});

test('keeps its shell when moved, and frees its worker when removed', async ({ terminal, page }) => {
  await terminal.run('kept=yes; seq 100');
  const shell = await terminal.element.elementHandle();
  await shell?.evaluate((element) => document.body.appendChild(document.createElement('div')).append(element));
  await expect(terminal.input).toBeInViewport();
  expect(await terminal.run('sleep 0.5; echo $kept')).toBe('yes\n');
  await shell?.evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(shell?.evaluate((element: SandboxShell) => element.exec('true'))).rejects.toThrow('removed');
  await shell?.evaluate((element) => document.body.append(element));
  await terminal.ready();
  expect(await terminal.run('echo "[$kept]"')).toBe('[]\n');
});

test('can be loaded twice', async ({ open, cdn }) => {
  const terminal = await open(
    `<script type="module" src="${cdn.origin}/dist/sandbox-shell.js"></script><sandbox-shell></sandbox-shell>`,
  );
  expect(await terminal.run('echo once')).toBe('once\n');
});

test('takes neither the focus nor the scroll position', async ({ open, page }) => {
  const terminal = await open('<input autofocus><div style="height: 300vh"></div><sandbox-shell></sandbox-shell>');
  await terminal.element.evaluate((shell: SandboxShell) => shell.run('seq 100'));
  await expect(page.locator('input')).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("keeps typed keys from the page's shortcuts", async ({ open, page }) => {
  const terminal = await open(`<sandbox-shell></sandbox-shell><script>
    for (const type of ['keydown', 'keypress', 'keyup']) addEventListener(type, () => { document.title = 'heard'; });
  </script>`);
  await terminal.element.click();
  await page.keyboard.type('ls /?s');
  await expect(terminal.input).toHaveValue('ls /?s');
  await expect(page).toHaveTitle('Test');
});
