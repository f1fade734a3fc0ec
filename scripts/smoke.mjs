// Checks the built core in whichever runtime starts this file: node, bun or `deno run --allow-read`.
import assert from 'node:assert/strict';
import { createShell, defineCommand, execute } from '../dist/core.js';

const OUTPUTS = [
  ['f() { echo $(($1 * 2 ** 40)); }; f 3', '3298534883328\n'],
  ["seq 100000 | awk '{ sum += $1 } END { print sum }' | sed 's/0*$//'", '500005\n'],
  ['yes | head -1 | gzip | gunzip', 'y\n'],
  ['echo \'{"a": "x-y"}\' | jq -c \'[.a | splits("-")]\'', '["x","y"]\n'],
  ["sqlite3 :memory: 'select 6 * 7'", '42\n'],
];
for (const [script, stdout] of OUTPUTS) assert.deepEqual(await execute(script), { stdout, stderr: '', exitCode: 0 });

const greet = defineCommand({ name: 'greet', summary: 'Greet', run: ({ stdout }) => stdout.write('hello\n') });
const shell = createShell({ commands: [greet] });
await shell.exec('greet > said');
assert.equal(await shell.fs.readText('said'), 'hello\n');
assert.equal((await shell.exec('while :; do :; done', { timeoutMs: 50 })).limit?.name, 'timeMs');
console.log('ok');
