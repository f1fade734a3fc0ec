import type { Catalog } from '../../command/registry.ts';

export const archiveCatalog: Catalog = {
  b2sum: () => import('./sums/sums.ts'),
  base32: () => import('./base-n.ts'),
  base64: () => import('./base-n.ts'),
  cksum: () => import('./sums/cksum.ts'),
  gunzip: () => import('./gzip.ts'),
  gzip: () => import('./gzip.ts'),
  md5sum: () => import('./sums/sums.ts'),
  sha1sum: () => import('./sums/sums.ts'),
  sha224sum: () => import('./sums/sums.ts'),
  sha256sum: () => import('./sums/sums.ts'),
  sha384sum: () => import('./sums/sums.ts'),
  sha512sum: () => import('./sums/sums.ts'),
  shasum: () => import('./sums/sums.ts'),
  tar: () => import('./tar/tar.ts'),
  unzip: () => import('./zip/unzip.ts'),
  zcat: () => import('./gzip.ts'),
  zip: () => import('./zip/zip.ts'),
};
