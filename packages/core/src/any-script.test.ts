import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtins } from './interpreter/builtins/catalog.ts';
import { assembleShell, coreCatalog } from './shell.ts';

const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 1500) };
const ENGINE_MESSAGE =
  /internal error|is not a function|is not iterable|Cannot read prop|Invalid (?:array|string|count|time|regular expression: |code|typed)|\[object |undefined(?! function)|\bNaN\b|BigInt/;

const letter = fc.constantFrom(...'abcdefghijklmnopqrstuvwxyzACEFILNOPRST01');
const word = fc.oneof(
  letter.map((name) => `-${name}`),
  fc.constantFrom(
    ...`f d link none . '' - -- 0 1 -1 2 99999999999999999999 1.5 % %1 '*' '[' '\\' é $'\\xff' x x=1 a 'a[1]' 'a[-9]' 'a[' 'm[k]' r @ $x "$@" \${a[@]:1} \${x//?/&} \${!r} $((x/0)) <f >out 2>&1 <(:) <d <&-`.split(
      ' ',
    ),
  ),
);
const command = fc
  .tuple(fc.constantFrom(...builtins.keys(), ...Object.keys(coreCatalog)), fc.array(word, { maxLength: 4 }))
  .map(([name, words]) => [name, ...words].join(' '));

test('any command with any arguments gives a status, and no message from the engine', { timeout: 0 }, async () => {
  const original = assembleShell({
    files: { f: 'b 2\na 1\n', 'd/g': 'é' },
    limits: { outputBytes: 100_000, stringLength: 100_000, storageBytes: 1_000_000 },
  });
  await original.exec('ln -s f link; x=text; a=(1 2); declare -A m=([k]=v); declare -n r=a; set -- p q');
  const faults: string[] = [];
  for (const script of fc.sample(command, settings)) {
    const shell = original.fork();
    const { stderr, exitCode } = await shell.exec(script, { stdin: 'one\ntwo\n', timeoutMs: 100 });
    if (ENGINE_MESSAGE.test(stderr) || !Number.isInteger(exitCode)) faults.push(`${script}: ${stderr}`);
    shell.dispose();
  }
  expect(faults).toEqual([]);
});
