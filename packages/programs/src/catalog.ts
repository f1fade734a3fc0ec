import type { Catalog } from '@sandbox-shell/core/command/registry';

/** The programs that every shell has. */
export const programCatalog: Catalog = {
  crontab: () => import('./cron/crontab.ts'),
  git: () => import('./git/git.ts'),
  jq: () => import('./jq/jq.ts'),
  js: () => import('./js/js.ts'),
  lua: () => import('./lua/lua.ts'),
  plan: () => import('./plan/plan.ts'),
  sqlite3: () => import('./sqlite/sqlite3.ts'),
  xan: () => import('./xan/xan.ts'),
  yq: () => import('./yq/yq.ts'),
};
