import type { FromWorker } from '@sandbox-shell/core/plans/workers/protocol';
import { BlockServer } from '@sandbox-shell/core/plans/workers/server';
import { coreCatalog } from '@sandbox-shell/core/shell';
import { programCatalog } from '../catalog.ts';

export const blockServer = (post: (message: FromWorker) => void): BlockServer =>
  new BlockServer({ ...coreCatalog, ...programCatalog }, post);
