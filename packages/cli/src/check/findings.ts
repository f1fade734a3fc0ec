import type { Shell, ShellOptions } from '@sandbox-shell/core';
import { messageOf } from '@sandbox-shell/core/io/errors';
import { type Markup, MarkupError } from '@sandbox-shell/lessons/markup';
import type { SeedFile, Surroundings } from '@sandbox-shell/lessons/setup';
import { lineOf } from './document.ts';
import type { OutputEdit } from './source-file.ts';

export interface Fault {
  readonly line: number;
  readonly message: string;
  /** Lines to show under the message, such as a diff. */
  readonly details?: string;
  /** The change that would mend it. */
  readonly edit?: OutputEdit;
}

/** What the examples and lessons of one file run on. */
export interface Bench extends Surroundings {
  /** For each command. */
  readonly timeoutMs: number;
  newShell(options?: ShellOptions): Shell;
}

export function faultOf(error: unknown, around: Markup): Fault {
  const [message, ...details] = messageOf(error).split('\n');
  return { line: lineOf(error instanceof MarkupError ? error.node : around), message, details: details.join('\n') };
}

export async function loadSeeds(files: readonly SeedFile[], { load }: Bench): Promise<ShellOptions['files']> {
  const seeds = files.map(async ({ node, path, text, url }) => {
    try {
      return [path, url ? await load(url) : text];
    } catch (error) {
      throw new MarkupError(node, messageOf(error));
    }
  });
  return Object.fromEntries(await Promise.all(seeds));
}
