import type { JsonObject } from '../json-schema.ts';
import type { ObjectSchema, ShellToolOptions, ToolDefinition, ToolResult, ToolShell } from './api.ts';

export interface Setup extends Required<Omit<ShellToolOptions, 'only'>> {
  readonly shell: ToolShell;
}

export interface Tool<Input = JsonObject> extends ToolDefinition {
  /** `input` has passed `inputSchema`. */
  run(input: Input, signal?: AbortSignal): Promise<ToolResult>;
}

export const objectSchema = (
  required: Record<string, object>,
  optional: Record<string, object> = {},
): ObjectSchema => ({
  type: 'object',
  properties: { ...required, ...optional },
  required: Object.keys(required),
  additionalProperties: false,
});

/** Keeps both ends of a long text. Providers refuse lone surrogates, which is how the shell holds stray bytes. */
export function clip(text: string, maxLength: number, advice: string): string {
  if (text.length <= maxLength) return text.toWellFormed();
  const half = Math.floor(maxLength / 2);
  const [start, end] = [text.slice(0, half), text.slice(text.length - half)];
  // Whole lines are kept, unless that would waste much of the room.
  const [lastBreak, firstBreak] = [start.lastIndexOf('\n'), end.indexOf('\n')];
  const head = lastBreak > half / 2 ? start.slice(0, lastBreak + 1) : start;
  const tail = firstBreak < half / 2 ? end.slice(firstBreak + 1) : end;
  const note = `[... ${text.length - head.length - tail.length} characters cut. ${advice} ...]`;
  return `${head}${head.endsWith('\n') ? '' : '\n'}${note}\n${tail}`.toWellFormed();
}
