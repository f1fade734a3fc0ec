import { expect, TerminalDriver, test } from './support/terminal.ts';
import { connect, output } from './support/worker-shell.ts';

const PLAN = `#@ block left
seq 3 > left.txt; echo left
#@ block right
total=$(jq -n '6 * 7'); echo right
#@ block join needs left right
echo "$(wc -l < left.txt) $total" | tee joined.txt
`;
const ENDLESS = `#@ block change
echo new > kept.txt; touch made.txt
#@ block spin needs change
while :; do :; done
#@ block spin-too
while :; do :; done
`;
const seed = (name: string, text: string): string => `<script type="text/plain" data-file="${name}">${text}</script>`;
const withPlans = (attributes = ''): string =>
  `<sandbox-shell ${attributes}>${seed('p.sh', PLAN)}${seed('endless.sh', ENDLESS)}</sandbox-shell>`;

test('blocks run in workers from another origin, under a strict policy', async ({ page, site, cdn }) => {
  const policy = `default-src 'none'; script-src ${cdn.origin} 'wasm-unsafe-eval'; worker-src blob: ${cdn.origin}; connect-src ${cdn.origin}`;
  const body = `<script type="module" src="${cdn.origin}/dist/sandbox-shell.js"></script>${withPlans()}`;
  await page.goto(site.page(body, { 'content-security-policy': policy }));
  const terminal = new TerminalDriver(page);
  await terminal.ready();
  await terminal.run('ls');
  const fetched = (): string[] => [...cdn.served.keys()].filter((path) => /plan|block-server/.test(path));
  expect(fetched()).toEqual([]);
  const printed = await terminal.run('plan run p.sh');
  expect(printed).toMatch(/\[0\/3\] started left\n\[0\/3\] started right\n/);
  expect(printed).toMatch(/\[3\/3\] done +join \(\d+\.\d s\)\n3 42\nplan: committed changes to 2 paths\n$/);
  expect(fetched().join()).toContain('block-server');
  expect(await terminal.run('echo $total; cat joined.txt')).toBe('42\n3 42\n');
});

test('blocks run in the shell when their worker cannot load', async ({ page, site }) => {
  site.file('/dist/engine-worker.js', 'throw new Error("broken")');
  await connect(page, site, { files: { 'p.sh': PLAN.replace("jq -n '6 * 7'", 'expr 6 \\* 7') } });
  expect(await output(page, 'plan run -q p.sh')).toBe('left\nright\n3 42\n');
  expect(String(site.served.get('/dist/engine-worker.js'))).toContain('broken');
});

test('Ctrl-C leaves everything as it was', async ({ open }) => {
  const terminal = await open(withPlans());
  await terminal.run('echo old > kept.txt');
  await terminal.enter('plan run endless.sh');
  await terminal.expectLine('[1/3] started spin');
  expect(await terminal.finishing(() => terminal.press('Control+c'))).toBe(130);
  await terminal.expectLine('plan: stopped; nothing was changed');
  expect(await terminal.run('cat *.txt')).toBe('old\n');
  expect(await terminal.run('plan run -q p.sh')).toBe('left\nright\n3 42\n');
});

test('a tab that closes keeps all of a plan or none of it', async ({ open, page }) => {
  const terminal = await open(withPlans('persist="plans"'));
  await terminal.run('echo old > kept.txt; seq 20000 > big.list; plan save p.sh');
  await terminal.enter('plan run endless.sh');
  await terminal.expectLine('[1/3] started spin');
  await page.reload();
  await terminal.ready();
  expect(await terminal.run('cat *.txt')).toBe('old\n');
  await terminal.run(`plan run - <<< $'#@ block a\\nwc -l < big.list > a.txt\\n#@ block b\\nmv big.list b.list'`);
  await terminal.run('plan run p');
  await page.reload();
  await terminal.ready();
  expect(await terminal.run('cat a.txt joined.txt; tail -n 1 b.list')).toBe('20000\n3 42\n20000\n');
  expect(await terminal.run('plan log | tail -n 1')).toBe('committed changes to 2 paths\n');
});

test("a block may call the page's commands", async ({ page, site }) => {
  await connect(page, site);
  const result = await page.evaluate(async () => {
    const title = defineCommand({ name: 'title', summary: '', run: ({ stdout }) => stdout.write(document.title) });
    const shell = await connectShell({ commands: [title], files: { p: '#@ block a\ntitle > t\n#@ block b\nseq 2' } });
    return shell.exec('plan run -q p; cat t');
  });
  expect(result).toEqual({ stdout: '1\n2\nTest', stderr: '', exitCode: 0 });
});

test('derive asks before it saves', async ({ terminal }) => {
  await terminal.run(`printf 'seq 3 > a\\nseq 4 > b\\ncat a b | wc -l\\n' > s.sh`);
  await terminal.enter('plan derive s.sh');
  await expect(terminal.log).toContainText('save this as s? [y/N]');
  expect(await terminal.finishing(() => terminal.enter('y'))).toBe(0);
  expect(await terminal.run('ls; plan run -q s')).toBe('s.sh\n7\n');
});
