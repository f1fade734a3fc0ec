import type { Catalog } from '../../command/registry.ts';

export const searchCatalog: Catalog = {
  egrep: () => import('./grep/grep.ts'),
  fgrep: () => import('./grep/grep.ts'),
  find: () => import('./find/find.ts'),
  grep: () => import('./grep/grep.ts'),
  rg: () => import('./rg/rg.ts'),
  sed: () => import('../sed/sed.ts'),
  xargs: () => import('./xargs/xargs.ts'),
  zgrep: () => import('./grep/zgrep.ts'),
};
