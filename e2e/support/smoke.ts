import type { FrameLocator, Page } from '@playwright/test';
import { expect } from './site.ts';

/** Needs each kind of file that a host must serve: the worker, lazy commands, a nested worker and WebAssembly. */
export const SMOKE_LINE = `seq 6 7 | sort -r | { read a; read b; sqlite3 :memory: "select 'product ' || ($a * $b)"; } | tee result`;
export const SMOKE_OUTPUT = 'product 42';

export async function expectWorkingShell(page: Page | FrameLocator): Promise<void> {
  await page.getByRole('textbox').fill(SMOKE_LINE);
  await page.getByRole('textbox').press('Enter');
  await expect(page.getByRole('log')).toContainText(SMOKE_OUTPUT);
}
