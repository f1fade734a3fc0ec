import type { ProcessContext } from '@sandbox-shell/core/command/context';
import { basename, dirname } from '@sandbox-shell/core/fs/path';
import { failure, fatal } from '../errors.ts';
import { Disk } from './disk.ts';

const TOKEN =
  /\s+|[#;].*|\[([\w.-]+)(?:\s+"((?:[^"\\\n]|\\.)*)")?\]|([a-z][\w-]*)[ \t]*(?:=((?:"(?:[^"\\\n]|\\[\s\S])*"|\\[\s\S]|[^"\\\n#;])*))?(?:[#;].*)?\r?(?:\n|$)/iy;
const UNESCAPED = new Map(Object.entries({ n: '\n', t: '\t', b: '\b', '\n': '' }));

export interface Setting {
  /** With the section and the name in lower case. */
  readonly key: string;
  readonly value: string;
}

/** A heading has no name. */
interface Item {
  readonly section: string;
  readonly name?: string;
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

function splitKey(key: string): { section: string; name: string } {
  if (!key.includes('.')) throw failure(`key does not contain a section: ${key}`, 2);
  const [, first, middle = '', name] = /^([a-z0-9-]+)(\..*)?\.([a-z][a-z0-9-]*)$/i.exec(key) ?? [];
  if (!name) throw failure(`invalid key: ${key}`);
  return { section: first.toLowerCase() + middle, name };
}

export function canonicalKey(key: string): string {
  const { section, name } = splitKey(key);
  return `${section}.${name.toLowerCase()}`;
}

const parseValue = (text: string): string =>
  text.trim().replace(/\\([\s\S])|"/g, (_, escaped = '') => UNESCAPED.get(escaped) ?? escaped);

function formatValue(value: string): string {
  const escaped = value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t');
  return /^ | $|[#;]/.test(value) ? `"${escaped}"` : escaped;
}

const formatHeading = (section: string): string =>
  `[${section.replace(/\.(.*)/, (_, rest) => ` "${rest.replace(/["\\]/g, '\\$&')}"`)}]`;

/** One file of settings. A change leaves its comments and layout as they were. */
export class ConfigFile {
  private items: Item[] = [];

  private constructor(
    private readonly disk: Disk,
    readonly path: string,
    private text: string,
  ) {
    this.parse();
  }

  static async load({ fs }: ProcessContext, path: string): Promise<ConfigFile> {
    const real = (await fs.exists(path)) ? await fs.realPath(path) : path;
    const disk = new Disk(fs, dirname(real));
    return new ConfigFile(disk, real, (await disk.text(basename(real))) ?? '');
  }

  private parse(): void {
    this.items = [];
    let section = '';
    for (let start = 0; start < this.text.length; start = TOKEN.lastIndex) {
      TOKEN.lastIndex = start;
      const match = TOKEN.exec(this.text);
      if (!match) throw fatal(`bad config line ${this.text.slice(0, start).split('\n').length} in file ${this.path}`);
      const [, heading, inner, name, value = 'true'] = match;
      if (heading) section = heading.toLowerCase() + (inner === undefined ? '' : `.${inner.replace(/\\(.)/g, '$1')}`);
      if (heading || name)
        this.items.push({ section, name: name?.toLowerCase(), value: parseValue(value), start, end: TOKEN.lastIndex });
    }
  }

  get settings(): Setting[] {
    return this.items.flatMap(({ section, name, value }) => (name ? [{ key: `${section}.${name}`, value }] : []));
  }

  private splice(start: number, end: number, text: string): void {
    const before = this.text.slice(0, start).replace(/[ \t]+$/, '');
    this.text = before + (text && /[^\n]$/.test(before) ? '\n' : '') + text + this.text.slice(end);
  }

  private async save(): Promise<void> {
    this.parse();
    await this.disk.write(basename(this.path), this.text);
  }

  private endOfLine({ name, end }: Item): number {
    return name ? end : end + (/^[ \t]*\r?\n/.exec(this.text.slice(end))?.[0].length ?? 0);
  }

  /** Replaces every value that the key has, unless `add` is set. */
  async set(key: string, value: string, { add = false } = {}): Promise<void> {
    const { section, name } = splitKey(key);
    const line = `\t${name} = ${formatValue(value)}\n`;
    const neighbours = this.items.filter((item) => item.section === section);
    const old = add ? [] : neighbours.filter((item) => item.name === name.toLowerCase());
    const last = neighbours.at(-1);
    for (const [i, { start, end }] of old.reverse().entries()) this.splice(start, end, i === 0 ? line : '');
    const at = last ? this.endOfLine(last) : this.text.length;
    if (old.length === 0) this.splice(at, at, last ? line : `${formatHeading(section)}\n${line}`);
    await this.save();
  }

  /** Removes a key, or a whole section. A section that is left empty goes too. */
  async remove(keyOrSection: string): Promise<boolean> {
    const goes = ({ section, name }: Item): boolean => [section, `${section}.${name}`].includes(keyOrSection);
    const isEmptied = ({ section }: Item): boolean => {
      const members = this.items.filter((item) => item.name && item.section === section);
      return members.length > 0 && members.every(goes);
    };
    const doomed = this.items.filter((item) => goes(item) || isEmptied(item));
    for (const item of doomed.reverse()) this.splice(item.start, this.endOfLine(item), '');
    if (doomed.length > 0) await this.save();
    return doomed.length > 0;
  }

  async renameSection(from: string, to: string): Promise<boolean> {
    const headings = this.items.filter(({ section, name }) => section === from && !name);
    for (const { start, end } of headings.reverse()) this.splice(start, end, formatHeading(to));
    if (headings.length > 0) await this.save();
    return headings.length > 0;
  }
}

export const isTrue = (value: string): boolean => /^(true|yes|on|-?[1-9]\d*)$/i.test(value);

/** All the settings in force. Later ones win. */
export class Config {
  constructor(
    readonly global: ConfigFile,
    readonly overrides: readonly Setting[],
    readonly local?: ConfigFile,
  ) {}

  get settings(): Setting[] {
    return [...this.global.settings, ...(this.local?.settings ?? []), ...this.overrides];
  }

  all(key: string): string[] {
    return this.settings.filter((setting) => setting.key === key).map(({ value }) => value);
  }

  get(key: string): string | undefined {
    return this.all(key).at(-1);
  }

  flag(key: string, fallback = false): boolean {
    return isTrue(this.get(key) ?? String(fallback));
  }
}
