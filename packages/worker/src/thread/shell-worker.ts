// The worker's entry.
import { createShell } from '@sandbox-shell/programs/create-shell';
import { expose, type ProxyMarked, proxy, type Remote } from 'comlink';
import { carryErrorsWhole } from '../errors.ts';
import type { PageServices } from '../page/services.ts';
import { READY, type Settings, type WorkerApi } from '../protocol.ts';
import { HostedShell } from './hosted-shell.ts';
import { shellOptionsFor } from './options.ts';

const api: WorkerApi = {
  ping(): void {},

  async open(settings: Settings, services: PageServices): Promise<HostedShell & ProxyMarked> {
    const page = services as unknown as Remote<PageServices>;
    const shell = createShell(shellOptionsFor(settings, page));
    const { persist: name, discard } = settings;
    if (name === undefined) return proxy(new HostedShell(shell));
    const { persistShell } = await import('../storage/persist-shell.ts');
    return proxy(
      new HostedShell(shell, await persistShell(shell, { name, discard }, (status) => page.storageChanged(status))),
    );
  },
};

carryErrorsWhole();
expose(api);
postMessage(READY);
