import type { Shell, ShellOptions } from '@sandbox-shell/core/api';
import { assembleShell, coreCatalog } from '@sandbox-shell/core/shell';
import { programCatalog } from './catalog.ts';

const catalog = { ...coreCatalog, ...programCatalog };

/** Makes a shell with its own files in memory. It is synchronous and cheap: commands load when they are first used. */
export const createShell = (options?: ShellOptions): Shell => assembleShell(options, catalog);
