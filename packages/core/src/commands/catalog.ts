import type { Catalog } from '../command/registry.ts';
import { archiveCatalog } from './archive/catalog.ts';
import { filesCatalog } from './files/catalog.ts';
import { netCatalog } from './net/catalog.ts';
import { screenCatalog } from './screen/catalog.ts';
import { searchCatalog } from './search/catalog.ts';
import { systemCatalog } from './system/catalog.ts';
import { textCatalog } from './text/catalog.ts';

export const toolCatalog: Catalog = {
  ...filesCatalog,
  ...textCatalog,
  ...searchCatalog,
  ...archiveCatalog,
  ...systemCatalog,
  ...netCatalog,
  ...screenCatalog,
};
