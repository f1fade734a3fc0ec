import { startServer } from '../packages/cli/src/built-cli.test-support.ts';
import { expect, TerminalDriver, test } from './support/terminal.ts';

test("the server's page is a terminal on a shell in the server", async ({ page }) => {
  const server = await startServer('--token', 'se same', '--env', 'WHERE=server');
  const terminal = new TerminalDriver(page);
  const sessions = async (): Promise<unknown[]> =>
    (await fetch(`${server.url}/sessions`, { headers: { Authorization: 'Bearer se same' } })).json();
  try {
    await page.goto(server.url);
    await expect(page.getByRole('alert')).toContainText('?token=');

    await page.goto(`${server.url}/?token=se%20same`);
    await terminal.ready();
    expect(await terminal.run('echo $WHERE | tee place.txt')).toBe('server\n');
    await terminal.type('cat pl');
    await terminal.press('Tab');
    await expect(terminal.input).toHaveValue('cat place.txt ');
    await terminal.enter('yes');
    await terminal.expectLine('y');
    expect(await terminal.finishing(() => terminal.press('Control+c'))).toBe(130);

    expect(await sessions()).toHaveLength(1);
    await page.goto('about:blank');
    await expect.poll(sessions).toEqual([]);
  } finally {
    await server.stop();
  }
});
