import type { Catalog } from '../../command/registry.ts';

export const textCatalog: Catalog = {
  cat: () => import('./cat.ts'),
  comm: () => import('./comm.ts'),
  cut: () => import('./cut.ts'),
  expand: () => import('./expand.ts'),
  fmt: () => import('./fmt.ts'),
  fold: () => import('./fold.ts'),
  head: () => import('./head.ts'),
  join: () => import('./join.ts'),
  nl: () => import('./nl.ts'),
  paste: () => import('./paste.ts'),
  rev: () => import('./rev.ts'),
  sort: () => import('./sort/sort.ts'),
  tac: () => import('./tac.ts'),
  tail: () => import('./tail.ts'),
  tee: () => import('./tee.ts'),
  tr: () => import('./tr.ts'),
  unexpand: () => import('./expand.ts'),
  uniq: () => import('./uniq.ts'),
  wc: () => import('./wc.ts'),
};
