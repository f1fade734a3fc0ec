import type { Tool } from '@modelcontextprotocol/sdk/types.js';
import { firstSentence } from '@sandbox-shell/agent/wording';

export const LEVELS = ['low', 'medium', 'high', 'max'] as const;
export type Level = (typeof LEVELS)[number];

/** `signature`, and as much of the tool's description as the level keeps. */
export function toolLine(signature: string, { description = '' }: Tool, level: Level): string {
  const kept = { low: description.trim().replace(/\s+/g, ' '), medium: firstSentence(description), high: '', max: '' };
  return kept[level] ? `${signature}: ${kept[level]}` : signature;
}

/** Such as `search(query, limit?)`. */
export function signatureOf(name: string, { inputSchema: { properties = {}, required = [] } }: Tool): string {
  return `${name}(${Object.keys(properties)
    .map((key) => (required.includes(key) ? key : `${key}?`))
    .join(', ')})`;
}
