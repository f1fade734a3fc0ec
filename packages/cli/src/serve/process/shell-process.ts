// The entry of a process that holds some of the server's shells.
import { MemoryLedger } from './memory-ledger.ts';
import { HEARTBEAT_MS, type ProcessSettings, type Reply, type Request } from './protocol.ts';
import { ServedShell } from './served-shell.ts';

const shells = new Map<number, ServedShell>();
const reply = (message: Reply): unknown => process.connected && process.send?.(message);

async function close(key: number): Promise<void> {
  const shell = shells.get(key);
  shells.delete(key);
  await shell?.close();
}

function serve(settings: ProcessSettings): void {
  const ledger = new MemoryLedger(settings.memoryBytes, gc as () => void, (shell) => {
    reply({ type: 'evicted', shell });
    return close(shell);
  });
  process.on('message', async (request: Request) => {
    if (request.type === 'close') {
      ledger.forget(request.shell);
      await close(request.shell);
    }
    if (request.type !== 'call') return;
    const { id, shell: key, method, args } = request;
    ledger.enter(key);
    try {
      const shell = shells.get(key) ?? new ServedShell(settings.shell);
      shells.set(key, shell);
      reply({ type: 'result', id, value: await Reflect.apply(Reflect.get(shell, method), shell, args) });
    } catch (error) {
      reply({ type: 'error', id, message: (error as Error).message });
    }
  });
}

process.once('message', (request: Request) => request.type === 'settings' && serve(request.settings));
// Ctrl-C reaches the whole process group, but it is for the server to act on.
process.on('SIGINT', () => {}).on('disconnect', () => process.exit());
setInterval(() => reply({ type: 'heartbeat' }), HEARTBEAT_MS);
