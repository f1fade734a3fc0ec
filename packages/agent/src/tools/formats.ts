// The tools as each provider and framework wants them. None of their packages is imported.
import type { JsonObject } from '../json-schema.ts';
import type { ObjectSchema, ShellTools, ToolDefinition, ToolResult } from './api.ts';

interface Named {
  name: string;
  description: string;
}

/** For `tools` in OpenAI's Chat Completions, and in the many endpoints that follow it. */
export const forOpenAi = (tools: ShellTools): { type: 'function'; function: Named & { parameters: ObjectSchema } }[] =>
  tools.definitions.map(({ name, description, inputSchema }) => ({
    type: 'function',
    function: { name, description, parameters: inputSchema },
  }));

/** For `tools` in OpenAI's Responses. */
export const forOpenAiResponses = (
  tools: ShellTools,
): (Named & { type: 'function'; parameters: ObjectSchema; strict: false })[] =>
  forOpenAi(tools).map((tool) => ({ type: tool.type, ...tool.function, strict: false }));

/** For `tools` in Anthropic's Messages. */
export const forAnthropic = (tools: ShellTools): (Named & { input_schema: ObjectSchema })[] =>
  tools.definitions.map(({ name, description, inputSchema }) => ({ name, description, input_schema: inputSchema }));

/** For the answer to MCP's `tools/list`. */
export const forMcp = (tools: ShellTools): (ToolDefinition & { annotations: { readOnlyHint: boolean } })[] =>
  tools.definitions.map((tool) => ({
    ...tool,
    annotations: { readOnlyHint: tool.name === 'readFile' || tool.name === 'listDirectory' },
  }));

interface AiSdkTool {
  description: string;
  /** A Standard Schema. */
  inputSchema: {
    '~standard': {
      version: 1;
      vendor: string;
      validate(value: unknown): { value: unknown };
      jsonSchema: { input(): JsonObject; output(): JsonObject };
    };
  };
  execute(input: unknown, options: { abortSignal?: AbortSignal }): Promise<ToolResult>;
}

/** For `tools` in the Vercel AI SDK, version 6. */
export function forAiSdk(tools: ShellTools): Record<string, AiSdkTool> {
  const adapt = ({ name, description, inputSchema }: ToolDefinition): AiSdkTool => {
    const copy = (): JsonObject => structuredClone(inputSchema);
    return {
      description,
      inputSchema: {
        // Everything passes here, so that a bad call gets the dispatcher's advice.
        '~standard': {
          version: 1,
          vendor: 'sandbox-shell',
          validate: (value) => ({ value }),
          jsonSchema: { input: copy, output: copy },
        },
      },
      execute: (input, { abortSignal }) => tools.call(name, input, { signal: abortSignal }),
    };
  };
  return Object.fromEntries(tools.definitions.map((tool) => [tool.name, adapt(tool)]));
}

interface LangChainFields extends Named {
  schema: JsonObject;
  verboseParsingErrors: true;
  func(input: unknown, runManager?: unknown, config?: { signal?: AbortSignal }): Promise<string>;
}

/** The fields for LangChain's `new DynamicStructuredTool(fields)`, for each tool. */
export const forLangChain = (tools: ShellTools): LangChainFields[] =>
  tools.definitions.map(({ name, description, inputSchema }) => ({
    name,
    description,
    schema: structuredClone(inputSchema),
    verboseParsingErrors: true,
    func: async (input, _, config) => JSON.stringify(await tools.call(name, input, { signal: config?.signal })),
  }));
