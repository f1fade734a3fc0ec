// What a new shell starts with.
import { USER_ID } from '../fs/file-system.ts';
import { andThen, type MaybePromise } from '../io/maybe.ts';
import { ShellSyntaxError } from '../syntax/error.ts';
import { isIdentifier } from '../syntax/names.ts';
import { parseScript } from '../syntax/parser.ts';
import { lazily } from './expand/pieces.ts';
import { homeOf } from './expand/tilde.ts';
import { History } from './history/list.ts';
import { DEFAULT_OPTIONS, DEFAULT_SHOPT, isOptionName, isShoptName } from './options.ts';
import type { Environment, Process, ShellFunction } from './process.ts';
import { DEFAULT_PATH } from './search-path.ts';
import { SharedMap } from './shared-map.ts';
import { COMPUTED_VARIABLES } from './variables/computed.ts';
import { EXPORTED_FUNCTION } from './variables/environment.ts';
import { IndexedArray } from './variables/indexed-array.ts';
import { COMPUTED, EXPORTED, INDEXED, INTEGER, READONLY, type Value, Variables } from './variables/store.ts';

const MACHINE_TYPE = 'x86_64-pc-linux-gnu';

/** What the environment cannot change. */
const FIXED: Readonly<Record<string, [value: Value | undefined, flags?: number]>> = {
  BASH: ['/usr/bin/bash'],
  BASH_VERSINFO: [IndexedArray.of(['5', '2', '15', '1', 'release', MACHINE_TYPE]), INDEXED | READONLY],
  BASH_VERSION: ['5.2.15(1)-release'],
  COMP_WORDBREAKS: [' \t\n"\'@><=;|&(:'],
  EUID: [USER_ID, INTEGER | READONLY],
  IFS: [' \t\n'],
  OPTERR: ['1'],
  OPTIND: [1, INTEGER],
  UID: [USER_ID, INTEGER | READONLY],
};

const DEFAULTS: Readonly<Record<string, string>> = {
  HOSTTYPE: 'x86_64',
  MACHTYPE: MACHINE_TYPE,
  OSTYPE: 'linux-gnu',
  PATH: DEFAULT_PATH,
  PS4: '+ ',
  SHELL: '/bin/bash',
  TERM: 'dumb',
};

let template: Variables | undefined;

function define(variables: Variables, name: string, value: Value | undefined, flags = 0): void {
  variables.edit(name).value = value;
  variables.setFlags(name, flags);
}

/** Built once and shared, which keeps a new shell quick and small. */
function standardVariables(): Variables {
  if (!template) {
    template = new Variables();
    for (const [name, value] of Object.entries(DEFAULTS)) define(template, name, value);
    for (const [name, [value, flags]] of Object.entries(FIXED)) define(template, name, value, flags);
    for (const [name, { flags = 0 }] of COMPUTED_VARIABLES) define(template, name, undefined, flags | COMPUTED);
  }
  const variables = template.fork();
  variables.environment = undefined;
  return variables;
}

/** Makes the process a shell that knows only its environment. */
export function startShell(shell: Process, environment: Environment): void {
  const variables = standardVariables();
  const traps = shell.traps.forNewShell();
  Object.assign(shell, {
    variables,
    traps,
    functions: new SharedMap(),
    aliases: new SharedMap(),
    options: DEFAULT_OPTIONS,
    shopt: DEFAULT_SHOPT,
    name: 'bash',
    args: [],
    shellPid: shell.pid,
    input: 'c',
    interactive: false,
    history: new History(),
    completionSpecs: undefined,
    directoryStack: [],
    hashed: undefined,
    disabledBuiltins: undefined,
    jobs: [],
    lastBackground: undefined,
    backgroundChildren: undefined,
    initialInput: shell.descriptors.get(0),
    status: 0,
    pipeStatus: [],
    lastArgument: 'bash',
    line: 0,
    frame: undefined,
    loopDepth: 0,
    conditionDepth: 0,
    subshellDepth: 0,
    traceDepth: 1,
    optionOffset: 0,
    startedMs: Date.now(),
    finalCommand: undefined,
    argv: undefined,
  } satisfies Partial<Process>);
  define(variables, 'HOSTNAME', shell.machine.hostname);
  for (const [name, value] of environment) importVariable(shell, name, value);
  define(variables, 'PPID', shell.parent?.pid ?? 1, INTEGER | READONLY);
  define(
    variables,
    'SHLVL',
    `${Math.max(0, (Number.parseInt(environment.get('SHLVL') ?? '', 10) || 0) + 1)}`,
    EXPORTED,
  );
  define(variables, 'OLDPWD', environment.get('OLDPWD'), EXPORTED);
  if (environment.get('PWD') !== shell.logicalCwd) shell.logicalCwd = shell.cwd;
  define(variables, 'PWD', shell.logicalCwd, EXPORTED);
}

function importVariable(shell: Process, name: string, value: string): void {
  const functionName = EXPORTED_FUNCTION.exec(name)?.[1];
  if (functionName) importFunction(shell, functionName, value);
  else if (Object.hasOwn(FIXED, name) || COMPUTED_VARIABLES.has(name))
    shell.variables.setFlags(name, name === '_' ? 0 : EXPORTED);
  else if (isIdentifier(name)) define(shell.variables, name, value, EXPORTED);
  if (name === 'POSIXLY_CORRECT') shell.setOption('posix', true);
  if (name === 'SHELLOPTS') for (const option of value.split(':').filter(isOptionName)) shell.setOption(option, true);
  if (name === 'BASHOPTS')
    for (const option of value.split(':').filter(isShoptName)) shell.shopt = { ...shell.shopt, [option]: true };
}

/** Takes a definition alone, never any command that follows it. Throws `ShellSyntaxError`. */
export function compileFunction(shell: Process, name: string, text: string, flags: number): ShellFunction | undefined {
  const [statement, ...others] = parseScript(text, { extglob: () => true, maxDepth: shell.limits.nestingDepth });
  const node = statement?.first.commands[0];
  if (others.length > 0 || node?.type !== 'function') return undefined;
  const run = lazily(({ evaluator }) =>
    evaluator.compile([
      { ...statement, rest: [], background: false, first: { ...statement.first, commands: [node.body] } },
    ]),
  );
  return { name, body: node.body, run, source: 'environment', line: 0, flags };
}

function importFunction(shell: Process, name: string, text: string): void {
  try {
    const definition = compileFunction(shell, name, `${name} ${text}`, EXPORTED);
    if (definition) shell.functions.set(name, definition);
  } catch (error) {
    if (!(error instanceof ShellSyntaxError)) throw error;
    shell.report(`error importing function definition for \`${name}'`);
  }
}

/** Runs the text of a script file as the shell's whole work. */
export function runScriptFile(
  shell: Process,
  [path, ...args]: readonly string[],
  source: string,
): MaybePromise<number> {
  Object.assign(shell, {
    name: path,
    args,
    input: '',
    frame: { kind: 'main', name: 'main', source: path, callLine: 0, args, caller: undefined },
  } satisfies Partial<Process>);
  return andThen(shell.evaluator.runScript(shell, source, { isMain: true }), () => shell.status);
}

/** Gives the shell the options and variables that it has when a person types into it. */
export function becomeInteractive(shell: Process): void {
  shell.interactive = true;
  shell.options = {
    ...shell.options,
    emacs: true,
    histexpand: true,
    history: true,
    monitor: shell.terminal !== undefined,
  };
  shell.shopt = { ...shell.shopt, expand_aliases: true };
  const defaults = {
    PS1: '\\s-\\v\\$ ',
    PS2: '> ',
    HISTSIZE: '500',
    HISTFILESIZE: '500',
    HISTFILE: `${homeOf(shell)}/.bash_history`,
  };
  for (const [name, value] of Object.entries(defaults))
    if (!shell.variables.get(name)) define(shell.variables, name, value);
}
