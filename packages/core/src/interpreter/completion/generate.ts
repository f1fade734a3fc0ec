import { singleQuote } from '../../format/quote.ts';
import { forEachInOrder } from '../../io/maybe.ts';
import { compileGlob, escapeGlob } from '../../pattern/glob.ts';
import { parseWord } from '../../syntax/fragments.ts';
import { expandPathnames } from '../expand/pathnames.ts';
import { compileBackquotes } from '../expand/substitution.ts';
import { compileFields } from '../expand/word.ts';
import { callFunction } from '../functions.ts';
import { parseLate } from '../parse-late.ts';
import type { Process } from '../process.ts';
import { fieldSeparators, getValue, valuesOf } from '../variables/access.ts';
import { assignList } from '../variables/assign.ts';
import { EXPORTED } from '../variables/store.ts';
import { namesFor } from './actions.ts';
import type { CompletionSpec, SpecOption } from './spec.ts';

/** What a completion function is told. */
export interface Request {
  /** The command's name, the word to complete, and the word before it. */
  readonly args: readonly [string, string, string];
  readonly line: string;
  /** The words of the line, up to the one to complete. */
  readonly words: readonly string[];
}

export interface Generated {
  readonly matches: string[];
  /** As `compopt` has left them. */
  readonly options: ReadonlySet<SpecOption>;
}

/** The matches of a spec, in bash's order. The fallback of `-o default` is left to the caller. */
export async function generate(shell: Process, spec: CompletionSpec, request: Request): Promise<Generated> {
  const word = request.args[1];
  const found = [
    await namesFor(shell, spec.actions, word),
    spec.glob ? await expandPathnames(shell, spec.glob) : [],
    (await expandWordList(shell, spec.words ?? '')).filter((match) => match.startsWith(word)),
    spec.function ? await fromFunction(shell, spec.function, request) : [],
    spec.command ? await fromCommand(shell, spec.command, request) : [],
  ].flat();
  const options = shell.runningCompletion?.options ?? spec.options;
  const matches = filter(shell, found, spec.filter, word).map(
    (match) => (spec.prefix ?? '') + match + (spec.suffix ?? ''),
  );
  const addsFolders = options.has('plusdirs') || (options.has('dirnames') && matches.length === 0);
  return { matches: matches.concat(addsFolders ? await namesFor(shell, ['directory'], word) : []), options };
}

/** Splits at unquoted `$IFS`, then expands each word in every way but as a glob. */
async function expandWordList(shell: Process, list: string): Promise<string[]> {
  const separators = fieldSeparators(shell);
  const texts = [''];
  for (const { type, start, end } of parseLate(shell, list, parseWord).parts) {
    for (const piece of type === 'literal' ? list.slice(start, end) : [list.slice(start, end)]) {
      if (type === 'literal' && separators.includes(piece)) texts.push('');
      else texts[texts.length - 1] += piece;
    }
  }
  const words: string[] = [];
  const { noglob } = shell.options;
  shell.setOption('noglob', true);
  try {
    await forEachInOrder(texts.filter(Boolean), (text) =>
      compileFields(parseLate(shell, text, parseWord))(shell, words),
    );
  } finally {
    shell.setOption('noglob', noglob);
  }
  return words;
}

async function withRequestVariables<T>(
  shell: Process,
  { line, words }: Request,
  run: () => T | Promise<T>,
): Promise<T> {
  const { variables } = shell;
  const tab = words.length > 0 ? '9' : '0';
  const values = { COMP_LINE: line, COMP_POINT: String([...line].length), COMP_TYPE: tab, COMP_KEY: tab };
  variables.pushScope('command');
  try {
    for (const [name, value] of Object.entries(values)) variables.declare(name, 'command', value, EXPORTED);
    variables.declare('COMP_CWORD', 'command', String(words.length - 1), 0);
    variables.declare('COMP_WORDS', 'command', undefined, 0);
    assignList(shell, 'COMP_WORDS', words);
    return await run();
  } finally {
    variables.popScope();
  }
}

async function fromFunction(shell: Process, name: string, request: Request): Promise<string[]> {
  const defined = shell.functions.get(name);
  if (!defined) {
    shell.report(`completion: function \`${name}' not found`);
    return [];
  }
  await withRequestVariables(shell, request, () => callFunction(shell, defined, [name, ...request.args]));
  const replies = valuesOf(getValue(shell, 'COMPREPLY'));
  shell.variables.remove('COMPREPLY');
  return replies;
}

async function fromCommand(shell: Process, command: string, request: Request): Promise<string[]> {
  const capture = compileBackquotes([command, ...request.args.map(singleQuote)].join(' '));
  const output = await withRequestVariables(shell, request, () => capture(shell));
  return output.split(/(?<!\\)\n/).filter(Boolean);
}

/** Drops the matches of `-X`, where `&` is the word, and a leading `!` keeps them instead. */
function filter({ shopt }: Process, matches: string[], pattern: string | undefined, word: string): string[] {
  if (!pattern) return matches;
  const keeps = pattern.startsWith('!') && !(shopt.extglob && pattern[1] === '(');
  const text = pattern.slice(Number(keeps)).replace(/\\.|&/gs, (found) => (found === '&' ? escapeGlob(word) : found));
  const glob = compileGlob(text, { extglob: shopt.extglob, ignoreCase: shopt.nocasematch });
  return matches.filter((match) => glob.matches(match) === keeps);
}
