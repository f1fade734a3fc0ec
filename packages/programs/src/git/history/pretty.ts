// How one commit reads: the named formats, and the placeholders of --format.
import type { OptionValues } from '@sandbox-shell/core/command/options';
import { byteToText } from '@sandbox-shell/core/io/encoding';
import { fatal } from '../errors.ts';
import { lines, short } from '../printer.ts';
import { bodyOf, type Commit, formatPerson, type Person, subjectOf } from '../store/formats.ts';
import { HEADS, REMOTES, shortRef, TAGS } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { formatDate } from './dates.ts';

export const PRETTY_OPTIONS = {
  oneline: { help: 'show each commit on one line' },
  format: {
    long: ['format', 'pretty'],
    value: 'FORMAT',
    implied: 'medium',
    help: 'oneline, short, medium, full, fuller, raw, reference, or text with placeholders such as %h %an %ad %s',
  },
  date: { value: 'STYLE', help: 'relative, local, short, iso, iso-strict, rfc, raw, unix or format:STRFTIME' },
  abbrevCommit: { help: 'shorten the names of commits' },
  decorate: {
    value: 'HOW',
    implied: 'short',
    choices: ['short', 'auto', 'no'],
    group: 'decorate',
    help: 'show branches and tags',
  },
  noDecorate: { group: 'decorate', help: 'show no branches or tags' },
} as const;

export type PrettyOptions = Partial<OptionValues<typeof PRETTY_OPTIONS>>;

/** An entry of a reflog, which is shown in the place of the commit's subject. */
export interface Visit {
  readonly selector: string;
  readonly message: string;
}

const PEOPLE = new Map(
  Object.entries({
    short: 'Author: %an <%ae>%n',
    medium: 'Author: %an <%ae>%nDate:   %ad%n',
    full: 'Author: %an <%ae>%nCommit: %cn <%ce>%n',
    fuller: 'Author:     %an <%ae>%nAuthorDate: %ad%nCommit:     %cn <%ce>%nCommitDate: %cd%n',
    raw: '',
  }),
);
const DATE_STYLES = new Map(
  Object.entries({ D: 'rfc', r: 'relative', t: 'unix', i: 'iso', I: 'iso-strict', s: 'short' }),
);
const PLACEHOLDER =
  /%(?:([<>])\((\d{1,4})(,trunc)?\)%)?(C(?:red|green|blue|reset|\([^)]*\))|x[0-9a-fA-F]{2}|[ac][nNeEldDrtiIs]|g[dDs]|[HhTtPpsfbBdDn%])/g;

const expandTabs = (line: string): string =>
  line.split('\t').reduce((done, piece) => done.padEnd(done.length + 8 - (done.length % 8)) + piece);

async function findLabels({ refs, objects, printer }: Repository): Promise<Map<string, string[]>> {
  const labels = new Map<string, string[]>();
  const add = (oid: string | undefined, label: string): unknown =>
    oid && labels.set(oid, [label, ...(labels.get(oid) ?? [])]);
  const current = await refs.target('HEAD');
  const label = (name: string): string => {
    if (name.startsWith(TAGS)) return printer.paint('bold yellow', `tag: ${shortRef(name)}`);
    if (name.startsWith(HEADS)) return printer.paint('bold green', shortRef(name));
    return name.startsWith(REMOTES) ? printer.paint('bold red', shortRef(name)) : printer.paint('bold magenta', name);
  };
  for (const [name, oid] of await refs.list()) if (name !== current) add(await objects.peel(oid), label(name));
  add(
    await refs.get('HEAD'),
    current ? printer.paint('bold cyan', 'HEAD -> ') + label(current) : printer.paint('bold cyan', 'HEAD'),
  );
  return labels;
}

export class CommitFormat {
  /** A name, or else text with placeholders. */
  private readonly name?: string;
  private readonly template: string;
  /** Whether a newline stands between entries, rather than after each. */
  readonly separates: boolean;
  private readonly decorates: boolean;
  private readonly dateStyle?: string;
  private labels = new Map<string, string[]>();

  private constructor(
    private readonly repo: Repository,
    private readonly options: PrettyOptions,
  ) {
    const format = options.format ?? (options.oneline ? 'oneline' : 'medium');
    if (format === 'oneline' || PEOPLE.has(format)) this.name = format;
    else if (!/%|^t?format:|^$|^reference$/.test(format)) throw fatal(`invalid --pretty format: ${format}`);
    this.template = format === 'reference' ? '%C(auto)%h (%s, %ad)' : format.replace(/^t?format:/, '');
    this.dateStyle = options.date ?? (format === 'reference' ? 'short' : repo.config.get('log.date'));
    this.separates = PEOPLE.has(format) || format.startsWith('format:');
    const { decorate = 'auto', noDecorate } = options;
    this.decorates = !noDecorate && (decorate === 'auto' ? repo.ctx.stdout.terminal !== undefined : decorate !== 'no');
  }

  static async load(repo: Repository, options: PrettyOptions): Promise<CommitFormat> {
    const format = new CommitFormat(repo, options);
    if (format.decorates || /%[dD]/.test(format.template)) format.labels = await findLabels(repo);
    return format;
  }

  /** Whether a blank line stands between a commit and its changes. */
  get spaced(): boolean {
    return this.name !== 'oneline' && this.template !== '';
  }

  date(person: Person, style = this.dateStyle): string {
    return formatDate(person, style, this.repo.ctx.env.get('TZ'));
  }

  private personField(person: Person, letter: string): string {
    if (letter === 'l') return person.email.split('@')[0];
    if (/[ne]/i.test(letter)) return /n/i.test(letter) ? person.name : person.email;
    return this.date(person, DATE_STYLES.get(letter));
  }

  private decoration(oid: string, enclosed: boolean): string {
    const yellow = (text: string): string => this.repo.printer.paint('yellow', text);
    const list = this.labels.get(oid)?.join(yellow(', ')) ?? '';
    return enclosed && list ? yellow(' (') + list + yellow(')') : list;
  }

  private field(key: string, commit: Commit, visit?: Visit): string {
    const { oid, tree, parents } = commit;
    if (key[0] === 'x') return byteToText(Number.parseInt(key.slice(1), 16));
    if (key[0] === 'g') return (key === 'gs' ? visit?.message : visit?.selector) ?? '';
    if (key.length === 2) return this.personField(key[0] === 'a' ? commit.author : commit.committer, key[1]);
    if (/[htp]/i.test(key)) {
      const oids = /p/i.test(key) ? parents : [/h/i.test(key) ? oid : tree];
      return (/[htp]/.test(key) ? oids.map(short) : oids).join(' ');
    }
    if (/d/i.test(key)) return this.decoration(oid, key === 'd');
    if (/b/i.test(key)) return key === 'b' ? bodyOf(commit) : commit.message;
    if (key === 'f') return (subjectOf(commit).match(/[\w.]+/g) ?? []).join('-').replace(/\.+$/, '');
    return key === 's' ? subjectOf(commit) : key.replace('n', '\n');
  }

  private fill(template: string, commit: Commit, visit?: Visit): string {
    const { printer } = this.repo;
    let automatic = false;
    return template.replace(PLACEHOLDER, (_, align, digits, truncate, key: string) => {
      if (key[0] === 'C') {
        automatic = key === 'C(auto)';
        return printer.escape(key.slice(1).replace(/[(),]/g, ' '));
      }
      const [width, value] = [Number(digits), this.field(key, commit, visit)];
      const plain = automatic || !/^d$/i.test(key) ? value : value.replace(/\x1b\[[\d;]*m/g, '');
      const cut = truncate && plain.length > width ? `${plain.slice(0, width - 2)}..` : plain;
      const text = align === '>' ? cut.padStart(width) : cut.padEnd(width);
      return automatic && /^h$/i.test(key) ? printer.paint('yellow', text) : text;
    });
  }

  text(commit: Commit, visit?: Visit): string {
    const { name, template, options } = this;
    if (!name) return this.fill(template, commit, visit) + (this.separates || template === '' ? '' : '\n');
    const oid = options.oneline || options.abbrevCommit ? short(commit.oid) : commit.oid;
    const labels = this.decorates ? this.decoration(commit.oid, true) : '';
    const title = this.repo.printer.paint('yellow', name === 'oneline' ? oid : `commit ${oid}`) + labels;
    if (name === 'oneline') return `${title} ${visit ? `${visit.selector}: ${visit.message}` : subjectOf(commit)}\n`;
    const message = (name === 'short' ? subjectOf(commit) : commit.message).trimEnd();
    const body = message && `\n${lines(message.split('\n').map((line) => `    ${expandTabs(line)}`))}`;
    if (name === 'raw') {
      const people = [`author ${formatPerson(commit.author)}`, `committer ${formatPerson(commit.committer)}`];
      return (
        lines([title, `tree ${commit.tree}`, ...commit.parents.map((parent) => `parent ${parent}`), ...people]) + body
      );
    }
    const merge = commit.parents.length > 1 ? 'Merge: %p%n' : '';
    return `${title}\n${this.fill(merge + PEOPLE.get(name), commit)}${body}`;
  }
}
