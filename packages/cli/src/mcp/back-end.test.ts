import fs from 'node:fs';
import path from 'node:path';
import type { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { ToolListChangedNotificationSchema } from '@modelcontextprotocol/sdk/types.js';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  bash,
  connect,
  descriptionOf,
  folder,
  moody,
  PATIENTLY,
  published,
  serversFile,
  startListening,
} from './mcp.test-support.ts';

describe('over stdio', () => {
  let client: Client;
  const output = async (script: string): Promise<string> => {
    const { stdout, stderr } = await bash(client, script);
    return stdout + stderr;
  };

  beforeAll(async () => {
    const config = serversFile({
      everything: published('everything'),
      files: published('filesystem', folder),
      memory: { ...published('memory'), env: { MEMORY_FILE_PATH: path.join(folder, 'memory.jsonl') } },
      time: { ...moody, env: { MOOD: '${GIVEN}-${ABSENT:-fallback}' }, autoApprove: [] },
      absent: { command: path.join(folder, 'no-such-program') },
      unset: { ...moody, env: { KEY: '${ABSENT}' } },
      off: { ...moody, disabled: true },
    });
    fs.writeFileSync(path.join(folder, 'shell.toml'), 'timeout = "none"\n');
    client = await connect(['mcp', '--config', config, '--config', path.join(folder, 'shell.toml')], { GIVEN: 'calm' });
  });

  test('one script joins the tools of published servers', async () => {
    const script = `
      files write-file --path ${folder}/people.txt --content $'Ada\\nAlan' > /dev/null
      files read-text-file --path ${folder}/people.txt |
        jq -Rn '{entities: [inputs | {name: ., entityType: "person", observations: []}]}' |
        memory create-entities --json - > /dev/null
      memory read-graph | jq -r '.entities[].name'
      everything get-sum --a 2 --b 40`;
    expect(await output(script)).toBe('Ada\nAlan\nThe sum of 2 and 40 is 42.\n');
  });

  test('an image becomes a file, a structure JSON and an error a status', async () => {
    expect(await output('file -b $(everything get-tiny-image | grep ^/tmp/)')).toMatch(/^PNG image/);
    expect(await output('time-mcp summary')).toBe('{"found":[1]}\n');
    expect(await output(`files read-text-file --path ${folder}/nothing 2> err; echo $?; cat err`)).toMatch(
      /^1\nfiles: ENOENT/,
    );
  });

  test('a tool that runs only as a task is waited for', async () => {
    expect(await output('everything simulate-research-query --topic tides')).toContain('Research Report: tides');
  });

  test('every published tool has help', async () => {
    const script = `for server in everything files memory; do
      for tool in $($server | awk '/^  [a-z]/ { print $1 }'); do $server $tool --help | grep -c "^Usage: $server $tool"; done
    done | sort | uniq -c`;
    expect(await output(script)).toMatch(/^ +3\d 1\n$/);
  });

  test('servers that are down say why, and stop no other', async () => {
    expect(await output('absent go; unset-mcp go; time-mcp mood; type off')).toMatch(
      /^calm-fallback\nabsent: cannot start .*: no such file or directory\nunset-mcp: the variable ABSENT is not set\n.*off: not found\n$/,
    );
    const description = await descriptionOf(client, 'bash');
    expect(description).toContain('\ntime-mcp: echo mood summary');
    expect(description).toContain('\nabsent: (unavailable: cannot start');
  });

  test('stopping a script cancels its call, and a server that crashed starts again', async () => {
    await output('time-mcp mood; timeout 1 time-mcp hang');
    await expect.poll(() => output('timeout 0.3 time-mcp hang; time-mcp cancelled'), PATIENTLY).toMatch(/^[1-9]/);
    expect(await output('time-mcp crash; time-mcp cancelled')).toBe('0\ntime-mcp: the server has stopped\n');
  });

  test('a new tool is announced, and can be called', async () => {
    await client.listTools();
    let notices = 0;
    client.setNotificationHandler(ToolListChangedNotificationSchema, () => void notices++);
    expect(await output('time-mcp learn; time-mcp new-trick')).toBe('learnt\n');
    await expect.poll(() => notices, PATIENTLY).toBeGreaterThan(0);
    expect(await descriptionOf(client, 'bash')).toContain(' new-trick');
  });
});

test('a server that never answers times out', async () => {
  const mute = { command: process.execPath, args: ['-e', 'process.stdin.resume()'], timeout: '300ms' };
  const client = await connect(['mcp', '--config', serversFile({ mute })]);
  expect(await bash(client, 'mute go')).toMatchObject({ stderr: 'mute: no answer within 0.3 s\n', exitCode: 1 });
});

test('HTTP and SSE servers get their headers, and may restart', async () => {
  const start = (transport: string, port = '0') =>
    startListening('mcp', '--transport', transport, '--addr', port, '--token', 'word');
  const [http, sse] = await Promise.all([start('http'), start('sse')]);
  const headers = { Authorization: 'Bearer ${WORD}' };
  const config = serversFile({
    modern: { url: http.url, headers },
    older: { type: 'sse', url: sse.url, headers },
    guessed: { url: sse.url, headers },
    keyless: { url: http.url },
    refused: { url: http.url, oauth: false },
  });
  const client = await connect(['mcp', '--config', config], { WORD: 'word' });
  const { stdout, stderr } = await bash(
    client,
    'for s in modern older guessed refused; do $s bash --command "echo $s" | jq -j .stdout; done',
  );
  expect([stdout, stderr]).toEqual(['modern\nolder\nguessed\n', expect.stringMatching(/^refused: status 401/)]);
  expect((await bash(client, 'keyless bash')).stderr).toMatch(/^keyless: it wants authorization/);
  await http.stop();
  await start('http', new URL(http.url).port);
  expect(await bash(client, 'modern bash --command "echo back" | jq -j .stdout')).toMatchObject({ stdout: 'back\n' });
});
