import type { Command, FileHandle, FileSystem, ShellOptions } from '@sandbox-shell/core';
import { type Remote, releaseProxy } from 'comlink';
import type { PageServices } from '../page/services.ts';
import { type CommandOutline, compact, forwarding, type MountedFile, type Settings } from '../protocol.ts';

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
    mounts: Object.fromEntries(mounts.map(({ path, readOnly }) => [path, pageMount(path, readOnly, page)])),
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

function pageMount(mount: string, readOnly: boolean | undefined, page: Page): FileSystem {
  return forwarding<FileSystem>((method, args) => page.useMount(mount, method, args), {
    readOnly,
    open: async (path, purpose) => handleFor(await page.openMounted(mount, path, purpose)),
  });
}

async function handleFor(file: Remote<MountedFile>): Promise<FileHandle> {
  let stat = await file.stat();
  return {
    stat: () => stat,
    read: (offset) => file.read(offset),
    async write(offset, bytes) {
      stat = await file.write(offset, compact(bytes));
    },
    async truncate(size) {
      stat = await file.truncate(size);
    },
    close: () => void file.close().finally(() => file[releaseProxy]()),
  };
}
