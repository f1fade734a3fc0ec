import { resolvePath } from '../fs/path.ts';
import { DEFAULT_OPTIONS, DEFAULT_SHOPT, enabledNames } from '../interpreter/options.ts';
import type { Process, ShellFunction } from '../interpreter/process.ts';
import { SharedMap } from '../interpreter/shared-map.ts';
import { compileFunction } from '../interpreter/startup.ts';
import { keysOf } from '../interpreter/variables/access.ts';
import { AssociativeArray } from '../interpreter/variables/associative-array.ts';
import { IndexedArray } from '../interpreter/variables/indexed-array.ts';
import { ATTRIBUTE_LETTERS, attributeLetters } from '../interpreter/variables/print.ts';
import {
  ARRAY,
  ASSOCIATIVE,
  COMPUTED,
  type Value as ShellValue,
  type Variables,
} from '../interpreter/variables/store.ts';
import { ShellSyntaxError } from '../syntax/error.ts';
import { isIdentifier } from '../syntax/names.ts';
import { printFunction } from '../syntax/print.ts';
import { isResolvedPath } from './files-json.ts';
import type { Value } from './reader.ts';
import type { Settings } from './state.ts';

const isComputed = (variables: Variables, name: string): boolean =>
  ((variables.get(name)?.flags ?? 0) & COMPUTED) !== 0;

export function settingsToJson({
  cwd,
  logicalCwd,
  directoryStack,
  umask,
  options,
  shopt,
  variables,
  functions,
  aliases,
}: Settings): object {
  return {
    cwd,
    logicalCwd,
    directoryStack,
    umask,
    options: enabledNames(options),
    shopt: enabledNames(shopt),
    variables: variables
      .names()
      .filter((name) => !isComputed(variables, name))
      .map((name) => {
        const { flags = 0, value } = variables.get(name) ?? {};
        return { name, attributes: attributeLetters(flags), value: valueToJson(value) };
      }),
    functions: functions.entries().map(([name, { body, flags }]) => ({
      name,
      attributes: attributeLetters(flags),
      source: printFunction(name, body),
    })),
    aliases: aliases.entries().map(([name, value]) => ({ name, value })),
  };
}

function valueToJson(value: ShellValue | undefined): string | [string, string][] | undefined {
  if (typeof value !== 'object') return value?.toString();
  const values = value.values();
  return keysOf(value).map((key, index) => [key, values[index]]);
}

/** Changes nothing, and runs none of the code that it reads. */
export function settingsFromJson(document: Value, shell: Process): Settings {
  const functions = new SharedMap<ShellFunction>();
  for (const record of document.field('functions').items()) {
    const definition = functionFromJson(record, shell);
    functions.set(definition.name, definition);
  }
  const aliases = new SharedMap<string>();
  for (const record of document.field('aliases').items())
    aliases.set(record.field('name').text(), record.field('value').text());
  return {
    cwd: document.field('cwd').text('an absolute path', isResolvedPath),
    logicalCwd: resolvePath('/', document.field('logicalCwd').text()),
    directoryStack: document
      .field('directoryStack')
      .items()
      .map((path) => path.text()),
    umask: document.field('umask').integer(0o777),
    options: switchesFromJson(document.field('options'), DEFAULT_OPTIONS),
    shopt: switchesFromJson(document.field('shopt'), DEFAULT_SHOPT),
    variables: variablesFromJson(document.field('variables'), shell),
    functions,
    aliases,
  };
}

function switchesFromJson<Name extends string>(
  list: Value,
  known: Readonly<Record<Name, boolean>>,
): Record<Name, boolean> {
  const enabled = list.items().map((item) => item.text('the name of an option', (name) => Object.hasOwn(known, name)));
  return Object.fromEntries(Object.keys(known).map((name) => [name, enabled.includes(name)])) as Record<Name, boolean>;
}

function flagsFromJson(record: Value): number {
  const letters = record.field('attributes');
  const flagOf = (letter: string): number =>
    ATTRIBUTE_LETTERS.get(letter) ?? letters.refuse('must be letters that declare knows');
  const flags = [...letters.text()].reduce((sum, letter) => sum | flagOf(letter), 0);
  return (flags & ARRAY) === ARRAY ? letters.refuse('cannot have both a and A') : flags;
}

function variablesFromJson(list: Value, shell: Process): Variables {
  const variables = shell.variables.fork();
  for (const name of variables.names()) if (!isComputed(variables, name)) variables.remove(name);
  for (const record of list.items()) {
    const name = record.field('name').text('the name of a variable', isIdentifier);
    const flags = flagsFromJson(record);
    variables.remove(name);
    variables.edit(name).value = valueFromJson(record.field('value'), flags);
    variables.setFlags(name, flags);
  }
  return variables;
}

function valueFromJson(value: Value, flags: number): ShellValue | undefined {
  if (value.isMissing) return undefined;
  if (!(flags & ARRAY)) return value.text();
  const pairs = value.items().map((pair): [string, string] => {
    const [key, item = pair.refuse('must be a key and a value')] = pair.items();
    return [flags & ASSOCIATIVE ? key.text() : key.text('an index', (text) => /^\d{1,19}$/.test(text)), item.text()];
  });
  // The keys are listed in bash's order, in which a later key comes first where two share a bucket.
  if (flags & ASSOCIATIVE) return AssociativeArray.of(pairs.reverse());
  const array = IndexedArray.of([]);
  for (const [index, item] of pairs) array.set(Number(index), item);
  return array;
}

function functionFromJson(record: Value, shell: Process): ShellFunction {
  const source = record.field('source');
  try {
    return (
      compileFunction(shell, record.field('name').text(), source.text(), flagsFromJson(record)) ??
      source.refuse('must define one function')
    );
  } catch (error) {
    if (error instanceof ShellSyntaxError) source.refuse(`is not valid bash: ${error.message}`);
    throw error;
  }
}
