import { expect, test } from 'vitest';
import { assembleShell as createShell } from './shell.ts';

const PAST_THE_LIMIT = [
  ['timeMs', 30, 'while :; do :; done'],
  ['timeMs', 30, 'sleep 600 & sleep 600'],
  ['commands', 100, 'while :; do (:); done'],
  ['outputBytes', 100, 'yes'],
  ['stringLength', 100, 'x=a; while :; do x=$x$x; done'],
  ['stringLength', 100, 'x=a; while :; do x+=$x; done'],
  ['stringLength', 100, 'x=$(yes)'],
  ['stringLength', 100, 'read x </dev/urandom; read -d "" x < <(yes)'],
  ['stringLength', 100, 'set -- {1..90}; x=$*'],
  ['stringLength', 100, 'set -- {1..90}; : "$*"'],
  ['arrayLength', 100, 'while :; do a+=(x); done'],
  ['arrayLength', 100, 'yes | mapfile'],
  ['arrayLength', 100, 'set -- a; while :; do set -- "$@" "$@"; done'],
  ['expansionWords', 100, 'echo {1..101}'],
  ['expansionWords', 10, 'echo /usr/bin/*'],
  ['scriptLength', 100, 'eval "$(printf "%200s" :)"'],
  ['nestingDepth', 10, `${'( '.repeat(20)}:${' )'.repeat(20)}`],
  ['recursionDepth', 50, 'f() { f; }; f'],
  ['recursionDepth', 50, 'x=\'eval "$x"\'; eval "$x"'],
  ['recursionDepth', 50, 'echo ". ./s" >s; . ./s'],
  ['recursionDepth', 50, 'echo "bash s" >s; bash s'],
  ['processes', 20, 'f() { f | f & }; f'],
  ['descriptors', 20, 'while exec {fd}</dev/null; do :; done'],
  ['files', 50, 'for i in {1..99}; do : >$i; done'],
  ['storageBytes', 100_000, 'yes >big'],
] as const;

test.each(PAST_THE_LIMIT)('%s of %d ends %s, and the shell is whole', async (name, max, script) => {
  const shell = createShell({ limits: { [name]: max }, files: { kept: 'file' } });
  await shell.exec('v=variable');
  const result = await shell.exec(script);
  expect(result.limit).toEqual({ name, max });
  expect(result.exitCode).toBe(1);
  expect(result.stderr).toContain(`bash: limit exceeded: ${name} (max ${max})\n`);
  expect(await shell.exec('echo $v $(<kept)', { timeoutMs: 50_000 })).toEqual({
    stdout: 'variable file\n',
    stderr: '',
    exitCode: 0,
  });
});

test('no trap, subshell or || gets a script past a limit', async () => {
  const script = 'trap "echo trap" EXIT ERR; (while :; do :; done) || echo or; echo on';
  expect((await createShell({ limits: { commands: 100 } }).exec(script)).stdout).toBe('');
});
