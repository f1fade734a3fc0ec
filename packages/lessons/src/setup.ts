// The hidden files and scripts that prepare a shell for an example, a lesson or a step.
import type { Shell } from '@sandbox-shell/core';
import { resolvePath } from '@sandbox-shell/core/fs/path';
import { messageOf } from '@sandbox-shell/core/io/errors';
import { attribute, contentOf, type Markup, MarkupError, partsOf } from './markup.ts';

export const HOME = '/home/user';
/** For scripts that nobody watches, and so nobody can stop. */
export const HIDDEN_SCRIPT_MS = 30_000;

/** A shell, or the element in front of one. */
export type Sandbox = Pick<Shell, 'exec' | 'fs'>;

export interface SeedFile {
  readonly node: Markup;
  readonly path: string;
  readonly text: string;
  /** Where the content is instead, relative to the document. */
  readonly url?: string;
  /** What listings show until that has been fetched. */
  readonly size: number;
}

export interface Setup {
  readonly files: readonly SeedFile[];
  readonly scripts: readonly { readonly node: Markup; readonly script: string }[];
}

/** What differs between a page and the command line. */
export interface Surroundings {
  /** Gives the content of a `data-src`. */
  load(url: string): Promise<Uint8Array>;
  readonly signal?: AbortSignal;
}

export function readSetup(owner: Markup): Setup {
  const files = partsOf(owner, 'data-file').map((node) => {
    const path = attribute(node, 'data-file');
    if (!path) throw new MarkupError(node, 'needs a path, as in data-file="notes.txt"');
    const size = Number(attribute(node, 'data-size')) || 0;
    return { node, path, text: contentOf(node), url: attribute(node, 'data-src'), size };
  });
  const scripts = partsOf(owner, 'data-setup').map((node) => ({ node, script: contentOf(node) }));
  const short = attribute(owner, 'setup');
  return { files, scripts: short ? [{ node: owner, script: short }, ...scripts] : scripts };
}

export async function applySetup(shell: Sandbox, { files, scripts }: Setup, surroundings: Surroundings): Promise<void> {
  const { load, signal } = surroundings;
  for (const { node, path, text, url } of files) {
    try {
      if (path.endsWith('/')) await shell.fs.mkdir(resolvePath(HOME, path), { parents: true });
      else await shell.fs.writeFile(resolvePath(HOME, path), url ? await load(url) : text);
    } catch (error) {
      throw new MarkupError(node, messageOf(error));
    }
  }
  for (const { node, script } of scripts) {
    const { exitCode, stderr } = await shell.exec(script, { signal, timeoutMs: HIDDEN_SCRIPT_MS, name: 'setup' });
    signal?.throwIfAborted();
    if (exitCode !== 0) throw new MarkupError(node, `the setup ended with status ${exitCode}\n${stderr}`.trimEnd());
  }
}
