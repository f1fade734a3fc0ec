// The providers' streaming protocols, on loopback.
import { text } from 'node:stream/consumers';
import { listen } from '../listener/listen.ts';
import { atEnd } from '../mcp/mcp.test-support.ts';

/** The model says something or runs a script, or the provider refuses. */
export type Reply = { readonly say: string } | { readonly run: string } | { readonly status: number };
type Answer = Exclude<Reply, { status: number }>;

export interface Received {
  readonly path: string;
  readonly key: string;
  readonly body: string;
}

const input = (command: string): string => JSON.stringify({ command });

function chatCompletions(reply: Answer, id: string): object[] {
  const chunk = (choice: object, rest = {}): object => ({
    id,
    created: 1,
    model: 'm',
    choices: [{ index: 0, ...choice }],
    ...rest,
  });
  const delta =
    'say' in reply
      ? { content: reply.say }
      : { tool_calls: [{ index: 0, id, type: 'function', function: { name: 'bash', arguments: input(reply.run) } }] };
  const usage = { prompt_tokens: 10, completion_tokens: 2, total_tokens: 12 };
  return [
    chunk({ delta: { role: 'assistant', ...delta } }),
    chunk({ delta: {}, finish_reason: 'say' in reply ? 'stop' : 'tool_calls' }, { usage }),
  ];
}

function responses(reply: Answer, id: string): object[] {
  const item =
    'say' in reply
      ? { type: 'message', id }
      : { type: 'function_call', id, call_id: id, name: 'bash', arguments: input(reply.run), status: 'completed' };
  return [
    { type: 'response.created', response: { id, created_at: 1, model: 'm' } },
    { type: 'response.output_item.added', output_index: 0, item },
    ...('say' in reply ? [{ type: 'response.output_text.delta', item_id: id, delta: reply.say }] : []),
    { type: 'response.output_item.done', output_index: 0, item },
    { type: 'response.completed', response: { usage: { input_tokens: 10, output_tokens: 2 } } },
  ];
}

function messages(reply: Answer, id: string): object[] {
  const [block, delta, reason] =
    'say' in reply
      ? [{ type: 'text', text: '' }, { type: 'text_delta', text: reply.say }, 'end_turn']
      : [
          { type: 'tool_use', id, name: 'bash', input: {} },
          { type: 'input_json_delta', partial_json: input(reply.run) },
          'tool_use',
        ];
  return [
    { type: 'message_start', message: { id, model: 'm', role: 'assistant', usage: { input_tokens: 10 } } },
    { type: 'content_block_start', index: 0, content_block: block },
    { type: 'content_block_delta', index: 0, delta },
    { type: 'content_block_stop', index: 0 },
    { type: 'message_delta', delta: { stop_reason: reason }, usage: { output_tokens: 2 } },
    { type: 'message_stop' },
  ];
}

function generateContent(reply: Answer): object[] {
  const part = 'say' in reply ? { text: reply.say } : { functionCall: { name: 'bash', args: { command: reply.run } } };
  const usageMetadata = { promptTokenCount: 10, candidatesTokenCount: 2 };
  return [{ candidates: [{ content: { role: 'model', parts: [part] }, finishReason: 'STOP' }], usageMetadata }];
}

const PROTOCOLS = Object.entries({ chatCompletions, responses, messages, generateContent });

/** Gives the replies in order, in the protocol that each request's path names. */
export async function mockProvider(...replies: Reply[]): Promise<{ url: string; received: Received[] }> {
  const received: Received[] = [];
  const { url, close } = await listen({ defaultPort: 0 }, async (request, response) => {
    const { url: path = '', headers } = request;
    const reply = replies[received.length] ?? { status: 400 };
    const key = `${headers.authorization ?? headers['x-api-key'] ?? headers['x-goog-api-key']}`;
    received.push({ path, key, body: await text(request) });
    const protocol = PROTOCOLS.find(([name]) => path.replaceAll('/', '').toLowerCase().includes(name.toLowerCase()));
    if ('status' in reply || !protocol) {
      response.writeHead('status' in reply ? reply.status : 404, {
        'content-type': 'application/json',
        'retry-after-ms': '1',
      });
      return response.end('{"error":{"message":"not today"}}');
    }
    const events = protocol[1](reply, `id${received.length}`).map((event) => `data: ${JSON.stringify(event)}\n\n`);
    response.writeHead(200, { 'content-type': 'text/event-stream' }).end(events.join(''));
  });
  atEnd(close);
  return { url, received };
}
