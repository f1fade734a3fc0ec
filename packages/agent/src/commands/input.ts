// From a command line to a tool's input.
import { type CommandContext, UsageError } from '@sandbox-shell/core';
import { isObject, type JsonObject, type JsonSchema, problemsWith, typeOf } from '../json-schema.ts';
import { kebabCase, messageOf } from '../wording.ts';
import { type Flag, flagsOf, isSwitch } from './flags.ts';

const ANY: ReadonlySet<string> = new Set();
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

function parseJson(text: string, flag: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`--${flag} needs JSON: ${messageOf(error)}`);
  }
}

/** Where text is allowed too, only what is plainly JSON of an allowed type counts as that: `007` and `1.10` stay text. */
function guess(text: string, types: ReadonlySet<string>): unknown {
  try {
    const value: unknown = JSON.parse(text);
    const fits = types.size === 0 || types.has(typeOf(value)) || (types.has('integer') && Number.isInteger(value));
    const isExact = typeof value === 'object' || (typeof value !== 'string' && `${value}` === text);
    return fits && isExact ? value : text;
  } catch {
    return text;
  }
}

function convert(text: string, types: ReadonlySet<string>, flag: string): unknown {
  if (types.size === 0 || types.has('string')) return guess(text, types);
  if ((types.has('number') || types.has('integer')) && DECIMAL.test(text)) {
    const number = Number(text);
    if (/^[-+]?\d+$/.test(text) ? Number.isSafeInteger(number) : Number.isFinite(number)) return number;
    throw new UsageError(`--${flag}: ${text} is too large to pass on exactly`);
  }
  return types.has('object') || types.has('array') ? parseJson(text, flag) : guess(text, ANY);
}

function flagValue({ types, itemTypes }: Flag, texts: readonly string[], name: string): unknown {
  if (types.size === 0 && texts.length > 1) return texts.map((text) => guess(text, ANY));
  if (!types.has('array')) {
    if (texts.length > 1) throw new UsageError(`--${name} takes one value, but was given ${texts.length}`);
    return convert(texts[0], types, name);
  }
  const whole = guess(texts[0], types);
  if (texts.length === 1 && types.has(typeOf(whole))) return whole;
  return texts.flatMap((text) => {
    const list = guess(text, ANY);
    return Array.isArray(list) && !itemTypes.has('array') ? list : [convert(text, itemTypes, name)];
  });
}

class CommandLine {
  readonly given = new Map<string, string[]>();
  readonly flags: Map<string, Flag>;
  json?: string;
  wantsHelp = false;
  private readonly takesAnyFlag: boolean;
  private readonly words: string[];

  constructor(schema: JsonSchema, args: readonly string[]) {
    this.flags = flagsOf(schema);
    this.takesAnyFlag = Boolean(schema.additionalProperties ?? (!schema.properties && this.flags.size === 0));
    this.words = [...args];
    while (this.words.length > 0 && !this.wantsHelp) this.readFlag(this.words.shift() as string);
  }

  private readFlag(word: string): void {
    const [, typed, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word === '-h' ? '--help' : word) ?? [];
    if (typed === undefined) throw new UsageError(`unexpected argument '${word}': give each value as --NAME VALUE`);
    if (typed === 'help') this.wantsHelp = true;
    else if (typed === 'json') this.json = attached ?? this.words.shift() ?? '-';
    else {
      const name = this.find(typed);
      const negated = typed.startsWith('no-') && attached === undefined ? this.find(typed.slice(3)) : undefined;
      if (name) this.add(name, attached);
      else if (negated && isSwitch(this.flags.get(negated) as Flag)) this.add(negated, 'false');
      else this.add(this.declare(typed), attached);
    }
  }

  /** A flag also goes by its property's own name. */
  private find(typed: string): string | undefined {
    const exact = [...this.flags].find(([, { property }]) => property === typed)?.[0];
    return exact ?? [typed, kebabCase(typed)].find((name) => this.flags.get(name)?.parts.length);
  }

  private declare(name: string): string {
    if (!this.takesAnyFlag) {
      const known = [...this.flags.keys(), 'json'].map((flag) => `--${flag}`).join(', ');
      throw new UsageError(`unrecognized option '--${name}'; the options are ${known}`);
    }
    this.flags.set(name, { property: name, parts: [], types: ANY, itemTypes: ANY, isRequired: false });
    return name;
  }

  private add(name: string, attached?: string): void {
    const flag = this.flags.get(name) as Flag;
    const [next] = this.words;
    const standsAlone = isSwitch(flag)
      ? next !== 'true' && next !== 'false'
      : flag.types.size === 0 && (next === undefined || next.startsWith('--'));
    const text = attached ?? (standsAlone ? 'true' : this.words.shift());
    if (text === undefined) throw new UsageError(`option '--${name}' requires an argument`);
    this.given.set(name, [...(this.given.get(name) ?? []), text]);
  }
}

/** The input that these arguments describe, checked against the schema. `undefined` if they ask for help. */
export async function readInput(
  schema: JsonSchema,
  args: readonly string[],
  stdin: CommandContext['stdin'],
): Promise<JsonObject | undefined> {
  const { flags, given, json = '{}', wantsHelp } = new CommandLine(schema, args);
  if (wantsHelp) return undefined;
  const whole = parseJson(json === '-' ? await stdin.text() : json, 'json');
  if (!isObject(whole)) throw new UsageError('--json needs a JSON object');
  const entries = [...given].map(([name, texts]) => {
    const flag = flags.get(name) as Flag;
    return [flag.property, flagValue(flag, texts, name)];
  });
  const input = { ...whole, ...Object.fromEntries(entries) };
  const missing = [...flags].filter(([, flag]) => flag.isRequired && !Object.hasOwn(input, flag.property));
  if (missing.length > 0) throw new UsageError(`missing ${missing.map(([name]) => `--${name}`).join(', ')}`);
  const problems = problemsWith(input, schema);
  if (problems.length > 0) throw new UsageError(problems.join('; '));
  return input;
}
