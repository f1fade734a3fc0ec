import { dirname } from '@sandbox-shell/core/fs/path';
import { fatal } from '../errors.ts';
import type { Disk } from './disk.ts';
import { formatPerson, NO_OID, type Person, parsePerson, sortedPaths } from './formats.ts';

export const HEADS = 'refs/heads/';
export const TAGS = 'refs/tags/';
export const REMOTES = 'refs/remotes/';
const MAX_LINKS = 5;

export interface LogEntry {
  readonly before: string;
  readonly oid: string;
  readonly person: Person;
  readonly message: string;
}

export const isValidRef = (name: string): boolean =>
  !/^$|^@$|[\0- ~^:?*[\\\x7f]|\.\.|@\{|(^|\/)[./]|\.lock(\/|$)|[./]$/.test(name);

export const shortRef = (name: string): string => name.replace(/^refs\/(heads\/|tags\/|remotes\/)?/, '');

const formatLogEntry = ({ before, oid, person, message }: LogEntry): string =>
  `${before} ${oid} ${formatPerson(person)}\t${message.replace(/\s+/g, ' ').trim()}\n`;

/** Branches, tags and HEAD, and the logs of where each has been. */
export class Refs {
  private packedRefs?: Map<string, string>;

  /** Without a `signer`, no logs are kept. */
  constructor(
    private readonly disk: Disk,
    private readonly signer?: () => Person,
  ) {}

  private async packed(): Promise<Map<string, string>> {
    if (!this.packedRefs) {
      const rows = ((await this.disk.text('packed-refs')) ?? '').matchAll(/^([0-9a-f]{40}) (.+)$/gm);
      this.packedRefs = new Map([...rows].map(([, oid, name]) => [name, oid]));
    }
    return this.packedRefs;
  }

  /** The ref that this one stands for, if it is symbolic. */
  async target(name: string): Promise<string | undefined> {
    return /^ref: (refs\/\S+)/.exec((await this.disk.text(name)) ?? '')?.[1];
  }

  async get(name: string, links = 0): Promise<string | undefined> {
    if (!isValidRef(name) || links > MAX_LINKS) return undefined;
    const text = await this.disk.text(name);
    if (text === undefined) return (await this.packed()).get(name);
    return text.startsWith('ref: ') ? this.get(text.slice(5).trim(), links + 1) : /^[0-9a-f]{40}/.exec(text)?.[0];
  }

  /** The full name that a short one means. */
  async expand(name: string): Promise<string | undefined> {
    const candidates = ['refs/', TAGS, HEADS, REMOTES].map((prefix) => prefix + name);
    if (/^refs\/|^[A-Z_]+$/.test(name)) candidates.unshift(name);
    for (const full of [...candidates, `${REMOTES}${name}/HEAD`]) if (await this.get(full)) return full;
    return undefined;
  }

  /** Full names and their objects, in order. */
  async list(prefix = 'refs/'): Promise<Map<string, string>> {
    const names = [...(await this.packed()).keys()].filter((name) => name.startsWith(prefix));
    const descend = async (folder: string): Promise<void> => {
      for (const name of await this.disk.list(folder)) {
        if (await this.disk.has(folder + name)) names.push(folder + name);
        else await descend(`${folder}${name}/`);
      }
    };
    await descend(prefix);
    const refs = new Map<string, string>();
    for (const name of sortedPaths(names)) {
      const oid = await this.get(name);
      if (oid) refs.set(name, oid);
    }
    return refs;
  }

  /** A name cannot be both a ref and a folder of refs. */
  private async checkNew(name: string): Promise<void> {
    if (!isValidRef(name)) throw fatal(`'${name}' is not a valid ref name`);
    let [blocker] = (await this.list(`${name}/`)).keys();
    for (let above = dirname(name); above !== '.'; above = dirname(above)) if (await this.get(above)) blocker = above;
    if (blocker) throw fatal(`cannot lock ref '${name}': '${blocker}' exists; cannot create '${name}'`);
    await this.disk.remove(name);
  }

  /** Setting HEAD moves the branch that it is on. */
  async set(ref: string, oid: string, reason = ''): Promise<void> {
    const current = await this.target('HEAD');
    const name = ref === 'HEAD' ? (current ?? ref) : ref;
    const before = await this.get(name);
    if (!before) await this.checkNew(name);
    await this.disk.write(name, `${oid}\n`);
    if (before !== oid) await this.note(name, before, oid, reason);
    if (name === current) await this.note('HEAD', before, oid, reason);
  }

  async link(name: string, target: string): Promise<void> {
    await this.disk.write(name, `ref: ${target}\n`);
  }

  /** Puts HEAD on a branch, given by its full name, or detaches it at a commit. */
  async moveHead(place: string, reason: string): Promise<void> {
    const before = await this.get('HEAD');
    await this.disk.write('HEAD', place.startsWith('refs/') ? `ref: ${place}\n` : `${place}\n`);
    const oid = await this.get('HEAD');
    if (oid) await this.note('HEAD', before, oid, reason);
  }

  async delete(name: string): Promise<void> {
    if ((await this.packed()).delete(name)) {
      const rows = ((await this.disk.text('packed-refs')) ?? '').split(/^(?!\^)/m);
      await this.disk.write('packed-refs', rows.filter((row) => !row.startsWith(` ${name}\n`, 40)).join(''));
    }
    for (const path of [name, `logs/${name}`]) {
      await this.disk.remove(path);
      for (let above = dirname(path); /refs\/.+\//.test(above); above = dirname(above))
        if ((await this.disk.list(above)).length === 0) await this.disk.remove(above);
    }
  }

  async note(name: string, before: string | undefined, oid: string, message: string): Promise<void> {
    if (!this.signer || !/^(HEAD$|refs\/(heads\/|remotes\/|stash$))/.test(name)) return;
    await this.disk.append(
      `logs/${name}`,
      formatLogEntry({ before: before ?? NO_OID, oid, person: this.signer(), message }),
    );
  }

  /** Newest first. */
  async log(name: string): Promise<LogEntry[]> {
    const rows = ((await this.disk.text(`logs/${name}`)) ?? '').matchAll(/^(\w{40}) (\w{40}) ([^\t\n]*)\t?(.*)$/gm);
    return [...rows]
      .map(([, before, oid, who, message]) => ({ before, oid, person: parsePerson(who), message }))
      .reverse();
  }

  /** Gives a ref this log, and the value of its newest entry. An empty log deletes the ref. */
  async replaceLog(name: string, entries: readonly LogEntry[]): Promise<void> {
    if (entries.length === 0) return this.delete(name);
    await this.disk.write(name, `${entries[0].oid}\n`);
    await this.disk.write(`logs/${name}`, entries.map(formatLogEntry).reverse().join(''));
  }
}
