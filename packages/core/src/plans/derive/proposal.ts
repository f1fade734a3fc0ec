// Writes the script again, with a `#@ block` line above each group.
import { relativePath } from '../../commands/files/canonical.ts';
import { quoteIfNeeded } from '../../format/quote.ts';
import { basename, dirname, isWithin } from '../../fs/path.ts';
import { CLAUSES, type Clauses, isClause, isName } from '../directive.ts';
import { type Group, tracesOf } from './grouping.ts';
import type { Part } from './trial.ts';

/** A longer list is left out: `needs` alone gives the order, and these are there for the reader. */
const MOST_DECLARED = 6;

const textOf = (parts: readonly Part[]): string => parts.map(({ text }) => text).join('');
const writesOf = ({ parts }: Group): string[] => tracesOf(parts).flatMap(({ writes }) => writes);

export function propose(setup: readonly Part[], groups: readonly Group[], cwd: string): string {
  const names = nameGroups(groups);
  const sections = groups.map((group) => {
    const waits = groups.filter((other) => group.after.has(other));
    const needs = waits.filter((other) => !waits.some(({ after }) => after.has(other)));
    const clauses: Clauses = {
      needs: needs.map((other) => names[groups.indexOf(other)]),
      ...declarations(group, groups, cwd),
    };
    const words = CLAUSES.flatMap((clause) => (clauses[clause].length > 0 ? [clause, ...clauses[clause]] : []));
    const header = `#@ block ${[names[groups.indexOf(group)], ...words].join(' ')}\n`;
    return textOf(group.parts).replace(/^(#!.*\n)?(\s*\n)?/, (_, shebang = '') => shebang + header);
  });
  const separated = [textOf(setup), ...sections].filter(Boolean);
  return separated.map((text) => (text.endsWith('\n') ? text : `${text}\n`)).join('\n');
}

/** After the last file or variable that each writes, or else its first word. */
function nameGroups(groups: readonly Group[]): string[] {
  const names: string[] = [];
  for (const group of groups) {
    const writes = writesOf(group);
    const written = writes.findLast((name) => name.startsWith('/')) ?? writes.at(-1);
    const word = written ? basename(written).replace(/(?<=.)\..*/, '') : /^\s*(\w+)/m.exec(textOf(group.parts))?.[1];
    const plain = word?.replace(/[^\p{L}\p{N}_-]/gu, '') ?? '';
    const stem = isName(plain) && !isClause(plain) ? plain : 'step';
    let name = stem;
    for (let number = 2; names.includes(name); number++) name = `${stem}-${number}`;
    names.push(name);
  }
  return names;
}

function declarations(group: Group, groups: readonly Group[], cwd: string): Omit<Clauses, 'needs'> {
  const traces = tracesOf(group.parts);
  const writes = new Set(writesOf(group));
  const folders = new Set(traces.flatMap(({ reads, folders }) => [...reads.folders, ...folders]));
  const reads = traces.flatMap(({ reads }) => [...reads.files, ...reads.folders]);
  const passes = (name: string, from: Group, to: Group): boolean =>
    name.startsWith('$') && to.after.has(from) && tracesOf(to.parts).some(({ reads }) => reads.names.has(name));
  const shown = (paths: readonly string[], variables: readonly string[]): string[] => {
    const local = new Set(paths.filter((path) => path !== cwd && isWithin(cwd, path)));
    const words = [...local]
      .filter((path) => !local.has(dirname(path)))
      .map((path) => relativePath(cwd, path) + (folders.has(path) ? '/' : ''))
      .map((path) => quoteIfNeeded(isClause(path) ? `./${path}` : path));
    return [...(words.length > MOST_DECLARED ? [] : words), ...new Set(variables)];
  };
  return {
    reads: shown(
      reads.filter((path) => !writes.has(path)),
      groups.flatMap((other) => writesOf(other).filter((name) => passes(name, other, group))),
    ),
    writes: shown(
      [...writes],
      [...writes].filter((name) => groups.some((other) => passes(name, group, other))),
    ),
  };
}
