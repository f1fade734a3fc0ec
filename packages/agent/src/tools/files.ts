import { encode, SystemError } from '@sandbox-shell/core';
import type { ToolShell } from './api.ts';
import { clip, objectSchema, type Setup, type Tool } from './tool.ts';

const PATH = { type: 'string', minLength: 1, description: "Absolute, or from the shell's current directory" };
/** About what one entry of a listing takes as JSON. */
const ENTRY_LENGTH = 60;

/** Models write `~/notes` here as they would in a script. */
async function expandHome(shell: ToolShell, path: string): Promise<string> {
  if (!/^~(\/|$)/.test(path)) return path;
  return (await shell.exec('\\builtin printf %s ~')).stdout + path.slice(1);
}

/** `shell.fs` is the host's view, which permissions do not hold back. A model has only the rights of its scripts. */
async function demand(shell: ToolShell, right: '-r' | '-w', path: string): Promise<void> {
  const { stdout } = await shell.exec(`if [[ ${right} $1 ]]; then \\builtin echo allowed; fi`, { args: [path] });
  if (!stdout.endsWith('allowed\n')) throw new SystemError('EACCES', path);
}

/** A device or a pipe might never end. */
async function demandPlainFile(shell: ToolShell, path: string): Promise<void> {
  const { type } = await shell.fs.stat(path);
  if (type === 'directory') throw new SystemError('EISDIR', path);
  if (type !== 'file') throw new SystemError('EINVAL', path, 'Not a regular file; use bash for it');
}

async function nearestFolder(shell: ToolShell, path: string): Promise<string> {
  const parent = path.replace(/[^/]*\/*$/, '') || '.';
  return parent === '.' || parent === path || (await shell.fs.exists(parent)) ? parent : nearestFolder(shell, parent);
}

export const readFileTool = ({
  shell,
  maxOutputLength,
}: Setup): Tool<{ path: string; startLine?: number; endLine?: number }> => ({
  name: 'readFile',
  description: 'Read a text file in the sandbox, or a range of its lines.',
  inputSchema: objectSchema(
    { path: PATH },
    { startLine: { type: 'integer', minimum: 1 }, endLine: { type: 'integer', minimum: 1, description: 'Inclusive' } },
  ),
  outputSchema: objectSchema(
    { content: { type: 'string' }, lines: { type: 'integer', description: 'In the whole file' } },
    { truncated: { type: 'boolean' } },
  ),
  async run({ path: given, startLine = 1, endLine = Infinity }) {
    const path = await expandHome(shell, given);
    if (endLine < startLine) return { error: 'endLine must not come before startLine' };
    await demandPlainFile(shell, path);
    await demand(shell, '-r', path);
    const text = await shell.fs.readText(path);
    if (text.includes('\0')) return { error: `${path}: Not a text file; use bash, with xxd or base64` };
    const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
    const chosen = lines.slice(startLine - 1, endLine).join('');
    const content = clip(chosen, maxOutputLength, 'Read a part with startLine and endLine');
    return { content, lines: lines.length, ...(chosen.length > maxOutputLength && { truncated: true }) };
  },
});

export const writeFileTool = ({ shell }: Setup): Tool<{ path: string; content: string }> => ({
  name: 'writeFile',
  description: 'Create or replace a text file in the sandbox. Missing folders are made.',
  inputSchema: objectSchema({ path: PATH, content: { type: 'string' } }),
  outputSchema: objectSchema({ bytes: { type: 'integer' } }),
  async run({ path: given, content }) {
    const path = await expandHome(shell, given);
    const exists = await shell.fs.exists(path);
    if (exists) await demandPlainFile(shell, path);
    await demand(shell, '-w', exists ? path : await nearestFolder(shell, path));
    const bytes = encode(content);
    const { length } = bytes;
    await shell.fs.writeFile(path, bytes);
    return { bytes: length };
  },
});

export const listDirectoryTool = ({ shell, maxOutputLength }: Setup): Tool<{ path?: string }> => ({
  name: 'listDirectory',
  description: 'List a folder in the sandbox. The default is the current directory.',
  inputSchema: objectSchema({}, { path: PATH }),
  outputSchema: objectSchema(
    {
      entries: {
        type: 'array',
        items: objectSchema({ name: { type: 'string' }, type: { type: 'string' }, size: { type: 'integer' } }),
      },
    },
    { omitted: { type: 'integer', description: 'How many more there are' } },
  ),
  async run({ path: given = '.' }) {
    const path = await expandHome(shell, given);
    const all = await shell.fs.entries(path);
    await demand(shell, '-r', path);
    const entries = all
      .sort((left, right) => (left.name < right.name ? -1 : 1))
      .slice(0, Math.ceil(maxOutputLength / ENTRY_LENGTH))
      .map(({ name, stat: { type, size } }) => ({ name: name.toWellFormed(), type, size }));
    return { entries, ...(entries.length < all.length && { omitted: all.length - entries.length }) };
  },
});
