import type { Catalog } from '../../command/registry.ts';

/** The programs that need the interpreter itself. */
export const interpreterCatalog: Catalog = {
  '[': () => import('./twins.ts'),
  bash: () => import('./bash.ts'),
  echo: () => import('./twins.ts'),
  false: () => import('./twins.ts'),
  kill: () => import('./twins.ts'),
  nohup: () => import('./nohup.ts'),
  printf: () => import('./twins.ts'),
  ps: () => import('./ps.ts'),
  pwd: () => import('./twins.ts'),
  sh: () => import('./bash.ts'),
  test: () => import('./twins.ts'),
  true: () => import('./twins.ts'),
};
