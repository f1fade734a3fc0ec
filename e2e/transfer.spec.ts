import fs from 'node:fs';
import { expect, test } from './support/terminal.ts';

test('dropped files land in the current directory, and overwrite nothing', async ({ terminal, page }) => {
  await terminal.run('cd /tmp; echo mine > a.txt');
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['theirs\n'], 'a.txt'));
    data.items.add(new File([new Uint8Array([0, 255])], 'b.bin'));
    return data;
  });
  await terminal.element.dispatchEvent('dragover', { dataTransfer });
  await expect(terminal.element).toContainText('Drop files');
  await terminal.element.dispatchEvent('drop', { dataTransfer });
  await terminal.expectLine('Added b.bin');
  expect(await terminal.run('cat a.txt a-2.txt; base64 b.bin')).toBe('mine\ntheirs\nAP8=\n');
});

test('a dropped folder arrives whole', async ({ terminal, page, context }, testInfo) => {
  const folder = testInfo.outputPath('project');
  fs.mkdirSync(`${folder}/src`, { recursive: true });
  fs.writeFileSync(`${folder}/src/main.c`, 'code\n');
  const devTools = await context.newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await devTools.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
  await terminal.expectLine('Added project');
  expect(await terminal.run('cat project/src/main.c')).toBe('code\n');
});

test('download saves the exact bytes', async ({ terminal, page }) => {
  const saving = page.waitForEvent('download');
  expect(await terminal.run(String.raw`printf 'a\0\377' > /tmp/data.bin; download /tmp/data.bin`)).toBe('');
  const download = await saving;
  expect(download.suggestedFilename()).toBe('data.bin');
  expect([...fs.readFileSync(await download.path())]).toEqual([97, 0, 255]);
  expect(await terminal.run('download nothing; echo $?')).toBe('download: nothing: No such file or directory\n1\n');
});

test('the page can leave download out', async ({ open }) => {
  const terminal = await open(`<sandbox-shell></sandbox-shell>
    <script>document.querySelector('sandbox-shell').options = { disabledCommands: ['download'] };</script>`);
  expect(await terminal.run('command -v download open')).toBe('/usr/bin/open\n');
});

test('open shows an image between the lines around it', async ({ terminal }) => {
  await terminal.exec(`echo '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>' > a.svg; echo hi > b`);
  await terminal.run('seq 20001; open a.svg; echo below');
  const image = terminal.log.getByRole('img', { name: 'a.svg' });
  await expect(image).toHaveJSProperty('naturalWidth', 40);
  const around = await image.evaluate(({ parentElement }) => [
    parentElement?.previousSibling?.textContent?.slice(-6),
    parentElement?.nextSibling?.textContent,
  ]);
  expect(around).toEqual(['20001\n', 'below\n']);
  expect(await terminal.run('open b; echo $?')).toBe('open: b: not an image that this page can show\n1\n');
});
