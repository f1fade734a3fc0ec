// The operators that match a pattern: `${x#p}`, `${x/p/r}` and `${x^^p}`.
import { normalize } from '../../io/encoding.ts';
import { andThen, andThenWith, type MaybePromise } from '../../io/maybe.ts';
import { compileGlob, escapeGlob, type Glob } from '../../pattern/glob.ts';
import type { ParameterOperator, Word } from '../../syntax/tree.ts';
import type { Process } from '../process.ts';
import { toggleCase, toLower, toUpper } from '../variables/letter-case.ts';
import { inLocale } from './characters.ts';
import type { CompileParts, Text } from './pieces.ts';
import { append, joinParts } from './text.ts';

/** Expands an operator's words, and gives what it does to each value. */
export type Edit = (shell: Process) => MaybePromise<(value: string) => string>;

type Operator<Kind> = Extract<ParameterOperator, { kind: Kind }>;

const CASE_CHANGES: Readonly<Record<string, (text: string) => string>> = {
  '^': toUpper,
  ',': toLower,
  '~': toggleCase,
};

export const compilePatternText = (word: Word, compile: CompileParts): Text =>
  joinParts(compile(word, { literals: 'literal', tildes: 'start' }), escapeGlob);

const globOf = (shell: Process, pattern: string, ignoreCase = false): Glob =>
  compileGlob(inLocale(shell, pattern), { extglob: shell.shopt.extglob, ignoreCase });

/** As `case` and `[[ ]]` match. */
export const matchesPattern = (shell: Process, text: string, pattern: string, extglob = shell.shopt.extglob): boolean =>
  compileGlob(inLocale(shell, pattern), { extglob, ignoreCase: shell.shopt.nocasematch }).matches(
    inLocale(shell, text),
  );

/** In the C locale, `edit` sees bytes. */
function editInLocale(shell: Process, edit: (value: string) => string): (value: string) => string {
  return (value) => {
    const converted = inLocale(shell, value);
    return converted === value ? edit(value) : normalize(edit(converted));
  };
}

function preparing(pattern: Text, prepare: (shell: Process, pattern: string) => (value: string) => string): Edit {
  const inItsLocale = (shell: Process, text: string): ((value: string) => string) =>
    editInLocale(shell, prepare(shell, text));
  return (shell) => andThenWith(pattern(shell), shell, inItsLocale);
}

export function compileStrip({ sign, pattern }: Operator<'strip'>, compile: CompileParts): Edit {
  const patternText = compilePatternText(pattern, compile);
  const longest = sign.length === 2;
  const strip = (glob: Glob, value: string): string => {
    if (sign[0] === '#') return value.slice(Math.max(0, glob.prefixLength(value, longest)));
    const start = glob.suffixStart(value, longest);
    return start < 0 ? value : value.slice(0, start);
  };
  return preparing(patternText, (shell, text) => {
    const glob = globOf(shell, text);
    return (value) => strip(glob, value);
  });
}

export function compileCaseChange({ sign, pattern }: Operator<'case'>, compile: CompileParts): Edit {
  const change = CASE_CHANGES[sign[0]];
  const characters = sign.length === 2 ? /./gsu : /^./su;
  if (pattern.parts.length === 0)
    return (shell) => editInLocale(shell, sign.length === 2 ? change : (value) => value.replace(characters, change));
  const patternText = compilePatternText(pattern, compile);
  return preparing(patternText, (shell, text) => {
    const glob = globOf(shell, text || (/["']/.test(pattern.text) ? '' : '?'));
    return (value) =>
      value.replace(characters, (character) => (glob.matches(character) ? change(character) : character));
  });
}

const protectPattern = (text: string): string => escapeGlob(text).replace(/^[#%]/, '\\$&');
const protectReplacement = (text: string): string => text.replace(/[\\&]/g, '\\$&');

export function compileReplace({ all, pattern, replacement }: Operator<'replace'>, compile: CompileParts): Edit {
  const context = { literals: 'literal', tildes: 'start' } as const;
  const patternText = joinParts(compile(pattern, context), protectPattern);
  const parts = replacement ? compile(replacement, context) : [];
  const [plain, withMatches] = [joinParts(parts), joinParts(parts, protectReplacement)];
  return (shell) =>
    andThen(patternText(shell), (text) =>
      andThen((shell.shopt.patsub_replacement ? withMatches : plain)(shell), (template) => {
        const refers = shell.shopt.patsub_replacement && /[\\&]/.test(template);
        const render = (match: string): string =>
          refers ? template.replace(/\\([\\&])|&/g, (_, quoted) => quoted ?? match) : template;
        return editInLocale(shell, (value) => replace(shell, value, text, all, render));
      }),
    );
}

function replace(
  shell: Process,
  value: string,
  pattern: string,
  all: boolean,
  render: (match: string) => string,
): string {
  const anchor = !all && (pattern[0] === '#' || pattern[0] === '%') ? pattern[0] : '';
  const glob = globOf(shell, pattern.slice(anchor.length), shell.shopt.nocasematch);
  if (anchor) {
    const at = anchor === '#' ? glob.prefixLength(value, true) : glob.suffixStart(value, true);
    if (at < 0) return value;
    return anchor === '#' ? render(value.slice(0, at)) + value.slice(at) : value.slice(0, at) + render(value.slice(at));
  }
  if (pattern === '') return value;
  let result = '';
  let done = 0;
  do {
    const match = glob.find(value, done);
    if (!match) break;
    result = append(shell, result, value.slice(done, match.start) + render(value.slice(match.start, match.end)));
    done = match.end;
    if (match.end === match.start && done < value.length) result += value[done++];
  } while (all && done < value.length);
  return result + value.slice(done);
}
