import type { Locator, Page } from '@playwright/test';
import { test as base, expect, SCRIPT_TAG } from './site.ts';

export { expect } from './site.ts';

export const press = (within: Locator | Page, name: string): Promise<void> =>
  within.getByRole('button', { name, exact: true }).click();

export const part = (role: string, text: string): string => `<script type="text/plain" ${role}>${text}</script>`;

/** `show` opens a page with this body and the script tag. Each test also fails on an error that the page does not catch. */
export const test = base.extend<{ show(body: string, headers?: Record<string, string>): Promise<void> }>({
  show: async ({ page, site }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(async (body, headers) => {
      await page.goto(site.page(`${SCRIPT_TAG}<main><h1>Docs</h1>${body}</main>`, headers));
    });
    expect(errors).toEqual([]);
  },
});
