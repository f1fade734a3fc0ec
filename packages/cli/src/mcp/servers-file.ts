// The `mcpServers` file that MCP clients share.
import { isObject, type JsonSchema, problemsWith } from '@sandbox-shell/agent/json-schema';
import { messageOf } from '@sandbox-shell/agent/wording';
import { CommandError, decodeSavedText } from '@sandbox-shell/core';
import { readHostFile } from '../host-files.ts';
import { parseDuration } from '../settings/quantities.ts';

export interface OAuthSettings {
  readonly clientId?: string;
  readonly clientSecret?: string;
  readonly scope?: string;
  readonly callbackPort?: number;
}

export interface ServerEntry {
  readonly type?: 'stdio' | 'http' | 'streamable-http' | 'sse';
  readonly description?: string;
  readonly disabled?: boolean;
  /** Milliseconds, or a time with its unit. */
  readonly timeout?: number | string;
  readonly command?: string;
  readonly args?: string[];
  readonly env?: Record<string, string>;
  readonly cwd?: string;
  readonly url?: string;
  readonly headers?: Record<string, string>;
  readonly oauth?: OAuthSettings | boolean;
  /** A variable that the entry names and the host lacks. That stops this server alone. */
  readonly missingVariable?: string;
}

const DEFAULT_TIMEOUT_MS = 60_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const TEXT = { type: 'string' };
const TEXTS = { type: 'object', additionalProperties: TEXT };
const LOCAL = { command: TEXT, args: { type: 'array', items: TEXT }, env: TEXTS, cwd: TEXT };
const REMOTE = {
  url: TEXT,
  headers: TEXTS,
  oauth: {
    type: ['object', 'boolean'],
    properties: { clientId: TEXT, clientSecret: TEXT, scope: TEXT, callbackPort: { type: 'integer' } },
    additionalProperties: false,
  },
};
const COMMON = {
  description: TEXT,
  disabled: { type: 'boolean' },
  timeout: { type: ['number', 'string'], minimum: 1 },
};

const schemaFor = (isRemote: boolean): JsonSchema => ({
  type: 'object',
  properties: {
    ...COMMON,
    ...(isRemote ? REMOTE : LOCAL),
    type: { enum: isRemote ? ['http', 'streamable-http', 'sse'] : ['stdio'] },
  },
});

export const timeoutOf = ({ timeout = DEFAULT_TIMEOUT_MS }: ServerEntry): number =>
  Math.min(typeof timeout === 'number' ? timeout : parseDuration(timeout, 'timeout') || Infinity, LONGEST_TIMER_MS);

/** Fills in `${NAME}` and `${NAME:-default}` from the host's environment. */
function withVariables(entry: object): ServerEntry {
  let missingVariable: string | undefined;
  const fill = (_whole: string, name: string, fallback?: string): string => {
    const found = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
    if (found === undefined && fallback === undefined) missingVariable ??= name;
    return found || (fallback ?? '');
  };
  const filled = JSON.parse(JSON.stringify(entry), (_, value) =>
    typeof value === 'string' ? value.replace(/\$\{(?:env:)?(\w+)(?::-([^}]*))?\}/g, fill) : value,
  );
  return { ...filled, missingVariable };
}

function checkedEntry(given: unknown, warn: (message: string) => void): ServerEntry {
  if (!isObject(given) || 'command' in given === 'url' in given) throw new Error('needs either "command" or "url"');
  const { transport, ...rest } = given;
  const entry = transport === undefined ? rest : { type: transport, ...rest };
  const schema = schemaFor('url' in entry);
  const problems = problemsWith(entry, schema);
  if (problems.length > 0) throw new Error(problems.join('; '));
  timeoutOf(entry as ServerEntry);
  // Other clients keep settings of their own in the same file.
  const foreign = Object.keys(entry).filter((key) => !Object.hasOwn(schema.properties ?? {}, key));
  if (foreign.length > 0) warn(`not used here: ${foreign.join(', ')}`);
  return withVariables(Object.fromEntries(Object.entries(entry).filter(([key]) => !foreign.includes(key))));
}

/** The servers that are not disabled, by name. */
export function readServersFile(file: string, warn: (message: string) => void): Map<string, ServerEntry> {
  const text = decodeSavedText(readHostFile(file));
  let place = file;
  try {
    const document: unknown = JSON.parse(text);
    const servers = isObject(document) && (document.mcpServers ?? document.servers);
    if (!isObject(servers)) throw new Error('needs an object called "mcpServers"');
    const entries = Object.entries(servers).map(([name, entry]) => {
      place = `${file}: ${name}`;
      return [name, checkedEntry(entry, (message) => warn(`${place}: ${message}`))] as const;
    });
    return new Map(entries.filter(([, entry]) => !entry.disabled));
  } catch (error) {
    throw new CommandError(`${place}: ${messageOf(error)}`);
  }
}
