import type { Command, ShellOptions } from '@sandbox-shell/core';
import type { Remote } from 'comlink';
import type { PageServices } from '../page/services.ts';
import type { CommandOutline, Settings } from '../protocol.ts';
import { pageMount } from './page-mount.ts';

type Page = Remote<PageServices>;

/** The options again, with a call to the page in the place of each function that stayed there. */
export function shellOptionsFor(settings: Settings, page: Page): ShellOptions {
  const { persist, discard, files, commands, mounts, ...plain } = settings;
  return {
    ...plain,
    files: Object.fromEntries(
      files.map(([path, file]) => [
        path,
        typeof file === 'number' ? { size: file, load: () => page.loadFile(path) } : file,
      ]),
    ),
    commands: commands.map((outline) => pageCommand(outline, page)),
    mounts: Object.fromEntries(
      mounts.map((outline) => [outline.path, pageMount(outline, page.mountPort(outline.path))]),
    ),
  };
}

function pageCommand(outline: CommandOutline, page: Page): Command {
  return {
    ...outline,
    // Options cannot be parsed until the page has rewritten them, so for now they all pass as operands.
    rewrite: outline.rewrites && outline.options ? (args) => ['--', ...args] : undefined,
    run: async (context) => (await import('./page-command.ts')).runPageCommand(outline, context, page),
  };
}
