import { expect, test } from 'vitest';
import type { Shell } from '../api.ts';
import { assembleShell } from '../shell.ts';

const files = { 'notes.txt': 'one\ntwo\n', 'site/index.html': '<p>' };

async function run(shell: Shell, ...lines: string[]): Promise<string> {
  let output = '';
  for (const line of lines) {
    const { stdout, stderr } = await shell.exec(line);
    output = stdout + stderr;
  }
  return output;
}

test('undo brings back what rm -rf took, and says what', async () => {
  const shell = assembleShell({ files });
  expect(await run(shell, 'rm -rf *', 'ls', 'undo')).toBe(
    'Undid: rm -rf *\n  restored notes.txt\n  restored site/\n  restored site/index.html\n',
  );
  expect(await run(shell, 'cat site/index.html')).toBe('<p>');
  expect(await run(shell, 'redo -q; ls')).toBe('');
});

test('modes, times and both kinds of link come back', async () => {
  const shell = assembleShell({ files });
  const listing = 'ls -lR --full-time';
  const before = await run(
    shell,
    'ln notes.txt site/hard; ln -s site soft; chmod 600 notes.txt; touch -d 2001-01-01 site',
    listing,
  );
  expect(await run(shell, 'echo more >> notes.txt; mv site moved; rm soft', 'undo', listing)).toBe(before);
});

test('steps are taken back in order, and a new change ends redo', async () => {
  const shell = assembleShell();
  expect(await run(shell, 'echo 1 > f', 'echo 2 > f', 'cat f', 'echo 3 > f', 'undo --list')).toBe(
    '1  echo 3 > f\n2  echo 2 > f\n3  echo 1 > f\n',
  );
  expect(await run(shell, 'undo 2', 'redo', 'cat f')).toBe('2\n');
  expect(await run(shell, 'touch g', 'redo')).toBe('redo: nothing to redo\n');
});

test('changes lists the last step, or shows its lines', async () => {
  const shell = assembleShell({ files });
  expect(await run(shell, 'sed -i s/two/2/ notes.txt; rm site/*; mkdir new', 'changes')).toBe(
    'created  new/\nchanged  notes.txt\nremoved  site/index.html\n',
  );
  expect(await run(shell, 'changes --diff > /tmp/d; cat /tmp/d')).toBe(
    'Folder new created\n--- notes.txt\n+++ notes.txt\n@@ -1,2 +1,2 @@\n one\n-two\n+2\n' +
      '--- site/index.html\n+++ /dev/null\n@@ -1 +0,0 @@\n-<p>\n\\ No newline at end of file\n',
  );
});

test('undo leaves what the host has written since, and redo returns what it replaced', async () => {
  const shell = assembleShell();
  await run(shell, 'mkdir d; echo script > f');
  await shell.fs.writeFile('d/host', 'kept');
  await shell.fs.writeFile('f', 'host');
  expect(await run(shell, 'undo -q; find . -type f')).toBe('./d/host\n');
  expect(await run(shell, 'redo -q; cat f')).toBe('host');
});

test('old steps go when they hold too much, but the last one stays', async () => {
  const shell = assembleShell({ limits: { undoBytes: 50_000 } });
  const fill = 'head -c 100000 /dev/urandom > f';
  expect(await run(shell, fill, fill, 'rm f', 'undo --list')).toBe('1  rm f\n');
  expect(await run(shell, 'undo -q; wc -c f')).toBe('100000 f\n');
  expect(await run(assembleShell({ limits: { undoBytes: 0 } }), 'touch f', 'undo')).toBe('undo: nothing to undo\n');
});

test('a tree that is deeper than any path ends the history, and nothing else', async () => {
  const shell = assembleShell();
  await run(shell, 'mkdir a', 'for i in {1..3000}; do mkdir b; mv a b; mv b a; done');
  expect(await run(shell, 'undo')).toBe('undo: nothing to undo\n');
  expect(await run(shell, 'touch f', 'undo -q; ls')).toBe('a\n');
});
