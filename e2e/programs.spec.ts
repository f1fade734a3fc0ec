import fs from 'node:fs';
import { ROOT, startSite } from './support/site.ts';
import { expect, TerminalDriver, test } from './support/terminal.ts';

const ANSWERS = [
  `jq -n '[range(7)] | add * 2'`,
  `echo 'a: 41' | yq '.a + 1'`,
  `printf 'n\\n40\\n2\\n' | xan agg 'sum(n)' | xan behead`,
  `sqlite3 a.db 'create table t(n); insert into t values (42)'; sqlite3 a.db 'select n from t'`,
  `echo 21 > n; lua -e 'print(io.open("n"):read("n") * 2)'`,
  `echo 'const n: number = 42; console.log(n)' > a.ts; js a.ts`,
];

test('each engine runs from another origin, under a strict policy', async ({ page, site, cdn }) => {
  const policy = `default-src 'none'; script-src ${cdn.origin} 'wasm-unsafe-eval'; worker-src blob: ${cdn.origin}; connect-src ${cdn.origin}`;
  const body = `<script type="module" src="${cdn.origin}/dist/sandbox-shell.js"></script><sandbox-shell></sandbox-shell>`;
  await page.goto(site.page(body, { 'content-security-policy': policy }));
  const terminal = new TerminalDriver(page);
  await terminal.ready();
  expect([...cdn.served.keys()].filter((path) => /wasm|engine/.test(path))).toEqual([]);
  for (const script of ANSWERS) expect(await terminal.run(script), script).toBe('42\n');
});

test('Ctrl-C stops an endless loop in each engine', async ({ terminal }) => {
  for (const script of [
    `jq -nr '"looping", (0 | until(false; .))'`,
    `sqlite3 :memory: "select 'looping'" 'with recursive n(i) as (select 1 union all select i from n) select count(*) from n'`,
    `lua -e 'print("looping") while true do end'`,
    `js -e 'console.log("looping"); for (;;);'`,
  ]) {
    await terminal.input.press('Control+l');
    await terminal.enter(script);
    await terminal.expectLine('looping');
    expect(await terminal.finishing(() => terminal.press('Control+c')), script).toBe(130);
  }
  expect(await terminal.run(ANSWERS[0])).toBe('42\n');
});

test('sqlite3 has a prompt', async ({ terminal }) => {
  await terminal.enter('sqlite3 a.db');
  await expect(terminal.log).toContainText('sqlite> ');
  await terminal.enter('create table t as select 6 * 7; select *');
  await expect(terminal.log).toContainText('...> ');
  await terminal.enter('from t;');
  await terminal.expectLine('42');
  expect(await terminal.finishing(() => terminal.press('Control+d'))).toBe(0);
  expect(await terminal.run('sqlite3 a.db .tables')).toBe('t\n');
});

test("Ctrl-C at sqlite3's prompt drops the statement, and keeps the database", async ({ terminal }) => {
  await terminal.enter('sqlite3');
  await terminal.enter('create table t as select 6 * 7;');
  await terminal.enter("select 'unfinished");
  await expect(terminal.log).toContainText('...> ');
  await terminal.press('Control+c');
  await expect(terminal.log).toContainText('...> ^C sqlite> ');
  await terminal.enter('select * from t;');
  await terminal.expectLine('42');
  await terminal.press('ArrowUp');
  await expect(terminal.input).toHaveValue('select * from t;');
  await terminal.press('Control+u');
  expect(await terminal.finishing(() => terminal.press('Control+d'))).toBe(0);
});

test('a slow load shows, and one that fails can be tried again', async ({ terminal, context }) => {
  let giveUp = (): void => {};
  const held = new Promise<void>((resolve) => {
    giveUp = resolve;
  });
  await context.route('**/*.wasm', (route) => held.then(() => route.abort()), { times: 1 });
  await terminal.enter('lua -e "print(42)"');
  await expect(terminal.log).toContainText('Loading lua...');
  expect(await terminal.finishing(async () => giveUp())).toBe(126);
  await expect(terminal.log).toContainText('lua: could not be loaded');
  expect(await terminal.run('lua -e "print(42)"')).toBe('42\n');
});

test('a page adds a WASI plugin and Python', async ({ page }) => {
  test.slow();
  const site = await startSite(
    {},
    { '/dist/': `${ROOT}dist`, '/pyodide/': fs.realpathSync(`${ROOT}packages/programs/node_modules/pyodide`) },
  );
  site.file('/tally.wasm', fs.readFileSync(`${ROOT}packages/programs/src/wasi/fixtures/tally.wasm`));
  await page.goto(site.page(''));
  const result = await page.evaluate(async (origin) => {
    const { connectShell } = await import(`${origin}/dist/worker.js`);
    const { pythonCommand, wasiCommand } = await import(`${origin}/dist/programs.js`);
    const shell = await connectShell({
      commands: [wasiCommand({ name: 'tally', wasm: '/tally.wasm' }), pythonCommand({ pyodide: '/pyodide' })],
    });
    return shell.exec(`seq 3 > a; seq 5 | LOG=log tally - a
      python3 -c 'with open("log", "r+") as f: print(f.read(), end=""); f.seek(0); f.write("9")'; cat log`);
  }, site.origin);
  site.close();
  expect(result).toEqual({ stdout: '5 -\n3 a\n8\n9\n', stderr: '', exitCode: 0 });
});
