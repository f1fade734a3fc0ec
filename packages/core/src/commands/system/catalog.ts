import type { Catalog } from '../../command/registry.ts';

export const systemCatalog: Catalog = {
  arch: () => import('./machine.ts'),
  clear: () => import('./clear.ts'),
  date: () => import('./date.ts'),
  env: () => import('./env.ts'),
  groups: () => import('./identity.ts'),
  hostname: () => import('./machine.ts'),
  id: () => import('./identity.ts'),
  logname: () => import('./identity.ts'),
  nproc: () => import('./machine.ts'),
  printenv: () => import('./env.ts'),
  seq: () => import('./seq.ts'),
  sleep: () => import('./sleep.ts'),
  timeout: () => import('./timeout.ts'),
  tty: () => import('./tty.ts'),
  uname: () => import('./machine.ts'),
  which: () => import('./which.ts'),
  whoami: () => import('./identity.ts'),
  yes: () => import('./yes.ts'),
};
