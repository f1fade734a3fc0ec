import type { Process } from '../process.ts';
import { getText } from '../variables/access.ts';
import { constantPart, type Part, textPart, type WordContext } from './pieces.ts';

const PREFIXES = {
  start: /^~[^/:]*/g,
  value: /(?<=^|:)~[^/:]*/g,
  assignment: /(?<=^[^=]*=|:)~[^/:]*/g,
  later: /(?<=:)~[^/:]*/g,
};

export const homeOf = (shell: Process): string => getText(shell, 'HOME') ?? `/home/${shell.machine.user}`;

/** Cuts plain text at its tilde prefixes. One that runs on into the word's next part is no prefix. */
export function splitTildes(
  text: string,
  { literals, tildes }: WordContext,
  isFirst: boolean,
  isLast: boolean,
): Part[] {
  if (!tildes || !text.includes('~') || (tildes === 'start' && !isFirst)) return [constantPart(literals, text)];
  const parts: Part[] = [];
  let done = 0;
  for (const { 0: prefix, index } of text.matchAll(PREFIXES[isFirst ? tildes : 'later'])) {
    if (index + prefix.length === text.length && !isLast) break;
    if (index > done) parts.push(constantPart(literals, text.slice(done, index)));
    parts.push(textPart('quoted', (shell) => expandTilde(shell, prefix.slice(1)) ?? prefix));
    done = index + prefix.length;
  }
  return done < text.length ? [...parts, constantPart(literals, text.slice(done))] : parts;
}

/** `name` is what follows the tilde. */
export function expandTilde(shell: Process, name: string): string | undefined {
  if (name === '') return homeOf(shell);
  if (name === '+' || name === '-') return getText(shell, name === '+' ? 'PWD' : 'OLDPWD');
  if (name === 'root') return '/root';
  if (name === shell.machine.user) return `/home/${name}`;
  if (!/^[-+]?\d+$/.test(name)) return undefined;
  return [shell.logicalCwd, ...shell.directoryStack].at(name[0] === '-' ? Number(name) - 1 : Number(name));
}
