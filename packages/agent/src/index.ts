export {
  catchAllCommand,
  type HostTool,
  type ToolGroup,
  toolCommand,
  toolGroupCommand,
} from './commands/host-tools.ts';
export type { JsonSchema } from './json-schema.ts';
export type {
  BashResult,
  ShellToolOptions,
  ShellTools,
  ToolDefinition,
  ToolError,
  ToolResult,
  ToolShell,
} from './tools/api.ts';
export { forAiSdk, forAnthropic, forLangChain, forMcp, forOpenAi, forOpenAiResponses } from './tools/formats.ts';
export { createShellTools } from './tools/shell-tools.ts';
