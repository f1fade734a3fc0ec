import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';

export const textResult = (text: string): CallToolResult => ({ content: [{ type: 'text', text }] });

export const errorResult = (text: string): CallToolResult => ({ ...textResult(text), isError: true });

/** The object or array that a text holds as JSON, if it does. */
export function parseStructure(text: string): object | undefined {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
