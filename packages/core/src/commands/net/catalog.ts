import type { Catalog } from '../../command/registry.ts';

export const netCatalog: Catalog = {
  curl: () => import('./curl/curl.ts'),
  scp: () => import('./ssh/scp.ts'),
  sftp: () => import('./ssh/sftp.ts'),
  ssh: () => import('./ssh/ssh.ts'),
  wget: () => import('./wget.ts'),
};
