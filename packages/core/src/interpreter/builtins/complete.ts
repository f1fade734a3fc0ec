import { CommandError, UsageError } from '../../command/errors.ts';
import type { GivenOption, OptionSpec, OptionValues } from '../../command/options.ts';
import { quoteIfNeeded, singleQuote } from '../../format/quote.ts';
import { namesFor } from '../completion/actions.ts';
import { generate } from '../completion/generate.ts';
import {
  ACTION_LETTERS,
  type Action,
  type CompletionSpec,
  SPEC_OPTIONS,
  SPECIAL_SPECS,
  type SpecOption,
} from '../completion/spec.ts';
import { USAGE_STATUS } from '../dispatch.ts';
import type { Process } from '../process.ts';
import { inTableOrder } from '../variables/associative-array.ts';
import { defineBuiltin, forEachOperand, invalidIdentifier, printLines } from './define.ts';

const TABLE_BUCKETS = 512;
const ACTIONS = Object.keys(ACTION_LETTERS) as Action[];
const SPEC_USAGE =
  '[-o option] [-A action] [-G globpat] [-W wordlist] [-F function] [-C command] [-X filterpat] [-P prefix] [-S suffix]';

/** In the order that `complete -p` prints them. */
const TEXT_OPTIONS = {
  glob: { short: 'G', value: 'PATTERN', help: 'offer the paths that match' },
  words: { short: 'W', value: 'WORDS', help: 'offer these words, expanded at that time' },
  prefix: { short: 'P', value: 'TEXT', help: 'put TEXT before each match' },
  suffix: { short: 'S', value: 'TEXT', help: 'put TEXT after each match' },
  filter: { short: 'X', value: 'PATTERN', help: 'drop the matches that fit; with a leading !, keep only those' },
  command: { short: 'C', value: 'COMMAND', help: 'offer the lines that COMMAND prints' },
  function: { short: 'F', value: 'NAME', help: 'offer what this function puts in COMPREPLY' },
} as const;

const LETTER_OPTIONS = Object.fromEntries(
  ACTIONS.filter((action) => ACTION_LETTERS[action]).map((action): [string, OptionSpec] => [
    `${action}Names`,
    { short: ACTION_LETTERS[action], help: `the same as -A ${action}` },
  ]),
);

const GENERATING_OPTIONS = {
  ...LETTER_OPTIONS,
  option: { short: 'o', value: 'OPTION', repeat: true, help: `one of ${SPEC_OPTIONS.join(', ')}` },
  action: {
    short: 'A',
    value: 'ACTION',
    repeat: true,
    help: `offer one kind of name: ${ACTIONS.toSorted().join(', ')}`,
  },
  ...TEXT_OPTIONS,
} as const;

const SPECIAL_OPTIONS = {
  D: { short: 'D', help: 'for commands that have no completion of their own' },
  E: { short: 'E', help: 'for an empty line' },
  I: { short: 'I', help: "for a command's name" },
} as const;

function oneOf<Name extends string>(text: string, names: readonly Name[], noun: string): Name {
  if (!names.includes(text as Name)) throw new CommandError(`${text}: invalid ${noun} name`, USAGE_STATUS);
  return text as Name;
}

function readSpec({
  options,
  given,
}: {
  options: OptionValues<typeof GENERATING_OPTIONS>;
  given: readonly GivenOption[];
}): CompletionSpec {
  const { option, action, glob, words, prefix, suffix, filter, command, function: name } = options;
  if (name !== undefined && /[\s;&|()<>]/.test(name)) throw invalidIdentifier(name, USAGE_STATUS);
  const lettered = ACTIONS.filter((each) => given.some(({ key }) => key === `${each}Names`));
  return {
    actions: new Set([...lettered, ...action.map((text) => oneOf(text, ACTIONS, 'action'))]),
    options: new Set(option.map((text) => oneOf(text, SPEC_OPTIONS, 'option'))),
    ...{ glob, words, prefix, suffix, filter, command, function: name },
  };
}

function namesGiven(options: Record<keyof typeof SPECIAL_SPECS, boolean>, args: readonly string[]): readonly string[] {
  const letter = (['D', 'E', 'I'] as const).find((each) => options[each]);
  return letter ? [SPECIAL_SPECS[letter]] : args;
}

function showName(name: string): string {
  const [letter] = Object.entries(SPECIAL_SPECS).find(([, special]) => special === name) ?? [];
  return letter ? `-${letter}` : quoteIfNeeded(name);
}

function showSpec(name: string, spec: CompletionSpec): string {
  const texts = Object.entries(TEXT_OPTIONS).flatMap(([key, { short }]) => {
    const text = spec[key as keyof typeof TEXT_OPTIONS];
    return text === undefined ? [] : `-${short} ${key === 'function' ? quoteIfNeeded(text) : singleQuote(text)}`;
  });
  const options = SPEC_OPTIONS.filter((option) => spec.options.has(option)).map((option) => `-o ${option}`);
  const actions = ACTIONS.filter((action) => spec.actions.has(action)).map(
    (action) => `-${ACTION_LETTERS[action] || `A ${action}`}`,
  );
  return ['complete', ...options, ...actions, ...texts, showName(name)].join(' ');
}

function specOf(shell: Process, name: string): CompletionSpec {
  const spec = shell.completionSpecs?.get(name);
  if (!spec) throw new CommandError(`${name}: no completion specification`);
  return spec;
}

/** The table is replaced, not changed, because subshells share it. */
function setSpec(shell: Process, name: string, spec: CompletionSpec | undefined): void {
  const specs = new Map(shell.completionSpecs);
  if (spec) specs.set(name, spec);
  else specs.delete(name);
  shell.completionSpecs = specs;
}

export const complete = defineBuiltin({
  name: 'complete',
  summary: "Say how Tab completes a command's arguments",
  usage: `[-abcdefgjksuv] [-pr] [-DEI] ${SPEC_USAGE} [name ...]`,
  options: {
    print: { short: 'p', help: 'print completions as commands that set them' },
    remove: { short: 'r', help: 'remove completions' },
    ...SPECIAL_OPTIONS,
    ...GENERATING_OPTIONS,
  },
  examples: [["complete -W 'start stop status' service", 'offer three words after "service"']],
  run(shell, { options, given, args }) {
    const spec = readSpec({ options, given });
    const names = namesGiven(options, args);
    const chosen = names.length > 0 ? names : inTableOrder([...(shell.completionSpecs?.keys() ?? [])], TABLE_BUCKETS);
    if (options.print || given.length + names.length === 0)
      return forEachOperand(shell, 'complete', chosen, (name) =>
        shell.write(1, `${showSpec(name, specOf(shell, name))}\n`),
      );
    if (options.remove)
      return forEachOperand(
        shell,
        'complete',
        chosen,
        (name) => specOf(shell, name) && setSpec(shell, name, undefined),
      );
    if (names.length === 0) throw new UsageError('');
    for (const name of names) setSpec(shell, name, spec);
    return 0;
  },
});

export const compgen = defineBuiltin({
  name: 'compgen',
  summary: 'Print the completions of a word',
  usage: `[-abcdefgjksuv] ${SPEC_USAGE} [word]`,
  options: GENERATING_OPTIONS,
  examples: [['compgen -A function', 'list the functions']],
  async run(shell, parsed) {
    if (parsed.given.length === 0) return 0;
    const spec = readSpec(parsed);
    const [word = ''] = parsed.args;
    if (spec.function) shell.report('compgen: warning: -F option may not work as you expect');
    if (spec.command) shell.report('compgen: warning: -C option may not work as you expect');
    const { matches } = await generate(shell, spec, { args: ['compgen', word, ''], line: '', words: [] });
    const lines = matches.length === 0 && spec.options.has('default') ? await namesFor(shell, ['file'], word) : matches;
    return printLines(shell, lines, lines.length > 0 ? 0 : 1);
  },
});

export const compopt = defineBuiltin({
  name: 'compopt',
  summary: 'Change or print the options of a completion',
  usage: '[-o|+o option] [-DEI] [name ...]',
  description: 'Without a name, it acts on the completion that is running.',
  options: {
    option: { short: 'o', value: 'OPTION', plus: true, help: 'turn an option on; +o turns it off' },
    ...SPECIAL_OPTIONS,
  },
  run(shell, { options, given, args }) {
    const changes = given
      .filter(({ key }) => key === 'option')
      .map(({ value, plus }) => [oneOf(value, SPEC_OPTIONS, 'option'), !plus] as const);
    const apply = (
      name: string,
      current: ReadonlySet<SpecOption>,
      store: (changed: Set<SpecOption>) => void,
    ): unknown => {
      const isOn = (option: SpecOption): boolean => new Map(changes).get(option) ?? current.has(option);
      if (changes.length > 0) return store(new Set(SPEC_OPTIONS.filter(isOn)));
      const flags = SPEC_OPTIONS.map((option) => `${isOn(option) ? '-' : '+'}o ${option}`);
      return shell.write(1, `compopt ${flags.join(' ')} ${showName(name)}\n`);
    };
    const names = namesGiven(options, args);
    const running = shell.runningCompletion;
    if (names.length > 0) {
      return forEachOperand(shell, 'compopt', names, (name) => {
        const spec = specOf(shell, name);
        return apply(name, spec.options, (changed) => setSpec(shell, name, { ...spec, options: changed }));
      });
    }
    if (!running) throw new CommandError('not currently executing completion function');
    return forEachOperand(shell, 'compopt', [running.name], (name) =>
      apply(name, running.options, (changed) => Object.assign(running, { options: changed })),
    );
  },
});
