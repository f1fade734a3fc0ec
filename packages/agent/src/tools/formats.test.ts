import { createShell } from '@sandbox-shell/programs/create-shell';
import { MockLanguageModelV3 } from 'ai/test';
import { expect, test } from 'vitest';
import { askWithAiSdk, langChainTools } from './fixtures/frameworks.ts';
import { forAnthropic, forMcp, forOpenAi, forOpenAiResponses } from './formats.ts';
import { createShellTools } from './shell-tools.ts';

const tools = await createShellTools(createShell());
const [{ name, description, inputSchema, outputSchema }] = tools.definitions;

test('each provider gets its own form', () => {
  const parameters = inputSchema;
  expect(forOpenAi(tools)[0]).toEqual({ type: 'function', function: { name, description, parameters } });
  expect(forOpenAiResponses(tools)[0]).toEqual({ type: 'function', name, description, parameters, strict: false });
  expect(forAnthropic(tools)[0]).toEqual({ name, description, input_schema: inputSchema });
  expect(forMcp(tools)[0]).toMatchObject({ name, description, inputSchema, outputSchema });
});

test('the Vercel AI SDK offers and runs the tools', async () => {
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: [{ type: 'tool-call', toolCallId: '1', toolName: 'bash', input: '{"command":"echo $((6*7))"}' }],
      finishReason: { unified: 'tool-calls' },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    },
  });
  expect(await askWithAiSdk(model, tools)).toEqual([{ stdout: '42\n', stderr: '', exitCode: 0, cwd: '/home/user' }]);
  expect(model.doGenerateCalls[0].tools?.[0]).toMatchObject({ name, description, inputSchema });
});

test('LangChain runs the tools, and passes its signal on', async () => {
  const [bash] = langChainTools(tools);
  const message = await bash.invoke({ type: 'tool_call', id: '1', name: 'bash', args: { command: 'echo hi' } });
  expect(JSON.parse(message.content)).toMatchObject({ stdout: 'hi\n' });
  await expect(bash.invoke({ script: 'ls' })).rejects.toThrow('required property "command"');
  await bash.invoke({ command: 'sleep 1000' }, { signal: AbortSignal.timeout(50) }).catch(() => {});
  expect(JSON.parse(await bash.invoke({ command: 'echo free' }))).toMatchObject({ stdout: 'free\n' });
});
