import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { encode } from '@toon-format/toon';
import { parseStructure } from '../mcp/results.ts';

/** A number of more digits than a double holds would come out changed. */
const hasLongNumber = (json: string): boolean =>
  (json.match(/"[^"\\]*(?:\\.[^"\\]*)*"|[\d.]{16,}/g) ?? []).some(
    (token) => !token.startsWith('"') && `${Number(token)}` !== token,
  );

/** A JSON object or array as TOON. Any other text stays as it is. */
export function toonText(text: string): string {
  const structure = parseStructure(text);
  return (structure && !hasLongNumber(text) && encode(structure)) || text;
}

/** Clients may show a model the structured copy too, so it goes wherever the text has the same facts. */
export function toonResult(result: CallToolResult): CallToolResult {
  const { structuredContent, ...rest } = result;
  const given =
    result.content.length === 0 && structuredContent
      ? [{ type: 'text' as const, text: JSON.stringify(structuredContent) }]
      : result.content;
  if (!given.some((block) => block.type === 'text' && parseStructure(block.text))) return result;
  return {
    ...rest,
    content: given.map((block) => (block.type === 'text' ? { ...block, text: toonText(block.text) } : block)),
  };
}
