import {
  type Command,
  type CommandContext,
  CommandError,
  defineCommand,
  helpText,
  UsageError,
} from '@sandbox-shell/core';
import type { JsonObject, JsonSchema } from '../json-schema.ts';
import { byKebabName, firstSentence, kebabCase, laterSentences, messageOf } from '../wording.ts';
import { optionTableOf } from './flags.ts';
import { readInput } from './input.ts';

/** A function of the host's that scripts may call. */
export interface HostTool<Input = JsonObject> {
  readonly name: string;
  readonly description?: string;
  /** Gives the flags and `--help`, and every input is checked against it. Without one, any flag is passed on. */
  readonly inputSchema?: JsonSchema;
  /**
   * Text and bytes are printed as they are, `undefined` not at all, and anything else as a line of JSON.
   * A thrown error becomes a message and status 1.
   */
  run(input: Input, context: CommandContext): unknown;
}

export interface ToolGroup {
  readonly name: string;
  readonly summary: string;
  /** A function is asked at every call, so the tools may change. */
  readonly tools: readonly HostTool[] | (() => Promise<readonly HostTool[]>);
}

const USAGE_STATUS = 2;

function manualOf(name: string, { description = '', inputSchema = {} }: HostTool): Omit<Command, 'run'> {
  const summary = firstSentence(description) || `Call ${name}`;
  return { name, summary, description: laterSentences(description), options: optionTableOf(inputSchema) };
}

function printable(result: unknown): string | Uint8Array {
  if (result instanceof Uint8Array) return result;
  const text = typeof result === 'string' ? result : (JSON.stringify(result) ?? '');
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

/** `name` is all that was typed to reach the tool. */
async function runTool(name: string, tool: HostTool, args: readonly string[], ctx: CommandContext): Promise<void> {
  const input = await readInput(tool.inputSchema ?? {}, args, ctx.stdin).catch((error) => {
    if (!(error instanceof UsageError)) throw error;
    throw new CommandError(`${messageOf(error)}\nTry '${name} --help' for more information.`, USAGE_STATUS);
  });
  const result = input ? await ctx.task.wait(Promise.resolve(tool.run(input, ctx))) : helpText(manualOf(name, tool));
  await ctx.stdout.write(printable(result));
}

/** Makes a command of a function, under its name in kebab case: `get-weather --city Oslo`. */
export function toolCommand<Input = JsonObject>(definition: HostTool<Input>): Command {
  const tool = definition as HostTool;
  const name = kebabCase(tool.name);
  return defineCommand({
    ...manualOf(name, tool),
    // The table serves `man` and completion only: it cannot describe `--flag false`, or a flag's second spelling.
    rewrite: (args) => ['--', ...args],
    run: (ctx) => runTool(name, tool, ctx.args, ctx),
  });
}

function groupHelp({ name, summary }: ToolGroup, tools: ReadonlyMap<string, HostTool>): string {
  const rows = [...tools].map(([key, { description }]) => `  ${key}  ${firstSentence(description)}`.trimEnd());
  const description = [`'${name} TOOL --help' shows the flags of each tool:`, ...rows].join('\n');
  return helpText({ name, summary, usage: 'TOOL [--FLAG VALUE]...', description });
}

/** Makes one command of many tools: `github create-issue --title Hello`. */
export function toolGroupCommand(group: ToolGroup): Command {
  const { name, summary, tools: source } = group;
  return defineCommand({
    name,
    summary,
    usage: 'TOOL [--FLAG VALUE]...',
    description: `'${name} --help' lists the tools.`,
    usageStatus: USAGE_STATUS,
    async run(ctx) {
      const [typed = '--help', ...args] = ctx.args;
      const tools = byKebabName(typeof source === 'function' ? await ctx.task.wait(source()) : source);
      if (typed === '--help' || typed === '-h') return ctx.stdout.write(groupHelp(group, tools));
      const key = [...tools].find(([, tool]) => tool.name === typed)?.[0] ?? kebabCase(typed);
      const tool = tools.get(key);
      if (!tool) throw new UsageError(`there is no tool called '${typed}'`);
      return runTool(`${name} ${key}`, tool, args, ctx);
    },
  });
}

/** Makes `tool NAME --key value`, which passes any name and any flags to one handler. */
export function catchAllCommand(
  handle: (name: string, input: JsonObject, context: CommandContext) => unknown,
): Command {
  const manual = {
    name: 'tool',
    summary: "Call one of the host's tools by name",
    usage: 'NAME [--KEY VALUE]... [--json JSON]',
    description: 'A value that is JSON is passed as that. A key alone is true, and a repeated key is an array.',
  };
  return defineCommand({
    ...manual,
    usageStatus: USAGE_STATUS,
    run(ctx) {
      const [name, ...args] = ctx.args;
      if (name === '--help') return ctx.stdout.write(helpText(manual));
      if (!name || name.startsWith('-')) throw new UsageError("the tool's name must come first");
      return runTool(`tool ${name}`, { name, run: (input) => handle(name, input, ctx) }, args, ctx);
    },
  });
}
