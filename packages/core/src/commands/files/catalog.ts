import type { Catalog } from '../../command/registry.ts';

export const filesCatalog: Catalog = {
  basename: () => import('./basename.ts'),
  changes: () => import('./undo.ts'),
  chgrp: () => import('./chown.ts'),
  chmod: () => import('./chmod.ts'),
  chown: () => import('./chown.ts'),
  cp: () => import('./cp.ts'),
  dirname: () => import('./dirname.ts'),
  ln: () => import('./ln.ts'),
  ls: () => import('./ls/ls.ts'),
  mkdir: () => import('./mkdir.ts'),
  mv: () => import('./mv.ts'),
  redo: () => import('./undo.ts'),
  rm: () => import('./rm.ts'),
  rmdir: () => import('./rmdir.ts'),
  touch: () => import('./touch.ts'),
  undo: () => import('./undo.ts'),
};
