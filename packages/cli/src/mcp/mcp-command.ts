import { forMcp, type ShellTools } from '@sandbox-shell/agent';
import { UsageError } from '@sandbox-shell/core';
import { defineSubcommand } from '../subcommand.ts';
import { logInOrOut, loginFlags } from './login.ts';
import { errorResult, textResult } from './results.ts';
import { openSandbox, sandboxFlags, serversIn } from './sandbox.ts';
import { type Offer, serveOffer, servingFlags, transportOf } from './serving.ts';

const offerOf = (tools: ShellTools): Offer => ({
  instructions: tools.systemPrompt,
  tools: () => forMcp(tools),
  async call(name, input, { signal }) {
    const result = await tools.call(name, input, { signal });
    if ('error' in result) return errorResult(result.error);
    return { ...textResult(JSON.stringify(result)), structuredContent: result, isError: 'limit' in result };
  },
});

export const mcp = defineSubcommand({
  name: 'sandbox-shell mcp',
  summary: 'Offer a shell to MCP clients, as one bash tool',
  description: 'All clients share the one shell. Each server in a --config file becomes a command in it.',
  options: {
    fileTools: { help: 'offer readFile, writeFile and listDirectory too' },
    ...loginFlags,
    ...servingFlags,
    ...sandboxFlags,
  },
  examples: [
    ['sandbox-shell mcp --mount .:/src --snapshot work.json', 'show this folder, and keep the files between runs'],
    ['sandbox-shell mcp --config servers.json', 'let one script call the tools of many servers'],
  ],
  async run(options, [extra]) {
    if (extra !== undefined) throw new UsageError(`unexpected argument '${extra}'`);
    if (options.login || options.logout) return logInOrOut(options, serversIn(options.config));
    transportOf(options);
    const { tools, backEnds } = await openSandbox(options, options.fileTools ? undefined : ['bash']);
    await serveOffer(options, offerOf(tools), backEnds).finally(() => backEnds.close());
    return 0;
  },
});
