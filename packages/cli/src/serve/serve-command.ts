import { availableParallelism } from 'node:os';
import { getRequestListener } from '@hono/node-server';
import { UsageError } from '@sandbox-shell/core';
import { listen, listenerFlags } from '../listener/listen.ts';
import { shellFlags } from '../settings/flags.ts';
import { parseAmount, parseDuration } from '../settings/quantities.ts';
import { readSettings } from '../settings/settings.ts';
import { defineSubcommand, untilStopped } from '../subcommand.ts';
import { createApp } from './app.ts';
import { Pool } from './pool.ts';
import { Sessions } from './sessions.ts';
import { isPagePath } from './terminal/routes.ts';

const MIB = 2 ** 20;

function amountBetween(text: string, flag: string, least: number, most: number): number {
  const amount = parseAmount(text, flag);
  if (amount >= least && amount <= most) return amount;
  throw new UsageError(`${flag} must be from ${least} to ${most}`);
}

export const serve = defineSubcommand({
  name: 'sandbox-shell serve',
  summary: 'Offer shells over HTTP, and a terminal in the browser',
  description: 'It listens on 127.0.0.1:8080, and stops a script after 30 seconds.',
  options: {
    ...listenerFlags,
    sessionTtl: { value: 'TIME', help: 'end a session that is idle for this long (30m)' },
    maxSessions: { value: 'COUNT', help: 'hold at most this many shells (1000)' },
    maxBody: { value: 'SIZE', help: 'refuse a larger request (4M)' },
    maxSnapshot: { value: 'SIZE', help: 'refuse a larger snapshot (64M)' },
    processes: { value: 'COUNT', help: 'run the shells in this many processes (one for each core, up to 4)' },
    memory: { value: 'SIZE', help: 'let the shells of each process hold this much (512M)' },
    ...shellFlags,
  },
  examples: [[`curl -d '{"script": "seq 3"}' http://127.0.0.1:8080/run`, 'run a script, once the server is up']],
  async run(options, args) {
    if (args.length > 0) throw new UsageError(`extra operand '${args[0]}'`);
    const { sessionTtl = '30m', maxSessions = '1000', maxBody = '4M', maxSnapshot = '64M', memory = '512M' } = options;
    const { processes = `${Math.min(availableParallelism(), 4)}` } = options;
    const ttlMs = parseDuration(sessionTtl, '--session-ttl') || Infinity;
    const most = parseAmount(maxSessions, '--max-sessions');
    const limits = {
      requestBytes: parseAmount(maxBody, '--max-body'),
      snapshotBytes: parseAmount(maxSnapshot, '--max-snapshot'),
    };
    const pool = new Pool(amountBetween(processes, '--processes', 1, 256), {
      shell: await readSettings(options),
      memoryBytes: amountBetween(memory, '--memory', 64 * MIB, 2 ** 20 * MIB),
    });
    try {
      const app = createApp(new Sessions(pool, most, ttlMs), limits);
      const isPublic = (path: string): boolean => path === '/health' || isPagePath(path);
      const listener = await listen({ ...options, defaultPort: 8080, isPublic }, getRequestListener(app.fetch));
      const stopped = untilStopped();
      process.stdout.write(`Listening on ${listener.url}\n`);
      await stopped;
      await listener.close();
      return 0;
    } finally {
      pool.close();
    }
  },
});
