// One call of a tool on a connected server.
import type { Client } from '@modelcontextprotocol/sdk/client/index.js';
import type { RequestOptions } from '@modelcontextprotocol/sdk/shared/protocol.js';
import {
  type CallToolResult,
  CallToolResultSchema,
  CreateTaskResultSchema,
  ErrorCode,
  McpError,
  type Tool,
} from '@modelcontextprotocol/sdk/types.js';
import type { JsonObject } from '@sandbox-shell/agent/json-schema';

/** Some tools run only as a task, whose result is then fetched by a request that waits for it. */
async function callAsTask(client: Client, params: JsonObject, options: RequestOptions): Promise<CallToolResult> {
  const request = { method: 'tools/call', params: { ...params, task: {} } };
  const { taskId } = (await client.request(request, CreateTaskResultSchema, options)).task;
  try {
    const { _meta, ...result } = await client.experimental.tasks.getTaskResult(taskId, CallToolResultSchema, options);
    return result;
  } catch (error) {
    client.experimental.tasks.cancelTask(taskId).catch(() => {});
    throw error;
  }
}

export async function callTool(
  client: Client,
  { name, execution }: Tool,
  input: JsonObject,
  { signal, onprogress = () => {}, timeout }: RequestOptions,
): Promise<CallToolResult> {
  // The SDK never takes its listener off a signal, and one signal may serve many calls.
  const cancellation = new AbortController();
  const cancel = (): void => cancellation.abort();
  if (signal?.aborted) throw new McpError(ErrorCode.RequestTimeout, 'cancelled');
  signal?.addEventListener('abort', cancel);
  const options = { signal: cancellation.signal, timeout, onprogress, resetTimeoutOnProgress: true };
  const params = { name, arguments: input };
  try {
    if (execution?.taskSupport === 'required') return await callAsTask(client, params, options);
    return await client.request({ method: 'tools/call', params }, CallToolResultSchema, options);
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
}
