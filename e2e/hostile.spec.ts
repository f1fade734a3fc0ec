import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { ExecResult } from '../entries/core.ts';
import { HOSTILE_SCRIPTS, timeoutFor } from './support/hostile-scripts.ts';
import { expect, ROOT, test } from './support/site.ts';
import { connect } from './support/worker-shell.ts';

const BEFORE = 'v=variable; echo file >kept';
const AFTER = 'rm -f big; echo $v $(cat kept)';

/** Standard output is left out, because it may be huge. */
type Outcome = Omit<ExecResult, 'stdout'> & { after: string };

const IN_NODE = `
  import { text } from 'node:stream/consumers';
  import { createShell } from './dist/core.js';
  const [before, script, timeoutMs, after] = JSON.parse(await text(process.stdin));
  const shell = createShell();
  await shell.exec(before);
  const { stdout, ...result } = await shell.exec(script, { timeoutMs });
  console.log(JSON.stringify({ ...result, after: (await shell.exec(after)).stdout }));`;

function check({ limit, exitCode, stderr, after }: Outcome, expected: string | undefined): void {
  if (expected !== 'any') expect(limit?.name).toBe(expected);
  if (limit) expect([exitCode, stderr]).toEqual([1, expect.stringContaining(`limit exceeded: ${limit.name}`)]);
  if (expected !== 'timeMs') expect(limit?.name).not.toBe('timeMs');
  expect(stderr).not.toMatch(/internal error|\w+Error|\.js:\d/);
  expect(after).toBe('variable file\n');
}

for (const [index, [script, limit]] of HOSTILE_SCRIPTS.entries()) {
  const steps = [BEFORE, script, timeoutFor(limit), AFTER] as const;

  test.describe(`${index}: ${script.slice(-60)}`, () => {
    test('in Node with a heap of 1 GB', async () => {
      const running = promisify(execFile)(
        process.execPath,
        ['--max-old-space-size=1024', '--input-type=module', '-e', IN_NODE],
        { cwd: ROOT },
      );
      running.child.stdin?.end(JSON.stringify(steps));
      check(JSON.parse((await running).stdout), limit);
    });

    test('in the browser', async ({ page, site }) => {
      await connect(page, site);
      const outcome = await page.evaluate(async ([before, script, timeoutMs, after]) => {
        await shell.exec(before);
        const { stdout: _, ...result } = await shell.exec(script, { timeoutMs });
        return { ...result, after: (await shell.exec(after)).stdout };
      }, steps);
      check(outcome, limit);
    });
  });
}
