// Many tools behind two: a model sees a short listing, and fetches a schema when it needs one.
import type { CallToolResult, Tool } from '@modelcontextprotocol/sdk/types.js';
import { type JsonObject, type JsonSchema, problemsWith } from '@sandbox-shell/agent/json-schema';
import { kebabCase } from '@sandbox-shell/agent/wording';
import type { BackEnd, CallOptions } from '../mcp/back-end.ts';
import { absenceOf, type BackEnds } from '../mcp/back-ends.ts';
import { parseStructure, textResult } from '../mcp/results.ts';
import type { Offer } from '../mcp/serving.ts';
import { type Level, signatureOf, toolLine } from './listing.ts';
import { toonResult } from './toon.ts';

interface Entry {
  /** The tool's own name, or `server.tool` where two servers share it. */
  readonly name: string;
  readonly tool: Tool;
  readonly backEnd: BackEnd;
}

const TOOL_NAME = { tool_name: { type: 'string' } };

const fullName = ({ backEnd, tool }: Omit<Entry, 'name'>): string => `${backEnd.name}.${tool.name}`;

function demandValid(name: string, input: unknown, { inputSchema }: Tool): void {
  const problems = problemsWith(input, inputSchema as JsonSchema);
  if (problems.length > 0)
    throw new Error(
      `Bad arguments for ${name}: ${problems.join('; ')}. Its input schema is ${JSON.stringify(inputSchema)}`,
    );
}

export class CompressingProxy implements Offer {
  constructor(
    private readonly backEnds: BackEnds,
    private readonly level: Level,
    private readonly toonify: boolean,
  ) {}

  tools(): Tool[] {
    const isListed = this.level !== 'max';
    const getSchema: Tool = {
      name: 'get_tool_schema',
      description: `Get a tool's description and input schema.${isListed ? ` The tools:\n${this.listing(this.level)}` : ''}`,
      inputSchema: { type: 'object', properties: TOOL_NAME, required: ['tool_name'] },
      annotations: { readOnlyHint: true },
    };
    const invoke: Tool = {
      name: 'invoke_tool',
      description: 'Call a tool, with input that fits its schema from get_tool_schema.',
      inputSchema: {
        type: 'object',
        properties: { ...TOOL_NAME, tool_input: { type: 'object' } },
        required: ['tool_name'],
        additionalProperties: false,
      },
    };
    const list: Tool = {
      name: 'list_tools',
      description: `List the tools of ${this.backEnds.all.map(({ name }) => name).join(', ')}.`,
      inputSchema: { type: 'object', properties: {} },
      annotations: { readOnlyHint: true },
    };
    return isListed ? [getSchema, invoke] : [list, getSchema, invoke];
  }

  async call(name: string, given: JsonObject, options: CallOptions): Promise<CallToolResult> {
    const offered = this.tools();
    const wrapper = offered.find((tool) => tool.name === name);
    if (!wrapper)
      throw new Error(`There is no tool called ${name}. Use ${offered.map((tool) => tool.name).join(', ')}.`);
    // Models often send a nested object as JSON text.
    const nested = typeof given.tool_input === 'string' && parseStructure(given.tool_input);
    const input = nested ? { ...given, tool_input: nested } : given;
    demandValid(name, input, wrapper);
    if (name === 'list_tools') return this.backEnds.retry().then(() => textResult(this.listing('medium')));
    const { name: shown, tool, backEnd } = await this.find(input.tool_name as string);
    if (name === 'get_tool_schema') return textResult(JSON.stringify({ ...tool, name: shown }));
    const toolInput = (input.tool_input ?? {}) as JsonObject;
    demandValid(shown, toolInput, tool);
    const result = await backEnd.call(tool, toolInput, options);
    return this.toonify ? toonResult(result) : result;
  }

  private entries(): Entry[] {
    const all = this.backEnds.all.flatMap((backEnd) => (backEnd.knownTools ?? []).map((tool) => ({ backEnd, tool })));
    const counts = new Map<string, number>();
    for (const { tool } of all) counts.set(tool.name, (counts.get(tool.name) ?? 0) + 1);
    return all.map((entry) => ({
      ...entry,
      name: counts.get(entry.tool.name) === 1 ? entry.tool.name : fullName(entry),
    }));
  }

  private listing(level: Level): string {
    const entries = this.entries();
    const sections = this.backEnds.all.flatMap((backEnd) => {
      const note = backEnd.knownTools ? backEnd.entry.description : absenceOf(backEnd);
      const lines = entries
        .filter((entry) => entry.backEnd === backEnd)
        .map(({ name, tool }) => toolLine(signatureOf(name, tool), tool, level));
      return [`# ${backEnd.name}${note ? ` (${note})` : ''}`, ...lines];
    });
    return sections.join('\n');
  }

  private async find(name: string): Promise<Entry> {
    const lookUp = (): Entry | undefined =>
      this.entries().find((entry) => [entry.name, fullName(entry)].includes(name));
    const found = lookUp() ?? (await this.backEnds.retry().then(lookUp));
    if (found) return found;
    const alike = this.entries().filter(({ tool }) => kebabCase(tool.name).includes(kebabCase(name)));
    const names = (alike.length > 0 ? alike : this.entries()).map((entry) => entry.name);
    const absent = this.backEnds.all.filter(({ knownTools }) => !knownTools);
    const notes = absent.map((backEnd) => `\n${backEnd.name} is ${absenceOf(backEnd)}`).join('');
    throw new Error(
      `There is no tool called ${name}.${names.length > 0 ? ` Use one of ${names.join(', ')}.` : ''}${notes}`,
    );
  }
}
