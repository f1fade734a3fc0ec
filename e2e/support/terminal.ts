import type { Locator, Page } from '@playwright/test';
import type { SandboxShell } from '../../packages/element/src/index.ts';
import { test as base, expect, SCRIPT_TAG } from './site.ts';

export { expect } from './site.ts';

/** Drives a `<sandbox-shell>` as its reader would. */
export class TerminalDriver {
  readonly element: Locator;
  readonly input: Locator;
  readonly log: Locator;
  readonly prompt: Locator;

  constructor(readonly page: Page) {
    this.element = page.locator('sandbox-shell');
    this.input = this.element.getByRole('textbox');
    this.log = this.element.getByRole('log');
    this.prompt = this.element.locator('[part=prompt]');
  }

  async ready(): Promise<void> {
    await this.element.evaluate(async (element: SandboxShell) => {
      await customElements.whenDefined('sandbox-shell');
      await element.ready;
    });
  }

  async type(text: string): Promise<void> {
    await this.input.pressSequentially(text);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Enters a line, and does not wait for it. */
  async enter(line: string): Promise<void> {
    await this.input.fill(line);
    await this.press('Enter');
  }

  /** Does something that ends a command, and waits for the prompt after it. Gives the command's status. */
  async finishing(action: () => Promise<unknown>): Promise<number> {
    const finished = await this.element.evaluateHandle((element: SandboxShell) => ({
      status: new Promise<number>((resolve) => {
        element.addEventListener('sandbox-command', ({ detail }) => resolve(detail.exitCode), { once: true });
      }),
    }));
    await action();
    return finished.evaluate(({ status }) => status);
  }

  /** Runs one line on a clear screen, and gives what it printed. */
  async run(line: string): Promise<string> {
    await this.input.press('Control+l');
    await this.finishing(() => this.enter(line));
    const text = (await this.log.textContent()) ?? '';
    const prompt = (await this.prompt.textContent()) ?? '';
    return text.slice(text.indexOf(`${line}\n`) + line.length + 1, text.length - prompt.length);
  }

  /** Runs a script out of sight, and gives its output. */
  exec(script: string): Promise<string> {
    return this.element.evaluate(async (element: SandboxShell, text) => (await element.exec(text)).stdout, script);
  }

  /** Waits for a whole line of the log. */
  async expectLine(line: string): Promise<void> {
    await expect.poll(async () => (await this.log.textContent())?.split('\n')).toContain(line);
  }
}

interface Fixtures {
  /** Opens a page with this body and the script tag, and waits for the prompt. */
  open(body?: string, headers?: Record<string, string>): Promise<TerminalDriver>;
  /** An element with no options, focused. */
  terminal: TerminalDriver;
}

/** Each test also fails on an error that the page does not catch. */
export const test = base.extend<Fixtures>({
  open: async ({ page, site }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(async (body = '<sandbox-shell></sandbox-shell>', headers) => {
      await page.goto(site.page(SCRIPT_TAG + body, headers));
      const terminal = new TerminalDriver(page);
      await terminal.ready();
      return terminal;
    });
    expect(errors).toEqual([]);
  },
  terminal: async ({ open }, use) => {
    const terminal = await open();
    await terminal.input.focus();
    await use(terminal);
  },
});
