import { isObject, type JsonObject, type JsonSchema, problemsWith } from '../json-schema.ts';
import { messageOf } from '../wording.ts';
import type { ShellToolOptions, ShellTools, ToolResult, ToolShell } from './api.ts';
import { bashTool } from './bash.ts';
import { describeBash, manual, survey, systemPrompt } from './descriptions.ts';
import { listDirectoryTool, readFileTool, writeFileTool } from './files.ts';
import type { Setup, Tool } from './tool.ts';

/** Throws what a model needs in order to mend its call. */
function checkedInput({ name, inputSchema }: Tool, given: unknown): JsonObject {
  const refuse = (problem: string): never => {
    throw new Error(`Bad arguments for ${name}: ${problem}. Its input schema is ${JSON.stringify(inputSchema)}`);
  };
  let input = given ?? {};
  try {
    if (typeof input === 'string') input = JSON.parse(input.trim() || '{}');
  } catch (error) {
    refuse(`they are not JSON (${messageOf(error)})`);
  }
  // Models often give null for a parameter that they mean to leave out.
  if (isObject(input)) input = Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null));
  const problems = problemsWith(input, inputSchema as JsonSchema);
  return problems.length > 0 ? refuse(problems.join('; ')) : (input as JsonObject);
}

async function dispatch(
  tools: readonly Tool[],
  name: string,
  input: unknown,
  signal?: AbortSignal,
): Promise<ToolResult> {
  const tool = tools.find((candidate) => candidate.name === name);
  if (!tool) return { error: `There is no tool called ${name}. Use ${tools.map((known) => known.name).join(', ')}.` };
  if (signal?.aborted) return { error: 'The call was cancelled before it started.' };
  try {
    return await tool.run(checkedInput(tool, input), signal);
  } catch (error) {
    const path = isObject(error) && error.path;
    return { error: `${path ? `${path}: ` : ''}${messageOf(error)}`.toWellFormed() };
  }
}

/** Offers a shell to a model. The descriptions name the commands that it has now. */
export async function createShellTools(shell: ToolShell, options: ShellToolOptions = {}): Promise<ShellTools> {
  const { only, timeoutMs = 30_000, maxOutputLength = 30_000, introduce = [], visible = true } = options;
  for (const [name, value] of Object.entries({ timeoutMs, maxOutputLength })) {
    if (typeof value !== 'number' || !(value > 0)) throw new TypeError(`${name} must be a number above 0`);
  }
  const setup: Setup = { shell, timeoutMs, maxOutputLength, introduce, visible };
  const found = await survey(setup);
  const bash = bashTool(setup, describeBash(setup, found));
  const all: Tool[] = [bash, readFileTool(setup), writeFileTool(setup), listDirectoryTool(setup)];
  const unknown = only?.find((name) => !all.some((tool) => tool.name === name));
  if (unknown !== undefined) throw new TypeError(`There is no tool called ${unknown}`);
  const tools = all.filter(({ name }) => only?.includes(name) ?? true);
  const definitions = tools.map(({ run: _, ...definition }) => definition);
  // A call is several steps, and models make calls in parallel.
  let queue: Promise<unknown> = Promise.resolve();
  return {
    definitions,
    systemPrompt: systemPrompt(setup, found, definitions),
    help: () => manual(setup, found, definitions),
    call<Name extends string>(name: Name, input: unknown, { signal }: { signal?: AbortSignal } = {}) {
      queue = queue.then(() => dispatch(tools, name, input, signal));
      return queue as Promise<ToolResult<Name>>;
    },
  };
}
