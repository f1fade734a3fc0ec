import type { Catalog } from '../../command/registry.ts';

export const searchCatalog: Catalog = {
  egrep: () => import('./grep/grep.ts'),
  fgrep: () => import('./grep/grep.ts'),
  grep: () => import('./grep/grep.ts'),
  sed: () => import('../sed/sed.ts'),
};
