import type { Catalog } from '../../command/registry.ts';

export const screenCatalog: Catalog = {
  less: () => import('./pager/less.ts'),
  more: () => import('./pager/more.ts'),
  nano: () => import('./nano/nano.ts'),
  watch: () => import('./watch.ts'),
};
