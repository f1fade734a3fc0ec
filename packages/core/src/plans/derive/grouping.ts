// From traced commands to blocks. A block is always a run of neighbours, so that the script keeps its order.
import { dirname } from '../../fs/path.ts';
import type { Part, Trace } from './trial.ts';

export interface Group {
  readonly parts: Part[];
  /** All the groups that it must come after, directly or not. */
  readonly after: Set<Group>;
}

const MOST_GROUPS = 200;
/** What only the command before can have set. */
const LOOKS_BACK = /\$\{?([?!](?!\w)|_\b|PIPESTATUS)/;

export const tracesOf = (parts: readonly Part[]): Trace[] => parts.flatMap(({ trace }) => trace ?? []);

/** A command that failed, or never ran, might have touched anything. */
export const isInDoubt = ({ trace }: Part): boolean => !trace || (trace.status !== 0 && trace.complaint !== undefined);

/** `surroundings` are those before the first part. */
export function groupParts(parts: readonly Part[], surroundings: string): { setup: Part[]; groups: Group[] } {
  const isSetup = ({ trace }: Part, index: number): boolean =>
    trace !== undefined &&
    !trace.leavesOpen &&
    trace.status === 0 &&
    !LOOKS_BACK.test(parts[index + 1]?.text ?? '') &&
    ((trace.isSlight && !trace.hasPrinted) ||
      trace.surroundings !== (parts[index - 1]?.trace?.surroundings ?? surroundings));
  const count = parts.findIndex((part, index) => !isSetup(part, index) || index === parts.length - 1);
  const runs = inseparableRuns(parts.slice(count), parts[count - 1]?.trace?.surroundings ?? surroundings);
  return { setup: parts.slice(0, count), groups: joinChains(link(thinOut(runs))) };
}

function inseparableRuns(parts: readonly Part[], surroundings: string): Part[][] {
  const runs: Part[][] = [];
  for (const [index, part] of parts.entries()) {
    const before = parts[index - 1]?.trace;
    const mayEnd = before && before.status === 0 && !before.leavesOpen && before.surroundings === surroundings;
    // A slight command, such as `echo Counting` or `n=0`, belongs with what follows.
    if (index === 0 || (mayEnd && !before.isSlight && !LOOKS_BACK.test(part.text))) runs.push([part]);
    else runs[runs.length - 1].push(part);
  }
  return runs;
}

/** Neighbours can always share a block, which keeps a long script within what a plan may have. */
function thinOut(runs: readonly Part[][]): Part[][] {
  const size = Math.ceil(runs.length / MOST_GROUPS);
  return Array.from({ length: Math.ceil(runs.length / size) }, (_, i) => runs.slice(i * size, (i + 1) * size).flat());
}

function link(runs: readonly Part[][]): Group[] {
  const groups: Group[] = [];
  const lastWriter = new Map<string, Group>();
  const writersIn = new Map<string, Set<Group>>();
  let barrier: Group | undefined;
  for (const parts of runs) {
    const group: Group = { parts, after: new Set() };
    const traces = tracesOf(parts);
    const writes = traces.flatMap((trace) => trace.writes);
    const paths = writes.filter((name) => name.startsWith('/'));
    const needed = parts.some(isInDoubt)
      ? groups
      : [
          barrier,
          ...[...traces.flatMap(({ reads }) => [...reads.names]), ...paths].map((name) => lastWriter.get(name)),
          ...traces
            .flatMap(({ reads, folders }) => [...reads.folders, ...folders])
            .flatMap((folder) => [...(writersIn.get(folder) ?? [])]),
        ];
    for (const other of new Set(needed)) for (const each of other ? [other, ...other.after] : []) group.after.add(each);
    for (const name of writes) lastWriter.set(name, group);
    for (const folder of paths.map(dirname)) writersIn.set(folder, (writersIn.get(folder) ?? new Set()).add(group));
    if (parts.some(isInDoubt)) barrier = group;
    groups.push(group);
  }
  return groups;
}

/** Joins a group to the one before it wherever that makes nothing wait longer. */
function joinChains(groups: readonly Group[]): Group[] {
  const joined: Group[] = [];
  for (const [index, group] of groups.entries()) {
    const previous = joined.at(-1);
    const later = groups.slice(index + 1);
    const isChained =
      previous &&
      group.after.has(previous) &&
      group.after.size === previous.after.size + 1 &&
      later.every(({ after }) => after.has(previous) === after.has(group));
    if (!isChained) joined.push(group);
    else {
      previous.parts.push(...group.parts);
      for (const { after } of later) after.delete(group);
    }
  }
  return joined;
}
