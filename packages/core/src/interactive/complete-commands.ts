// Completion from what the shell knows of its commands: their names, their option tables and their usual operands.
import type { Manual } from '../command/define.ts';
import { optionHelp } from '../command/help.ts';
import { longNames, type OptionSpec } from '../command/options.ts';
import { basename } from '../fs/path.ts';
import { namesFor } from '../interpreter/completion/actions.ts';
import { programNames } from '../interpreter/completion/paths.ts';
import type { Action } from '../interpreter/completion/spec.ts';
import { manualOf } from '../interpreter/manuals.ts';
import type { Process } from '../interpreter/process.ts';
import { compareText } from '../io/encoding.ts';
import type { Candidate } from './editing.ts';

/** A candidate before it is quoted. */
export interface Match extends Pick<Candidate, 'kind' | 'description'> {
  readonly name: string;
  /** The name follows the last of these characters in the word, instead of replacing the whole word. */
  readonly after?: string;
  /** What follows the name, unless that is a space. */
  readonly ending?: string;
  /** Not to be quoted. */
  readonly raw?: boolean;
}

const USUAL_OPERANDS: readonly (readonly [commands: string, actions: readonly Action[]])[] = [
  ['cd pushd rmdir', ['directory']],
  ['man type which whereis hash', ['command']],
  ['help', ['helptopic']],
  ['builtin enable', ['builtin']],
  ['alias unalias', ['alias']],
  ['declare export local printenv read readonly typeset', ['variable']],
  ['unset', ['variable', 'function']],
  ['shopt', ['shopt']],
];
/** Their first operand is a command. */
const WRAPPERS = ['command', 'env', 'exec', 'nice', 'nohup', 'sudo', 'watch', 'xargs'];

/** What the next operand of a command usually is. Nothing means a file. */
export function usualActions([name, ...args]: readonly string[]): readonly Action[] {
  if (WRAPPERS.includes(name) && args.every((arg) => /^-|=|^\d+$/.test(arg))) return ['command'];
  if (name === 'set' && /^[-+]\w*o$/.test(args.at(-1) ?? '')) return ['setopt'];
  return USUAL_OPERANDS.find(([commands]) => commands.split(' ').includes(name))?.[1] ?? [];
}

/** Where a name is several things, it shows as the one that would run. */
export async function commandMatches(shell: Process, prefix: string): Promise<Match[]> {
  const matches = new Map<string, Match>();
  for (const name of await programNames(shell, prefix)) matches.set(name, { name, kind: 'command', raw: name === '[' });
  for (const action of ['enabled', 'function', 'keyword', 'alias'] as const) {
    const kind = action === 'enabled' ? 'command' : action;
    for (const name of await namesFor(shell, [action], prefix))
      matches.set(name, { name, kind, description: shell.aliases.get(name), raw: true });
  }
  return [...matches.values()].sort((a, b) => compareText(a.name, b.name));
}

/** Options, or the values that one allows. Nothing where the word is something else. */
export async function optionMatches(
  shell: Process,
  [name, ...args]: readonly string[],
  word: string,
): Promise<Match[] | undefined> {
  const previous = args.at(-1) ?? '';
  if (name === undefined || args.includes('--') || !(word.startsWith('-') || previous.startsWith('-')))
    return undefined;
  const manual = await manualOf(shell, basename(name));
  const forms = manual ? optionForms(manual, shell.evaluator.builtins.has(name)) : [];
  const [, option, value] = /^(--[^=]+)=(.*)$/s.exec(word) ?? ['', word.startsWith('-') ? undefined : previous, word];
  if (option === undefined) {
    // A lone dash shows each option once, by its letter if it has one.
    const shown = forms.filter(
      ({ form, spec }) => form.startsWith(word) && !(word === '-' && form[1] === '-' && spec.short),
    );
    return shown.map(({ form, spec }) => {
      const ending = form[1] === '-' && spec.value && (spec.choices || spec.implied === undefined) ? '=' : ' ';
      return { name: form, kind: 'option', description: optionHelp(spec), ending };
    });
  }
  const spec = forms.find(({ form }) => form === option)?.spec;
  const after = word === value ? '' : '=';
  if (!after && spec?.implied !== undefined) return undefined;
  return spec?.choices
    ?.filter((choice) => choice.startsWith(value))
    .map((choice) => ({ name: choice, kind: 'word', after }));
}

function optionForms({ options }: Manual, isBuiltin: boolean): { form: string; spec: OptionSpec }[] {
  const rows = Object.entries(options ? { help: { help: 'show how to use it' }, ...options } : {});
  const forms = rows.flatMap(([key, spec]: [string, OptionSpec]) => {
    const longs = isBuiltin && key !== 'help' ? [] : longNames(key, spec).map((long) => `-${long}`);
    return [...(spec.short ?? ''), ...longs].map((text) => ({ form: `-${text}`, spec }));
  });
  return forms.sort(
    (a, b) => Number(a.form[1] === '-') - Number(b.form[1] === '-') || a.form.localeCompare(b.form, 'en'),
  );
}
