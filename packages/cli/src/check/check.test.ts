import fs from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runCli, temporaryFolder } from '../built-cli.test-support.ts';

const folder = temporaryFolder();
afterAll(() => fs.rmSync(folder, { recursive: true }));

const fence = (text: string, info = 'console'): string => `\`\`\`${info}\n${text}\n\`\`\`\n`;
const part = (role: string, text: string): string => `<script type="text/plain" ${role}>${text}</script>`;

async function check(name: string, content: string | Buffer, ...flags: string[]) {
  fs.writeFileSync(path.join(folder, name), content);
  const { stdout, stderr, status } = await runCli(['check', ...flags, name], folder);
  return { report: stdout + stderr, status, after: fs.readFileSync(path.join(folder, name)) };
}

test('gives the file, the line and a diff', async () => {
  const text = `# Title\n\nSome\ntext.\n\n${fence('$ echo ok\nok\n$ seq 2; nosuch\n1\n3')}`;
  const { report, status, after } = await check('a.md', text);
  expect(report).toBe(`a.md:9: the output differs: $ seq 2; nosuch
    --- shown
    +++ printed
    @@ -1,2 +1,3 @@
     1
    -3
    +2
    +bash: nosuch: command not found
1 example and 0 lesson steps in 1 file: 1 fault
`);
  expect([status, `${after}`]).toEqual([1, text]);
});

test('leaves out what is not an example', async () => {
  const wrong = '$ echo a\nb';
  const blocks = [
    fence('npm install', 'sh'),
    fence(wrong, 'console no-run'),
    fence(wrong, 'perl'),
    `<div data-no-run>\n\n${fence(wrong)}\n</div>\n`,
    `<!--\n${fence(wrong)}-->\n`,
    `~~~md\n<sandbox-example>\n\n${fence(wrong)}~~~\n`,
    'Use `<sandbox-lesson>`.',
  ];
  expect((await check('a.md', blocks.join('\n'))).report).toBe('0 examples and 0 lesson steps in 1 file: no faults\n');
});

test('starts each transcript afresh, unless told to continue', async () => {
  const text = fence('$ x=1') + fence('$ echo $x\n1');
  expect((await check('a.md', text)).status).toBe(1);
  expect((await check('a.md', text, '--continue')).status).toBe(0);
});

test('follows setup, files, statuses and terminals, and names what is wrong with them', async () => {
  fs.writeFileSync(path.join(folder, 'far.txt'), 'far\n');
  const lines = [
    `<sandbox-example shared>${part('data-file="f" data-src="far.txt"', '')}</sandbox-example>`,
    '<sandbox-example setup="cp f g"><pre>$ cat g&#10;far</pre></sandbox-example>',
    '<sandbox-example continue status="3"><pre>test -f g && exit 3</pre></sandbox-example>',
    '<sandbox-example shell="t"><pre>$ ls&#10;a  b</pre></sandbox-example>',
    `<sandbox-shell id="t">${part('data-file="a"', '')}${part('data-file="b"', '')}</sandbox-shell>`,
    '<sandbox-example><pre>cat g</pre></sandbox-example>',
    '<sandbox-example continue="x"><pre>ls</pre></sandbox-example>',
    '<sandbox-example><pre>yes</pre></sandbox-example>',
  ];
  expect((await check('a.html', lines.join('\n'))).report).toBe(`a.html:6: the script ended with status 1, not 0
    cat: g: No such file or directory
a.html:7: <sandbox-example>: there is no earlier example with id="x" to continue
a.html:8: the example prints without end. Mark it data-no-run if it should
6 examples and 0 lesson steps in 1 file: 3 faults
`);
});

test('ends an example that would not', async () => {
  const { report } = await check('a.md', fence('$ sleep 1000'), '--timeout', '0.2');
  expect(report).toContain('a.md:1: the example did not end within 0.2 s');
});

test('proves that each step fails before its solution, and passes after', async () => {
  const step = (script: string, solution?: string): string =>
    `<div data-step>${part('data-check="Goal"', script)}${solution ? part('data-solution', solution) : ''}</div>`;
  const steps = [step('test -f a', 'touch a'), step('test -f a', 'true'), step('cat b', 'echo b'), step('false')];
  const { report } = await check('a.html', `<sandbox-lesson>\n${steps.join('\n')}\n</sandbox-lesson>`);
  expect(report).toBe(`a.html:3: <div data-step>: passes before its solution has run
a.html:4: not met after the solution: Goal
    $ echo b
    b
    cat: b: No such file or directory
a.html:5: <div data-step>: has checks, but no data-solution to prove them
0 examples and 4 lesson steps in 1 file: 3 faults
`);
});

test.each([
  ['a.md', '1. A\n\n   ```sh\n   $ seq 2\n   old\n\n   $ pwd\n   /.../user\n   ```', 'old', '1\n   2'],
  ['a.md', '> ```console\n> $ echo a; echo; echo b\n> ```\n', 'echo b\n', 'echo b\n> a\n>\n> b\n'],
  ['a.md', '```console\n$ true\nold\n```', 'old\n', ''],
  ['a.html', "<p>x</p><pre><code>$ echo '&lt;&amp;'</code></pre> y\n", '</code>', '\n&lt;&amp;</code>'],
  ['a.html', '<pre>\n  $ true\n  $ seq 2\n  old</pre>', 'old', '1\n  2'],
  ['a.html', '<pre><code\n>$ seq 1\nold\n</code></pre>', 'old', '1'],
])('updates only the output in %s: %j', async (name, text, old, fresh) => {
  const { status, after } = await check(name, text, '--update');
  expect([status, `${after}`]).toEqual([0, text.replace(old, fresh)]);
  expect((await check(name, after)).status).toBe(0);
});

test.each([
  ['a byte-order mark', (text: string) => Buffer.from(`\ufeff${text}`)],
  ['CRLF', (text: string) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16LE and CRLF', (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16BE', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('reads and keeps %s', async (_, save) => {
  const { after } = await check('a.md', save(fence('$ echo é; echo b\nold')), '--update');
  expect(after).toEqual(save(fence('$ echo é; echo b\né\nb')));
  expect((await check('a.md', after)).status).toBe(0);
});

test.each([
  ['a.md', fence("$ echo '```'"), 'the output needs a longer fence'],
  ['a.md', fence("$ echo '$ rm x'"), 'a line of the output would read as a command'],
  ['a.html', '<pre>$ <b>seq</b> 1</pre>', 'the block holds markup'],
])('does not damage %s: %j', async (name, text, cause) => {
  const { report, status, after } = await check(name, text, '--update');
  expect(report).toContain(`(not updated: ${cause})`);
  expect([status, `${after}`]).toEqual([1, text]);
});

test('reads Windows-1252, and writes no UTF-8 into it', async () => {
  const saved = Buffer.from(fence('$ echo é\né\n$ echo ü'), 'latin1');
  const { report, after } = await check('a.md', saved, '--update');
  expect(report).toMatch(/^a.md:4: .*the file is not UTF-8.*: 1 fault\n$/s);
  expect(after).toEqual(saved);
});

test('refuses a missing file', async () => {
  const { stderr, status } = await runCli(['check', 'none.md'], folder);
  expect([stderr, status]).toEqual(['sandbox-shell check: none.md: no such file or directory\n', 2]);
});
