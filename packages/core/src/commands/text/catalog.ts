import type { Catalog } from '../../command/registry.ts';

export const textCatalog: Catalog = {
  rev: () => import('./rev.ts'),
};
