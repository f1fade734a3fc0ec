import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

for (const [runtime, ...flags] of [['node'], ['bun'], ['deno', 'run', '--allow-read']]) {
  const isInstalled = spawnSync(runtime, ['--version']).status === 0;
  test.runIf(isInstalled)(`core runs in ${runtime}`, () => {
    const result = spawnSync(runtime, [...flags, 'scripts/smoke.mjs'], { encoding: 'utf8' });
    expect(result).toMatchObject({ stdout: 'ok\n', status: 0 });
  });
}
