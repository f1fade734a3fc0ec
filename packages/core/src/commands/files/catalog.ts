import type { Catalog } from '../../command/registry.ts';

export const filesCatalog: Catalog = {};
