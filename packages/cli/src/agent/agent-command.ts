import readline from 'node:readline';
import { text as readAll } from 'node:stream/consumers';
import { UsageError } from '@sandbox-shell/core';
import { warn } from '../mcp/back-ends.ts';
import { openSandbox, sandboxFlags } from '../mcp/sandbox.ts';
import { defineSubcommand, untilStopped } from '../subcommand.ts';
import { Conversation, type Turn } from './conversation.ts';
import { loadModel, providerTable } from './providers.ts';
import { Transcript } from './transcript.ts';

const STATUSES: Record<Turn['ending'], number> = {
  answered: 0,
  failed: 1,
  'step-limit': 3,
  'cut-off': 3,
  interrupted: 130,
};

function report({ ending, error, steps }: Turn): void {
  if (ending === 'failed') warn(`the model's provider failed: ${error}`);
  else if (ending === 'step-limit')
    warn(`stopped at the limit of ${steps} ${steps === 1 ? 'step' : 'steps'}; see --max-steps`);
  else if (ending === 'cut-off') warn('the provider cut the answer short');
  else if (ending === 'interrupted') warn('interrupted');
}

async function askOnce(conversation: Conversation, prompt: string, asJson: boolean): Promise<number> {
  const stop = new AbortController();
  void untilStopped().then(() => stop.abort());
  const turn = await conversation.ask(prompt, stop.signal);
  if (asJson) process.stdout.write(`${JSON.stringify(turn)}\n`);
  report(turn);
  return STATUSES[turn.ending];
}

/** Ctrl-C stops the turn, or at the prompt ends the conversation, as Ctrl-D does. */
async function chat(conversation: Conversation, opening: string, asJson: boolean): Promise<number> {
  const input = readline.createInterface({ input: process.stdin, output: process.stderr, prompt: '> ' });
  const lines = input[Symbol.asyncIterator]();
  let running: AbortController | undefined;
  let isOpen = true;
  input.on('close', () => {
    isOpen = false;
  });
  input.on('SIGINT', () => (running ? running.abort() : input.close()));
  void untilStopped().then(() => {
    running?.abort();
    input.close();
  });
  for (let line: string | undefined = opening; line !== undefined && line.trim() !== 'exit'; ) {
    if (line.trim()) {
      running = new AbortController();
      const turn = await conversation.ask(line, running.signal);
      running = undefined;
      if (asJson) process.stdout.write(`${JSON.stringify(turn)}\n`);
      report(turn);
    }
    if (isOpen && input.terminal) input.prompt();
    line = (await lines.next()).value;
  }
  input.close();
  return 0;
}

export const agent = defineSubcommand({
  name: 'sandbox-shell agent',
  summary: 'Let a model work in a shell',
  usage: '--model PROVIDER/MODEL [PROMPT]...',
  description: [
    'With no PROMPT, it reads one from standard input, or holds a conversation if that is a terminal.',
    '',
    'The providers, and where their keys go:',
    providerTable,
  ].join('\n'),
  options: {
    model: { short: 'm', value: 'PROVIDER/MODEL', help: 'the model (or $SANDBOX_SHELL_MODEL)' },
    baseUrl: { value: 'URL', help: "use this in place of the provider's address" },
    system: { value: 'TEXT', help: 'add to the system prompt' },
    maxSteps: { value: 'COUNT', help: 'limit the requests to the model for one prompt; the default is 30' },
    interactive: { short: 'i', help: 'go on with a prompt from each line of input' },
    quiet: { short: 'q', help: 'do not show the scripts and their output' },
    json: { help: 'print each answer as JSON: ending, text, steps and usage' },
    ...sandboxFlags,
  },
  examples: [
    ["sandbox-shell agent -m anthropic/MODEL --mount .:/src 'Count the TODOs in /src'", 'ask about this folder'],
    ['sandbox-shell agent -m compatible/MODEL --base-url http://localhost:11434/v1', 'talk to a local model'],
  ],
  async run(options, args) {
    const { maxSteps = '30', json } = options;
    if (!/^[1-9]\d*$/.test(maxSteps)) throw new UsageError(`--max-steps: '${maxSteps}' is not a number above 0`);
    const model = await loadModel(options.model ?? process.env.SANDBOX_SHELL_MODEL, options.baseUrl);
    const isChat = options.interactive || (args.length === 0 && process.stdin.isTTY);
    const prompt = isChat || args.length > 0 ? args.join(' ') : await readAll(process.stdin);
    if (!isChat && !prompt.trim()) throw new UsageError('the prompt is empty');
    // The library would print its warnings among the model's words.
    globalThis.AI_SDK_LOG_WARNINGS = false;
    const { tools, backEnds } = await openSandbox(options);
    try {
      await backEnds.started;
      const system = [tools.systemPrompt, options.system].filter(Boolean).join('\n\n');
      const transcript = new Transcript({ words: !json, work: !options.quiet });
      const conversation = new Conversation({ model, tools, system, maxSteps: Number(maxSteps), transcript });
      return await (isChat ? chat : askOnce)(conversation, prompt, json);
    } finally {
      await backEnds.close();
    }
  },
});
