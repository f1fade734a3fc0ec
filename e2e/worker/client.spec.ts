import { expect, test } from '../support/site.ts';
import { connect, openClient, output } from '../support/worker-shell.ts';

test('gives the interface of createShell', async ({ page, site }) => {
  await connect(page, site, { files: { 'd/a.txt': 'one\n' }, env: { NAME: 'x' }, cwd: '/home/user/d' });
  expect(await output(page, 'kept=1; cat a.txt; echo $NAME $PWD')).toBe('one\nx /home/user/d\n');
  const results = await page.evaluate(async () => {
    await shell.fs.writeFile('b', new Uint8Array([0, 255]));
    return {
      bytes: [...(await shell.fs.readFile('b'))],
      code: await shell.fs.readText('absent').catch((error) => error.code),
      run: await shell.exec('cat; echo $kept >&2; exit 3', { stdin: 'in' }),
      completed: JSON.stringify(await shell.complete('cat a.', 6)),
      stores: await indexedDB.databases(),
    };
  });
  expect(results).toEqual({
    bytes: [0, 255],
    code: 'ENOENT',
    run: { stdout: 'in', stderr: '1\n', exitCode: 3 },
    completed: expect.stringContaining('a.txt'),
    stores: [],
  });
});

test('gets and sets the state', async ({ page, site }) => {
  await connect(page, site, {});
  const state = await page.evaluate(async () => {
    await shell.setVariable('place', '/tmp');
    await shell.setAlias('go', 'cd $place');
    await shell.setHistory(['go']);
    await shell.exec('go');
    const refusal = await shell.setCwd('/missing').catch((error) => error.message);
    return [await shell.getCwd(), await shell.getVariable('place'), await shell.getHistory(), refusal];
  });
  expect(state).toEqual(['/tmp', '/tmp', ['go'], '/missing: No such file or directory']);
});

test('runs calls in the order made', async ({ page, site }) => {
  await connect(page, site, { persist: 't' });
  const printed = await page.evaluate(async () => {
    const calls = ['sleep 0.1; x=1', 'x+=2', 'echo $x'].map((script) => shell.exec(script));
    return (await Promise.all(calls))[2].stdout;
  });
  expect(printed).toBe('12\n');
});

test('a fork has its own files and variables, and stores nothing', async ({ page, site }) => {
  await connect(page, site, { persist: 't' });
  await output(page, 'x=1; echo first > a');
  const forked = await page.evaluate(() => shell.fork().exec('cat a; echo $x; x=2; echo second > a'));
  expect(forked.stdout).toBe('first\n1\n');
  expect(await output(page, 'cat a; echo $x')).toBe('first\n1\n');
});

test('holds a writer back while the page is not reading', async ({ page, site }) => {
  await connect(page, site);
  const { written, exitCode } = await page.evaluate(async () => {
    const controller = new AbortController();
    const onStdout = () => new Promise(() => setTimeout(() => controller.abort(), 500));
    const { exitCode } = await shell.exec('yes | tee copy', { signal: controller.signal, onStdout, collect: false });
    return { exitCode, written: (await shell.fs.stat('copy')).size };
  });
  expect(exitCode).toBe(130);
  expect(written).toBeLessThan(1_000_000);
});

test('streams input and output, complete and in order', async ({ page, site }) => {
  await connect(page, site);
  const text = await page.evaluate(async () => {
    let text = '';
    async function* stdin() {
      for (let i = 0; i < 20; i++) yield `${i} `.repeat(10_000);
    }
    await shell.exec('cat', { stdin: stdin(), collect: false, onStdout: async (more) => (text += more) });
    return text;
  });
  expect(text).toBe(Array.from({ length: 20 }, (_, i) => `${i} `.repeat(10_000)).join(''));
});

test('stops a busy loop, and keeps the variables', async ({ page, site }) => {
  await connect(page, site);
  const results = await page.evaluate(async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onStdout: () => controller.abort() };
    return [
      await shell.exec('x=1; echo; while :; do :; done', options),
      await shell.exec('while :; do :; done', { timeoutMs: 50 }),
    ];
  });
  expect(results).toMatchObject([{ exitCode: 130 }, { limit: { name: 'timeMs', max: 50 } }]);
  expect(await output(page, 'echo $x')).toBe('1\n');
});

test('runs commands on the page, with options, streams, files and children', async ({ page, site }) => {
  await openClient(page, site);
  await page.evaluate(async () => {
    const title = defineCommand({
      name: 'title',
      summary: 'Set the title',
      options: { suffix: { short: 's', value: 'TEXT', help: 'add TEXT' } },
      async run({ options, stdin, stdout, fs, env, spawn }) {
        document.title = `${(await stdin.text()).trim()}${options.suffix}`;
        await fs.writeFile('title.txt', `${document.title} ${env.get('WHO')}\n`);
        await (await spawn(['cat', 'title.txt'])).exited;
        await stdout.write('done\n');
        return 4;
      },
    });
    const broken = defineCommand({ name: 'broken', summary: 'Fail', run: () => Promise.reject(new Error('no luck')) });
    globalThis.shell = await connectShell({ commands: [title, broken] });
  });
  expect(await output(page, 'echo hi | WHO=me title -s ! | tr a-z A-Z; echo ${PIPESTATUS[1]}')).toBe(
    'HI! ME\nDONE\n4\n',
  );
  await expect(page).toHaveTitle('hi!');
  expect(await output(page, 'title --help')).toContain('add TEXT');
  expect(await output(page, 'broken 2>&1; echo $?')).toBe('broken: no luck\n1\n');
});

test('tells a command on the page that it was interrupted, and does not wait for it', async ({ page, site }) => {
  await openClient(page, site);
  const { exitCode } = await page.evaluate(async () => {
    const controller = new AbortController();
    const hang = defineCommand({
      name: 'hang',
      summary: 'Never end',
      run({ signal }) {
        signal.onabort = () => {
          document.title = 'aborted';
        };
        controller.abort();
        return new Promise<number>(() => {});
      },
    });
    return (await connectShell({ commands: [hang] })).exec('hang', { signal: controller.signal });
  });
  expect(exitCode).toBe(130);
  await expect(page).toHaveTitle('aborted');
});

test('fetches a file when it is first read, and reports one that is missing', async ({ page, site }) => {
  const files = { 'big.txt': { url: site.file('/big.txt', 'fetched\n') }, 'lost.txt': { url: '/lost.txt' } };
  await connect(page, site, { files, persist: 't' });
  expect(await output(page, 'ls')).toBe('big.txt\nlost.txt\n');
  expect(site.served.has('/big.txt')).toBe(false);
  expect(await output(page, 'cat big.txt lost.txt 2>&1; echo $?')).toBe(
    'fetched\ncat: lost.txt: Cannot fetch /lost.txt: HTTP 404\n1\n',
  );
});

test('replaces a silent worker with one that has the saved files', async ({ page, site }) => {
  await connect(page, site, { persist: 't' });
  await output(page, 'x=1; echo kept > a');
  await page.workers()[0].evaluate(() => {
    // The interpreter reads this clock in every loop.
    performance.now = () => {
      for (;;);
    };
  });
  const result = await page.evaluate(() => shell.exec('while :; do :; done', { timeoutMs: 100 }));
  expect(result).toEqual({
    stdout: '',
    stderr: 'bash: The shell stopped answering, and was restarted.\n',
    exitCode: 137,
  });
  expect(await output(page, 'cat a; echo "[$x]"')).toBe('kept\n[]\n');
});

test('close ends the worker, and rejects the calls that were waiting', async ({ page, site }) => {
  await connect(page, site);
  const messages = await page.evaluate(async () => {
    const waiting = shell.exec('sleep 1000').catch((error) => error.message);
    await shell.close();
    return [await waiting, await shell.exec('true').catch((error) => error.message)];
  });
  expect(messages).toEqual(['The shell is closed.', 'The shell is closed.']);
  await expect.poll(() => page.workers().length).toBe(0);
});

test('rejects bad options with a reason', async ({ page, site }) => {
  await openClient(page, site);
  const reasonFor = (options: object) =>
    page.evaluate((options) => connectShell(options).catch((error) => error.message), options);
  expect(await reasonFor({ persist: true })).toBe('persist must be the name of a store');
  expect(await reasonFor({ files: { a: 1 } })).toContain('The file a must be');
  expect(await reasonFor({ workerUrl: '/absent.js' })).toContain(`${site.origin}/absent.js`);
});
