import type { JSHandle } from '@playwright/test';
import type { ShellTools } from '../packages/agent/src/index.ts';
import type { SandboxShell } from '../packages/element/src/index.ts';
import { expect, type TerminalDriver, test } from './support/terminal.ts';

const toolsFor = ({ element }: TerminalDriver, options = {}): Promise<JSHandle<ShellTools>> =>
  element.evaluateHandle(async (shell: SandboxShell, given) => {
    const { createShellTools } = await import(`${location.origin}/dist/agent.js`);
    return createShellTools(shell, given);
  }, options);

test('an agent drives the terminal in view, and the reader goes on from there', async ({ terminal }) => {
  const tools = await toolsFor(terminal);
  const results = await tools.evaluate(({ call }) =>
    Promise.all([
      call('writeFile', { path: 'work/names.txt', content: 'b\na\n' }),
      call('bash', '{"command": "cd work; sort names.txt; cat; ls missing"}'),
      call('bash', { command: 'who=agent\nprintf done' }),
    ]),
  );
  const complaint = "ls: cannot access 'missing': No such file or directory\n";
  expect(results).toEqual([
    { bytes: 4 },
    { stdout: 'a\nb\n', stderr: complaint, exitCode: 2, cwd: '/home/user/work' },
    { stdout: 'done', stderr: '', exitCode: 0, cwd: '/home/user/work' },
  ]);
  await expect
    .poll(() => terminal.log.textContent())
    .toBe(
      `user@sandbox:~$ cd work; sort names.txt; cat; ls missing\na\nb\n${complaint}` +
        'user@sandbox:~/work$ who=agent\nprintf done\ndone\nuser@sandbox:~/work$ ',
    );
  expect(await terminal.run('echo $who')).toBe('agent\n');
});

test("the reader's Ctrl-C stops the agent's script, and keeps what was being typed", async ({ terminal }) => {
  const tools = await toolsFor(terminal, { timeoutMs: Infinity });
  await terminal.type('half typed');
  const running = tools.evaluate(({ call }) => call('bash', { command: 'echo started; sleep 1000' }));
  await terminal.expectLine('started');
  await terminal.press('Control+c');
  expect(await running).toMatchObject({ stdout: 'started\n', exitCode: 130 });
  await expect(terminal.input).toHaveValue('half typed');
});

test('with visible off, nothing shows', async ({ terminal }) => {
  const tools = await toolsFor(terminal, { visible: false });
  expect(await tools.evaluate(({ call }) => call('bash', { command: 'echo hi' }))).toMatchObject({ stdout: 'hi\n' });
  expect(await terminal.log.textContent()).toBe('user@sandbox:~$ ');
});

test("the page's functions are commands, and the element alone fetches none of this", async ({ terminal, site }) => {
  const mentions = (): boolean => [...site.served.values()].some((body) => `${body}`.includes('Bad arguments for'));
  expect(mentions()).toBe(false);
  const output = await terminal.element.evaluate(async () => {
    const { toolCommand } = await import(`${location.origin}/dist/agent.js`);
    const inputSchema = { properties: { terms: { type: 'array', items: { type: 'number' } } }, required: ['terms'] };
    const run = ({ terms }: { terms: number[] }): object => ({ sum: terms.reduce((sum, term) => sum + term) });
    const shell = document.createElement('sandbox-shell') as SandboxShell;
    shell.commands = [toolCommand({ name: 'addUp', inputSchema, run })];
    document.body.append(shell);
    return shell.exec('add-up --terms 1 --terms 2.5; add-up');
  });
  expect(output).toEqual({
    stdout: '{"sum":3.5}\n',
    stderr: "add-up: missing --terms\nTry 'add-up --help' for more information.\n",
    exitCode: 2,
  });
  expect(mentions()).toBe(true);
});
