import { createShell } from '@sandbox-shell/programs/create-shell';
import { expect, test } from 'vitest';
import { catchAllCommand, type HostTool, toolCommand, toolGroupCommand } from './host-tools.ts';

const issue: HostTool = {
  name: 'createIssue',
  description: 'Open an issue, e.g. for a bug. It starts unassigned.',
  inputSchema: {
    type: 'object',
    properties: {
      title: { type: 'string', description: 'One line' },
      issue_number: { type: 'integer', minimum: 1 },
      isDraft: { type: 'boolean', default: true },
      labels: { type: 'array', items: { type: 'string' } },
      state: { enum: ['open', 'closed'] },
      owner: { $ref: '#/$defs/person' },
      due: { anyOf: [{ type: 'number' }, { type: 'string', format: 'date' }] },
      json: { type: 'string' },
      constructor: { type: 'string' },
    },
    required: ['title'],
    additionalProperties: false,
    $defs: {
      person: {
        type: 'object',
        properties: { id: { type: 'integer', description: 'From one.' }, boss: { $ref: '#/$defs/person' } },
      },
    },
  },
  run: (input) => input,
};
const giving = (name: string, run: HostTool['run']): HostTool => ({ name, run });
const others = [
  giving('text', () => 'plain'),
  giving('bytes', () => Uint8Array.of(255, 0)),
  giving('nothing', () => undefined),
  giving('fail', () => Promise.reject(new Error('out of order'))),
  giving('hang', () => new Promise(() => {})),
  giving('shout', async (_, { stdin }) => (await stdin.text()).toUpperCase()),
];
const commands = [
  toolCommand(issue),
  toolGroupCommand({ name: 'hub', summary: 'Use the hub', tools: async () => [issue, ...others] }),
  catchAllCommand((name, input) => ({ name, input })),
];
const shell = createShell({ commands });

test.each([
  ['--title 12', { title: '12' }],
  ['--title --odd', { title: '--odd' }],
  ['--title=a=b --issue-number 3', { title: 'a=b', issue_number: 3 }],
  ['--title t --issue_number=3 --isDraft', { title: 't', issue_number: 3, isDraft: true }],
  ['--is-draft --title t', { isDraft: true, title: 't' }],
  ['--is-draft false --title t', { isDraft: false, title: 't' }],
  ['--no-is-draft --title t', { isDraft: false, title: 't' }],
  ['--title t --labels 1', { title: 't', labels: ['1'] }],
  [`--title t --labels '["a","b"]' --labels '[c]'`, { title: 't', labels: ['a', 'b', '[c]'] }],
  [`--title t --labels '[]'`, { title: 't', labels: [] }],
  [`--title t --owner '{"id":1}' --state open`, { title: 't', owner: { id: 1 }, state: 'open' }],
  ['--title t --due 5', { title: 't', due: 5 }],
  ['--title t --due 007', { title: 't', due: '007' }],
  ['--title t --tool-json j --constructor c', { title: 't', json: 'j', constructor: 'c' }],
  [`--title new --json '{"title":"old","state":"open"}'`, { title: 'new', state: 'open' }],
  [`--json - <<< '{"title":"piped"}'`, { title: 'piped' }],
])('reads %s', async (flags, input) => {
  for (const command of ['create-issue', 'hub create-issue', 'hub createIssue']) {
    expect(await shell.exec(`${command} ${flags}`)).toEqual({
      stdout: `${JSON.stringify(input)}\n`,
      stderr: '',
      exitCode: 0,
    });
  }
});

test.each([
  ['', 'missing --title'],
  ['--title', "option '--title' requires an argument"],
  ['--title a --title b', '--title takes one value, but was given 2'],
  ['hello', "unexpected argument 'hello'"],
  ['--titel t', "unrecognized option '--titel'; the options are --title, --issue-number,"],
  ['--title t --issue-number x', 'issue_number must be of type "integer", not string\n'],
  ['--title t --issue-number 0', 'issue_number is wrong: 0 is less than 1\n'],
  ['--title t --issue-number 9007199254740993', 'too large to pass on exactly'],
  ['--title t --state gone', 'state must be one of ["open","closed"]\n'],
  ['--title t --owner {', '--owner needs JSON'],
  [`--title t --owner '{"boss":{"id":"x"}}'`, ': owner.boss.id must be of type "integer", not string\n'],
  [`--json '{"title":"t","extra":1}'`, 'extra is not a known parameter'],
  ['--json []', '--json needs a JSON object'],
])('refuses %s', async (flags, message) => {
  const { stdout, stderr, exitCode } = await shell.exec(`hub create-issue ${flags}`);
  expect([stdout, exitCode]).toEqual(['', 2]);
  expect(stderr).toContain(message);
  expect(stderr).toContain("Try 'hub create-issue --help'");
});

test('help, man and completion come from the schema', async () => {
  const { stdout } = await shell.exec('create-issue --help');
  expect(stdout).toMatch(
    /^Usage: create-issue \[OPTION\]\.\.\.\nOpen an issue, e\.g\. for a bug\.\n\nIt starts unassigned\.\n/,
  );
  expect(stdout).toMatch(/--title=STRING +One line \(required\)\n/);
  expect(stdout).toMatch(/--is-draft +\(default true; or --no-is-draft\)\n/);
  expect(stdout).toMatch(/--owner=JSON +\(\{id\?: integer \(From one\), boss\?: /);
  expect((await shell.exec('man create-issue')).stdout).toContain('--issue-number');
  expect(JSON.stringify(await shell.complete('create-issue --la'))).toContain('--labels');
  expect((await shell.exec('hub')).stdout).toContain('\n  create-issue  Open an issue, e.g. for a bug\n  text\n');
});

test('results become output, and failures a status', async () => {
  expect(
    await shell.exec('hub text | hub shout; hub nothing; hub bytes | xxd -p; hub fail; echo $?; hub absent'),
  ).toEqual({
    stdout: 'PLAIN\nff00\n1\n',
    stderr: "hub: out of order\nhub: there is no tool called 'absent'\nTry 'hub --help' for more information.\n",
    exitCode: 2,
  });
});

test('a tool that never answers can be stopped', async () => {
  expect(await shell.exec('hub hang', { timeoutMs: 50 })).toMatchObject({ limit: { name: 'timeMs' } });
});

test('the catch-all takes any name and any flags', async () => {
  const { stdout } = await shell.exec('tool look_up --user-id 7 --zip 007 --deep --tag a --tag b --__proto__ {}');
  expect(stdout).toBe(
    '{"name":"look_up","input":{"user-id":7,"zip":"007","deep":true,"tag":["a","b"],"__proto__":{}}}\n',
  );
  expect((await shell.exec('tool --key value')).exitCode).toBe(2);
});
