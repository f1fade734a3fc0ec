import { expect, test } from './support/terminal.ts';

const PIPELINE = "cut -d' ' -f1 access.log | sort | uniq -c | sort -rn | head -3 > top.txt; cat top.txt";
const ACCESS_LOG = Array.from(
  { length: 10_000 },
  (_, line) => `10.0.0.${Math.floor(Math.sqrt(line % 997))} - - "GET /page/${line} HTTP/1.1" 200 512\n`,
).join('');
/** What bash and the GNU tools print for this log. */
const TOP = '    610 10.0.0.30\n    590 10.0.0.29\n    570 10.0.0.28\n';

test('from a key press to IndexedDB', async ({ open, page }) => {
  const terminal = await open(
    `<sandbox-shell persist="t"><script type="text/plain" data-file="access.log">${ACCESS_LOG}</script></sandbox-shell>`,
  );

  await test.step('one tag gives a prompt', async () => {
    await expect(terminal.log).toHaveText('user@sandbox:~$ ');
    expect(await terminal.run('wc -l access.log')).toBe('10000 access.log\n');
  });

  await test.step('a pipeline prints what bash prints', async () => {
    await terminal.type(PIPELINE);
    await terminal.finishing(() => terminal.press('Enter'));
    expect(await terminal.log.textContent()).toContain(`${PIPELINE}\n${TOP}user@`);
  });

  await test.step('the file and the history outlive a reload', async () => {
    await page.reload();
    await terminal.ready();
    await terminal.type('cat to');
    await terminal.finishing(() => terminal.press('Tab', 'Enter'));
    expect(await terminal.log.textContent()).toContain(`cat top.txt \n${TOP}`);
    await terminal.press('ArrowUp', 'ArrowUp');
    await expect(terminal.input).toHaveValue(PIPELINE);
  });

  await test.step('Ctrl-C stops endless commands, and variables survive', async () => {
    await terminal.run('kept=yes');
    for (const endless of ['while :; do :; done', 'yes']) {
      await terminal.enter(`echo "started: ${endless}"; ${endless}`);
      await terminal.expectLine(endless === 'yes' ? 'y' : `started: ${endless}`);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect(await terminal.finishing(() => terminal.press('Control+c'))).toBe(130);
      expect(await terminal.run('echo $? $kept')).toBe('130 yes\n');
    }
    expect(await terminal.run('yes | head -1')).toBe('y\n');
  });

  await test.step("errors have bash's messages and statuses", async () => {
    expect(await terminal.run('nosuchthing; echo $?')).toBe('bash: nosuchthing: command not found\n127\n');
    expect(await terminal.run('./top.txt; echo $?')).toBe('bash: ./top.txt: Permission denied\n126\n');
    expect(await terminal.run('echo )')).toBe("bash: syntax error near unexpected token `)'\n");
    expect(await terminal.run('echo $?')).toBe('2\n');
  });
});
