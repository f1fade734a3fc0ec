// Generates small programs, and compares this shell with the machine's bash. FUZZ_RUNS and FUZZ_SEED make a longer run.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createShell, decode } from '../entries/core.ts';
import { CASE_ENVIRONMENT } from './case-file.mjs';
import { hasReferenceBash, runRealBash } from './real-bash.mjs';

const PROGRAMS = Number(process.env.FUZZ_RUNS ?? 200);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const BATCH = 25;

const oneOf = (text) => fc.constantFrom(...text.split(' '));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const several = (item, maxLength, separator = '') =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(separator));

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    oneOf('0 1 2 7 63 010 0xff 2#11 9007199254740993 9223372036854775807 n m u $n $m list[1] n++ --m'),
    joined(tie('expression'), ' ', oneOf('+ - * / % << >> & | ^ < >= == != && || ,'), ' ', tie('expression')),
    joined(oneOf('- ! ~'), '(', tie('expression'), ')'),
    joined('(', oneOf('n m list[0]'), oneOf('= += *= ^= <<='), tie('expression'), ')'),
    joined('(', tie('expression'), '?', tie('expression'), ':', tie('expression'), ')'),
  ),
}));

const name = oneOf('s e u p d n 1 2 @ * list list[1] list[@] list[*]');
const pattern = several(oneOf('* ? a b o [a-c] [!a] "*" \\? $p "$p" :'), 3);

const { word } = fc.letrec((tie) => ({
  parameter: fc.oneof(
    { maxDepth: 2 },
    joined('${', name, '}'),
    joined('${#', name, '}'),
    joined('${', name, oneOf('# ## % %%'), pattern, '}'),
    joined('${', name, oneOf('/ // /# /%'), pattern, oneOf('/ /x /& /$s /"&"'), '}'),
    joined('${', name, oneOf('^ ^^ ,, @Q @U :1 :1:2 :(-2) :0:0'), '}'),
    joined('${', oneOf('s e u list[1]'), oneOf('- :- + :+'), tie('word'), '}'),
  ),
  part: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('a', 'b.c', '*', '?', '\\ ', "' x '", "''", '""', "$'\\t'", '\\*', '"$(echo "$s")"', '$(echo $d)'),
    tie('parameter'),
    joined('"', several(fc.oneof(tie('parameter'), fc.constantFrom(' ', 'q')), 2), '"'),
  ),
  word: several(tie('part'), 3),
}));

const redirection = oneOf('>f >>f >g 2>f 2>&1 1>&2 3>&1 >&3 3>g &>g <f <>g <<<here 3>&- >|f');

// With another IFS, bash splits a list inside a default word erratically. docs/differences.md lists that.
const isSound = (program) => !(program.startsWith('IFS') && /\$\{[\w[\]]+:?[-+].*[@*]/.test(program));

const KINDS = {
  expansions: joined(
    fc.constantFrom('', '', 'IFS=:; ', "IFS=': '; ", 'set -f; '),
    'show ',
    several(fc.oneof(word, joined(word, '{1,y}')), 2, ' '),
  ).filter(isSound),
  assignments: joined('v=', word, '; w=(', word, '); show "$v" "${w[@]}"'),
  conditions: joined('[[ ', word, ' == ', pattern, ' ]]; echo $?; case ', word, ' in ', pattern, ') echo match;; esac'),
  arithmetic: joined('echo $((', expression, ')) $n $m "${list[0]}"'),
  redirections: joined(
    'echo old >f; { { echo out; echo err >&2; } ',
    several(redirection, 3, ' '),
    '; } 2>h; show "$(<f)" "$(<g)"; grep -v line h',
  ),
};

const PRELUDE = `show() { echo -n "$#"; printf '[%s]' "$@"; echo; }
touch ab b.c; s='a b*  boa'; e=; p='*b'; d=':a: b::'; n=5; m=-3; list=(4 '6' '' 'b a'); set -- 'a b' '' 'c:'
`;

const scriptOf = (programs) =>
  PRELUDE + programs.map((program) => `(${program}\n) 2>/dev/null; echo "status $?"; : >f >g\n`).join('');
const outputsOf = ({ stdout }) => stdout.replace(/line \d+/g, 'line').split(/(?<=^status \d+\n)/m);

test.runIf(hasReferenceBash()).each(Object.keys(KINDS))('%s behave as in bash', { timeout: 0 }, async (kind) => {
  const programs = fc.sample(KINDS[kind], { seed: SEED, numRuns: PROGRAMS });
  const differences = [];
  for (let start = 0; start < programs.length; start += BATCH) {
    const batch = programs.slice(start, start + BATCH);
    const ours = outputsOf(await createShell({ env: CASE_ENVIRONMENT }).exec(scriptOf(batch)));
    const real = outputsOf(runRealBash(scriptOf(batch), decode));
    expect(real).toHaveLength(batch.length);
    differences.push(
      ...batch.flatMap((program, i) => (ours[i] === real[i] ? [] : { program, ours: ours[i], real: real[i] })),
    );
  }
  expect(differences.sort((a, b) => a.program.length - b.program.length).slice(0, 10)).toEqual([]);
});
