import { expect, test } from './support/terminal.ts';

test('an unfinished command goes on at PS2, and is one entry of history', async ({ terminal }) => {
  await terminal.enter('for i in 1 2; do');
  await expect(terminal.prompt).toHaveText('> ');
  await terminal.enter('echo n$i');
  await terminal.finishing(() => terminal.enter('done'));
  expect(await terminal.log.textContent()).toContain('> echo n$i\n> done\nn1\nn2\n');
  await terminal.press('ArrowUp');
  await expect(terminal.input).toHaveValue('for i in 1 2; do\necho n$i\ndone');
});

test('Ctrl-C abandons the line and the unfinished ones before it', async ({ terminal }) => {
  await terminal.enter('echo "open');
  await expect(terminal.prompt).toHaveText('> ');
  await terminal.type('more');
  await terminal.press('Control+c');
  await terminal.expectLine('> more^C');
  expect(await terminal.run('echo $?')).toBe('130\n');
});

test('~/.bashrc sets the prompts, aliases and PROMPT_COMMAND', async ({ open }) => {
  const terminal = await open(`<sandbox-shell><script type="text/plain" data-file=".bashrc">
    PS1='[\\W $n $?] ' PS2='more: ' PROMPT_COMMAND='((++n))'
    alias hi='echo hello'
    echo Welcome
  </script></sandbox-shell>`);
  expect(await terminal.log.textContent()).toBe('Welcome\n[~ 1 0] ');
  expect(await terminal.run('hi; cd /tmp; false')).toBe('hello\n');
  await expect(terminal.prompt).toHaveText('[tmp 2 1] ');
  await terminal.enter('if true');
  await expect(terminal.prompt).toHaveText('more: ');
});

test('history expansion shows the line that it runs', async ({ terminal }) => {
  await terminal.run('echo a b');
  expect(await terminal.run('!! c')).toBe('echo a b c\na b c\n');
  expect(await terminal.run('echo !$')).toBe('echo c\nc\n');
  await terminal.enter('!nothing');
  await terminal.expectLine('bash: !nothing: event not found');
});

test('a mistyped command gets a suggestion', async ({ terminal }) => {
  expect(await terminal.run('gerp x')).toMatch(/^bash: gerp: command not found\n.*Did you mean.*grep/i);
});

test('read waits for the person', async ({ terminal }) => {
  await terminal.enter('read -p "Name: " name; echo "Hi $name"');
  await terminal.expectLine('Name: ');
  await terminal.finishing(() => terminal.enter('Ada'));
  expect(await terminal.log.textContent()).toContain('\nName: Ada\nHi Ada\n');
});

test('read -s shows and remembers nothing', async ({ terminal }) => {
  await terminal.enter('read -sp "Password: " word; echo ${#word}');
  await terminal.expectLine('Password: ');
  await terminal.type('hunter2');
  await expect(terminal.element).not.toContainText('hunter2');
  await terminal.finishing(() => terminal.press('Enter'));
  await terminal.expectLine('Password: 7');
  expect(await terminal.run('history')).not.toContain('hunter2');
});

test('read -n needs no Enter, and leaves further keys for the prompt', async ({ terminal, page }) => {
  await terminal.enter('read -n 2 -p "Keys: " keys; echo " got $keys"');
  await terminal.expectLine('Keys: ');
  await terminal.finishing(() => page.keyboard.insertText('abls'));
  await terminal.expectLine('Keys: ab got ab');
  await expect(terminal.input).toHaveValue('ls');
});

test('read -e -i offers text to edit', async ({ terminal }) => {
  await terminal.enter('read -e -i draft line; echo "got $line"');
  await expect(terminal.input).toHaveValue('draft');
  await terminal.press('s', 'Enter');
  await terminal.expectLine('got drafts');
});

test('read -t gives up', async ({ terminal }) => {
  expect(await terminal.run('read -t 0.1; echo $?')).toBe('142\n');
});

test("Ctrl-D ends a program's input, and then the shell", async ({ terminal }) => {
  await terminal.enter('kept=1; echo reading; cat > typed');
  await terminal.expectLine('reading');
  await terminal.enter('one');
  await terminal.type('two');
  await terminal.finishing(() => terminal.press('Control+d', 'Control+d'));
  expect(await terminal.exec('cat typed')).toBe('one\ntwo');
  await terminal.press('Control+d');
  await expect(terminal.log).toContainText('The shell ended');
  expect(await terminal.run('echo "[$kept]" *')).toBe('[] typed\n');
});

test('lines typed ahead run in order', async ({ terminal, page }) => {
  await terminal.enter('until [ -e go ]; do sleep 0.05; done; read line; echo "read $line"');
  await terminal.type('for read\necho second\necho thi');
  await expect(terminal.prompt).toHaveText('for read\necho second');
  await page.evaluate(() => document.querySelector('sandbox-shell')?.fs.writeFile('go', ''));
  await terminal.expectLine('second');
  expect(await terminal.log.textContent()).toContain('for read\nread for read\nuser@sandbox:~$ echo second\nsecond\n');
  await expect(terminal.input).toHaveValue('echo thi');
});

test('Ctrl-Z stops a job, and fg resumes it', async ({ terminal }) => {
  await terminal.enter('cat');
  await terminal.enter('before');
  await expect(terminal.log).toContainText('before before');
  expect(await terminal.finishing(() => terminal.press('Control+z'))).toBe(148);
  await terminal.expectLine('[1]+  Stopped                 cat');
  await terminal.enter('fg');
  await terminal.enter('after');
  await expect(terminal.log).toContainText('after after');
  expect(await terminal.finishing(() => terminal.press('Control+d'))).toBe(0);
});

test('exit and Ctrl-D warn once of stopped jobs', async ({ terminal }) => {
  await terminal.run('sleep 999 & kill -STOP %1');
  expect(await terminal.run('exit')).toContain('exit\nThere are stopped jobs.\n');
  await terminal.run('kept=yes');
  await terminal.press('Control+d');
  await terminal.expectLine('There are stopped jobs.');
  await terminal.finishing(() => terminal.enter('exit'));
  await expect.poll(() => terminal.exec('echo "[$kept]"')).toBe('[]\n');
});

test('a background job writes above the line being typed, and outlives Ctrl-C', async ({ terminal, page }) => {
  await terminal.run('{ until [ -e go ]; do sleep 0.05; done; echo late; } &');
  await terminal.press('Control+c');
  await terminal.type('echo typing');
  await page.evaluate(() => document.querySelector('sandbox-shell')?.fs.writeFile('go', ''));
  await expect(terminal.log).toHaveText(/late\s+user@sandbox:~\$ $/);
  await expect(terminal.input).toHaveValue('echo typing');
});

test('Ctrl-C gets out of a ~/.bashrc that never ends', async ({ page, site }) => {
  await page.goto(
    site.page(`<script type="module" src="/dist/sandbox-shell.js"></script>
      <sandbox-shell><script type="text/plain" data-file=".bashrc">echo stuck; while :; do :; done</script></sandbox-shell>`),
  );
  await expect(page.getByRole('log')).toContainText('stuck');
  await page.getByRole('textbox').press('Control+c');
  await expect(page.getByRole('log')).toContainText('user@sandbox:~$');
});
