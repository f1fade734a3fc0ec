// Git's objects, to and from their bytes.
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { compareText, concatBytes, decode, encode } from '@sandbox-shell/core/io/encoding';
import { fatal } from '../errors.ts';

export const NO_OID = '0'.repeat(40);
export const MODE = { tree: 0o40000, file: 0o100644, program: 0o100755, link: 0o120000, submodule: 0o160000 };

export type ObjectType = 'blob' | 'tree' | 'commit' | 'tag';

export interface GitObject {
  readonly type: ObjectType;
  readonly body: Uint8Array;
}

export interface Entry {
  readonly mode: number;
  readonly oid: string;
}

/** Files by their path from the top of the repository. */
export type Listing = ReadonlyMap<string, Entry>;

export interface Person {
  readonly name: string;
  readonly email: string;
  readonly seconds: number;
  /** Such as `+0100`. */
  readonly zone: string;
}

export interface Commit {
  readonly oid: string;
  readonly tree: string;
  readonly parents: readonly string[];
  readonly author: Person;
  readonly committer: Person;
  readonly message: string;
}

export interface Tag {
  readonly object: string;
  readonly name: string;
  readonly tagger?: Person;
  readonly message: string;
}

export const sameEntry = (a: Entry | undefined, b: Entry | undefined): boolean =>
  a?.oid === b?.oid && a?.mode === b?.mode;

export const modeText = (mode: number): string => mode.toString(8).padStart(6, '0');

export const sortedPaths = (...groups: Iterable<string>[]): string[] =>
  [...new Set(groups.flatMap((group) => [...group]))].sort(compareText);

export const formatPerson = ({ name, email, seconds, zone }: Person): string => `${name} <${email}> ${seconds} ${zone}`;

export function parsePerson(text: string): Person {
  const [, name = '', email = '', seconds = '0', zone = '+0000'] =
    /^([^<]*)<([^>]*)> (\d+) ([+-]\d{4})/.exec(text) ?? [];
  return { name: name.trim(), email, seconds: Number(seconds), zone };
}

/** The first paragraph, on one line. */
export const subjectOf = ({ message }: { message: string }): string =>
  message.trimStart().split('\n\n', 1)[0].trimEnd().replaceAll('\n', ' ');

export const bodyOf = ({ message }: { message: string }): string => /\n\n+(.*)/s.exec(message)?.[1] ?? '';

function parseFields(body: Uint8Array): { all(name: string): string[]; message: string } {
  const text = decode(body);
  const end = text.includes('\n\n') ? text.indexOf('\n\n') : text.length;
  const fields = text.slice(0, end).split('\n');
  return {
    all: (name) => fields.filter((line) => line.startsWith(`${name} `)).map((line) => line.slice(name.length + 1)),
    message: text.slice(end + 2),
  };
}

export function parseCommit(oid: string, body: Uint8Array): Commit {
  const { all, message } = parseFields(body);
  const [author, committer] = ['author', 'committer'].map((role) => parsePerson(all(role)[0] ?? ''));
  return { oid, tree: all('tree')[0] ?? NO_OID, parents: all('parent'), author, committer, message };
}

export function formatCommit({ tree, parents, author, committer, message }: Omit<Commit, 'oid'>): Uint8Array {
  const ancestry = parents.map((parent) => `parent ${parent}\n`).join('');
  const people = `author ${formatPerson(author)}\ncommitter ${formatPerson(committer)}\n`;
  return encode(`tree ${tree}\n${ancestry}${people}\n${message}`);
}

export function parseTag(body: Uint8Array): Tag {
  const { all, message } = parseFields(body);
  return {
    object: all('object')[0] ?? NO_OID,
    name: all('tag')[0],
    tagger: all('tagger').map(parsePerson)[0],
    message,
  };
}

/** A name that a checkout can write without leaving its folder or touching the repository. */
export const isSafeName = (name: string): boolean => !/^(\.{0,2}|\.git[. ]*|git~1)$|\//i.test(name);

export function parseTree(body: Uint8Array): Listing {
  const entries = new Map<string, Entry>();
  for (let at = 0; at < body.length; ) {
    const [space, end] = [body.indexOf(0x20, at), body.indexOf(0, at)];
    if (space < 0 || end < space || end + 21 > body.length) throw fatal('too-short tree object');
    const name = decode(body.subarray(space + 1, end));
    if (!isSafeName(name)) throw fatal(`invalid path '${name}'`);
    const mode = Number.parseInt(decode(body.subarray(at, space)), 8);
    at = end + 21;
    entries.set(name, { mode, oid: bytesToHex(body.subarray(end + 1, at)) });
  }
  return entries;
}

export function formatTree(entries: Listing): Uint8Array {
  const key = ([name, { mode }]: [string, Entry]): string => (mode === MODE.tree ? `${name}/` : name);
  const sorted = [...entries].sort((a, b) => compareText(key(a), key(b)));
  return concatBytes(
    sorted.flatMap(([name, { mode, oid }]) => [encode(`${mode.toString(8)} ${name}\0`), hexToBytes(oid)]),
  );
}

/** What `ls-tree` prints before a name. */
export const describeEntry = ({ mode, oid }: Entry): string =>
  `${modeText(mode)} ${mode === MODE.tree ? 'tree' : mode === MODE.submodule ? 'commit' : 'blob'} ${oid}\t`;
