import type { Shell } from '@sandbox-shell/core';
import { messageOf } from '@sandbox-shell/core/io/errors';
import { HOME } from '@sandbox-shell/lessons/setup';
import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../authored/controls.ts';
import { fill } from '../labels.ts';
import type { LessonLabels } from './labels.ts';

const MOST_ENTRIES = 200;
const MOST_BYTES = 200_000;
/** Folders show their content down to this depth, if they hold few enough entries, until the learner closes them. */
const OPEN_DEPTH = 3;
const OPEN_ENTRIES = 30;

interface Entry {
  readonly name: string;
  readonly path: string;
  readonly isFolder: boolean;
  /** For an open folder. */
  readonly listing?: Listing;
}

interface Listing {
  readonly entries: readonly Entry[];
  readonly more: number;
}

type Content = { readonly text: string } | { readonly note: 'emptyFile' | 'notText' | 'largeFile' };

/** The home folder as a tree, and the content of one file. */
export class FileBrowser {
  private listing?: Listing;
  private cwd = HOME;
  private chosen?: string;
  private content?: Content;
  private readonly opened = new Map<string, boolean>();
  private generation = 0;

  constructor(
    private readonly shell: () => Promise<Shell>,
    private readonly changed: () => void,
  ) {}

  /** A shell that has failed says so in its terminal, and the tree stays as it was. */
  refresh(): void {
    this.read(++this.generation).catch(() => {});
  }

  private async read(generation: number): Promise<void> {
    // A fork holds still, and need not wait for a command that is running.
    const fork = (await this.shell()).fork();
    const [listing, content, { stdout }] = await Promise.all([
      this.list(fork, HOME, 1).catch(() => ({ entries: [], more: 0 })),
      this.chosen === undefined ? undefined : contentOf(fork, this.chosen),
      fork.exec('builtin pwd -P'),
    ]);
    if (generation !== this.generation) return;
    [this.listing, this.content, this.cwd] = [listing, content, stdout.trimEnd()];
    if (!content) this.chosen = undefined;
    this.changed();
  }

  private async list(shell: Shell, folder: string, depth: number): Promise<Listing> {
    const all = await shell.fs.entries(folder);
    const entries = all.slice(0, MOST_ENTRIES).map(async ({ name, stat }): Promise<Entry> => {
      const entry = { name, path: `${folder}/${name}`, isFolder: stat.type === 'directory' };
      if (!entry.isFolder) return entry;
      const isOpen =
        this.opened.get(entry.path) ??
        (depth <= OPEN_DEPTH &&
          name[0] !== '.' &&
          Math.max(all.length, (await shell.fs.list(entry.path)).length) <= OPEN_ENTRIES);
      return isOpen ? { ...entry, listing: await this.list(shell, entry.path, depth + 1) } : entry;
    });
    const foldersFirst = (await Promise.all(entries)).sort((a, b) => Number(b.isFolder) - Number(a.isFolder));
    return { entries: foldersFirst, more: all.length - entries.length };
  }

  private choose({ path, isFolder, listing }: Entry): void {
    if (isFolder) this.opened.set(path, !listing);
    else this.chosen = path;
    this.refresh();
  }

  render(labels: LessonLabels): TemplateResult {
    const { listing, content, chosen } = this;
    const name = chosen?.replace(HOME, '~');
    return html`<div class="files" part="files" role="group" aria-label=${labels.files} dir="ltr">
      <div class="tree">
        <div class="caption">${labels.files}</div>
        ${listing?.entries.length === 0 ? html`<p class="aside">${labels.noFiles}</p>` : nothing}
        ${listing ? this.listTemplate(listing, labels) : nothing}
      </div>
      <div class="viewer">
        ${content ? html`<div class="caption path">${name}</div>` : nothing}
        ${
          content && 'text' in content
            ? html`<pre tabindex="0" role="group" aria-label=${name} translate="no">${content.text}</pre>`
            : html`<p class="aside">${labels[content?.note ?? 'chooseFile']}</p>`
        }
      </div>
    </div>`;
  }

  private listTemplate({ entries, more }: Listing, labels: LessonLabels): TemplateResult {
    const item = (entry: Entry): TemplateResult => html`<li>
      <button type="button" class=${entry.isFolder ? 'folder' : ''} @click=${() => this.choose(entry)}
        aria-expanded=${entry.isFolder ? Boolean(entry.listing) : nothing} aria-current=${entry.path === this.chosen || nothing}>
        ${icon(entry.isFolder ? 'folder' : 'file')}<span translate="no">${entry.name}</span>
        ${entry.path === this.cwd ? html`<small>${labels.currentFolder}</small>` : nothing}
      </button>
      ${entry.listing ? this.listTemplate(entry.listing, labels) : nothing}
    </li>`;
    return html`<ul>
      ${entries.map(item)}${more > 0 ? html`<li class="aside">${fill(labels.moreFiles, { count: more })}</li>` : nothing}
    </ul>`;
  }
}

/** Nothing if the file has gone. */
async function contentOf({ fs }: Shell, path: string): Promise<Content | undefined> {
  if (!(await fs.exists(path))) return undefined;
  try {
    const { type, size } = await fs.stat(path);
    if (type !== 'file') return { note: 'notText' };
    if (size > MOST_BYTES) return { note: 'largeFile' };
    const text = await fs.readText(path);
    if (text === '') return { note: 'emptyFile' };
    return text.includes('\0') ? { note: 'notText' } : { text: text.toWellFormed() };
  } catch (error) {
    return { text: messageOf(error) };
  }
}
