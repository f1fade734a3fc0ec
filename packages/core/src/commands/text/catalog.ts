import type { Catalog } from '../../command/registry.ts';

export const textCatalog: Catalog = {
  cat: () => import('./cat.ts'),
  cut: () => import('./cut.ts'),
  head: () => import('./head.ts'),
  rev: () => import('./rev.ts'),
  sort: () => import('./sort/sort.ts'),
  tail: () => import('./tail.ts'),
  tee: () => import('./tee.ts'),
  tr: () => import('./tr.ts'),
  uniq: () => import('./uniq.ts'),
  wc: () => import('./wc.ts'),
};
