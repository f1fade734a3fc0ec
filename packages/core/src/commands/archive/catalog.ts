import type { Catalog } from '../../command/registry.ts';

export const archiveCatalog: Catalog = {};
