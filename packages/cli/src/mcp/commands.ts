// Back ends as commands of a shell.
import { createHash } from 'node:crypto';
import type { CallToolResult, ContentBlock } from '@modelcontextprotocol/sdk/types.js';
import { type HostTool, type JsonSchema, toolGroupCommand } from '@sandbox-shell/agent';
import { kebabCase } from '@sandbox-shell/agent/wording';
import type { Command, CommandContext } from '@sandbox-shell/core';
import { createShell } from '@sandbox-shell/programs/create-shell';
import type { BackEnd } from './back-end.ts';
import { parseStructure } from './results.ts';

export interface Presentation {
  /** Keeps an image or another binary result, and gives its path. */
  save(name: string, bytes: Uint8Array, context: CommandContext): Promise<string>;
  /** Changes a result's text before it is printed. */
  rewrite?(text: string): string;
}

const IN_SANDBOX: Presentation = {
  async save(name, bytes, { fs }) {
    await fs.writeFile(`/tmp/${name}`, bytes);
    return `/tmp/${name}`;
  },
};

/** Back ends by the names of their commands. One called `git` or `time` gets `-mcp`, so that it hides nothing. */
export async function nameCommands(
  backEnds: readonly BackEnd[],
  isTaken: (name: string) => boolean = () => false,
): Promise<Map<string, BackEnd>> {
  const { stdout } = await createShell().exec('compgen -c');
  const standard = new Set(stdout.split('\n'));
  const named = new Map<string, BackEnd>();
  for (const backEnd of backEnds) {
    let name = kebabCase(backEnd.name);
    while (standard.has(name) || named.has(name) || isTaken(name)) name += '-mcp';
    named.set(name, backEnd);
  }
  return named;
}

async function textOf(
  block: ContentBlock,
  save: (name: string, bytes: Uint8Array) => Promise<string>,
): Promise<string> {
  if (block.type === 'resource_link') return block.uri;
  const part = block.type === 'resource' ? block.resource : block;
  if ('text' in part) return part.text;
  const bytes = new Uint8Array(Buffer.from('blob' in part ? part.blob : part.data, 'base64'));
  const [, extension = 'bin'] = /\/(\w+)/.exec(part.mimeType ?? '') ?? [];
  return save(`mcp-${createHash('sha256').update(bytes).digest('hex').slice(0, 12)}.${extension}`, bytes);
}

/** JSON wherever the server has any, since a script can filter that. A structure that only wraps the text does not count. */
function outputOf({ content, structuredContent }: CallToolResult, text: string): string {
  if (!structuredContent || content.some(({ type }) => type !== 'text') || parseStructure(text)) return text;
  const values = Object.values(structuredContent);
  return values.length === 1 && values[0] === text ? text : JSON.stringify(structuredContent);
}

export function backEndCommand(name: string, backEnd: BackEnd, presentation = IN_SANDBOX): Command {
  const tools = async (): Promise<HostTool[]> =>
    (await backEnd.tools()).map((tool) => ({
      name: tool.name,
      description: tool.description,
      inputSchema: tool.inputSchema as JsonSchema,
      async run(input, context) {
        const result = await backEnd.call(tool, input, { signal: context.signal });
        const save = (file: string, bytes: Uint8Array): Promise<string> => presentation.save(file, bytes, context);
        const text = (await Promise.all(result.content.map((block) => textOf(block, save)))).join('\n');
        if (result.isError) throw new Error(text || `${tool.name} failed`);
        const output = outputOf(result, text);
        return presentation.rewrite?.(output) ?? output;
      },
    }));
  const summary = backEnd.entry.description ?? `Call the tools of the MCP server ${backEnd.name}`;
  return toolGroupCommand({ name, summary, tools });
}
