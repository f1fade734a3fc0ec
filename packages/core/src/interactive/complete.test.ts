import { expect, test } from 'vitest';
import { assembleShell } from '../shell.ts';

const FILES = ['notes.txt', 'Readme', '.hidden', "my dir/it's $1.txt", 'src/main.ts', 'run.sh'];
const SETUP = `chmod +x run.sh; zz_var=src; zz_run() { :; }; alias zz_ls='ls -l'
complete -W 'start stop' svc
_ask() { changed=yes; compopt -o nospace; COMPREPLY=("$1,$2,$3,$COMP_CWORD,\${COMP_WORDS[1]},$COMP_POINT"); }; complete -F _ask ask
complete -W x -o default fallback; complete -d dirs-only`;

async function setUp() {
  const shell = assembleShell({ files: Object.fromEntries(FILES.map((path) => [path, ''])) });
  await shell.exec(SETUP);
  return shell;
}

test.each([
  ['zz_‸', ['zz_ls ', 'zz_run ']],
  ['true && whil‸', ['true && while ']],
  ['echo $(basen‸', ['echo $(basename ']],
  ['./r‸', ['./run.sh ']],
  ['sr‸', ['src/']],
  ['cat no‸ | wc', ['cat notes.txt  | wc']],
  ['cat ‸', ['cat Readme ', 'cat my\\ dir/', 'cat notes.txt ', 'cat run.sh ', 'cat src/']],
  ['cat .h‸', ['cat .hidden ']],
  ['cat rea‸', ['cat Readme ']],
  ['cat my\\ dir/‸', ["cat my\\ dir/it\\'s\\ \\$1.txt "]],
  ['cat "my dir/i‸"', ['cat "my dir/it\'s \\$1.txt" ']],
  ['cat "my dir"/\'i‸', ["cat \"my dir\"/'it'\\''s $1.txt' "]],
  ['cat ~/s‸', ['cat ~/src/']],
  ['cat $zz_var/‸', ['cat $zz_var/main.ts ']],
  ['cat $(touch made)/‸', []],
  ['echo >no‸', ['echo >notes.txt ']],
  ['x=no‸', ['x=notes.txt ']],
  ['dd if=no‸', ['dd if=notes.txt ']],
  ['cd ‸', ['cd my\\ dir/', 'cd src/']],
  ['cd ..‸', ['cd ../']],
  ['echo "${zz_‸', ['echo "${zz_var}']],
  ['unset zz_v‸', ['unset zz_var ']],
  ['xargs -0 basen‸', ['xargs -0 basename ']],
  ['zz_ls --almo‸', ['zz_ls --almost-all ']],
  ['ls --color=n‸', ['ls --color=never ', 'ls --color=no ', 'ls --color=none ']],
  ['svc st‸', ['svc start ', 'svc stop ']],
  ['svc no‸', []],
  ['fallback no‸', ['fallback notes.txt ']],
  ['dirs-only m‸', ['dirs-only my\\ dir/']],
  ['true; ask a b‸', ['true; ask a ask,b,a,2,a,7']],
  ['# no‸', []],
])('%s', async (typed, expected) => {
  const input = typed.replace('‸', '');
  const shell = await setUp();
  const { start, end, candidates } = await shell.complete(input, typed.indexOf('‸'));
  expect(candidates.map(({ text }) => input.slice(0, start) + text + input.slice(end)).sort()).toEqual(expected);
  expect((await shell.exec('echo ${changed-no}; test -e made')).stdout).toBe('no\n');
});

test('options come with their descriptions', async () => {
  const { candidates } = await assembleShell().complete('history -');
  expect(candidates).toContainEqual({ text: '-c ', label: '-c', kind: 'option', description: 'forget every command' });
});

test('a completion function that never ends gives nothing, and leaves the shell working', async () => {
  const shell = assembleShell({ limits: { commands: 1000 } });
  await shell.exec('spin() { while :; do :; done; }; complete -F spin x');
  expect((await shell.complete('x ')).candidates).toEqual([]);
  expect((await shell.exec('echo fine')).stdout).toBe('fine\n');
});

test('no input makes it throw', async () => {
  const shell = await setUp();
  const line = `a=(1 "2) x \\\\ \${b:-'} $'c\\' <<E $((1+ \`d [[ ~u/ \${e} $[ "\${f%'g'}" <(h) @(i|j) \\`;
  for (const start of line.split('').keys())
    for (let end = start; end <= Math.min(line.length, start + 14); end++)
      await shell.complete(`cat ${line.slice(start, end)}`);
});
