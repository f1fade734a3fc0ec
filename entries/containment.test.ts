import { describe, expect, test } from 'vitest';
import { createShell } from './core.ts';

const run = async (script: string): Promise<string> => {
  const { stdout, stderr } = await createShell().exec(script);
  return stdout + stderr;
};

test("the host's environment is not there", async () => {
  process.env.HOST_SECRET = 'hidden';
  const output = await run(
    `env; set; awk 'BEGIN { print ENVIRON["HOST_SECRET"] }'; jq -n 'env, $ENV'; lua -e 'print(os.getenv("HOST_SECRET"))'; js -e 'console.log(process.env)'`,
  );
  expect(output).toContain('HOME');
  expect(output).not.toContain('hidden');
});

test("the host's files are not there", async () => {
  const path = new URL(import.meta.url).pathname;
  const readers = [
    `cat ${path}`,
    `cat ../../..${path}`,
    `jq -R . ${path}`,
    `lua -e 'print(assert(io.open("${path}")):read("a"))'`,
    `js -e 'console.log(require("fs").readFileSync("${path}", "utf8"))'`,
  ];
  for (const reader of readers) expect(await run(reader)).toMatch(/^(?!.*vitest).*No such file/is);
});

test("the host's globals are not there", async () => {
  Object.assign(globalThis, { hostSecret: 'hidden' });
  const script = `js -e 'console.log(typeof hostSecret, console.log.constructor("return typeof hostSecret")(), typeof fetch, typeof postMessage)'`;
  expect(await run(script)).toBe('undefined undefined undefined undefined\n');
});

describe.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])('%s is an ordinary name', (name) => {
  test.each([
    ['a variable', 'echo "<$N>"; N=1; export N; bash -c \'echo $N\'; printenv N', '<>\n1\n1\n'],
    ['a key', 'declare -A m; echo "<${m[N]}>"; m[N]=1; echo ${!m[@]}', '<>\nN\n'],
    ['a file', 'echo 1 >N; mkdir d; cp N d; tar cf t.tar d; rm -r d; tar xf t.tar; ls d', 'N\n'],
    ['a command', 'N; N() { echo 1; }; N; alias N=x; alias N', "1\nalias N='x'\nbash: line 1: N: command not found\n"],
    [
      'an option',
      'set -o N; shopt N; ls --N 2>&1 | head -1',
      "ls: unrecognized option '--N'\nbash: line 1: set: N: invalid option name\nbash: line 1: shopt: N: invalid shell option name\n",
    ],
    [
      'a name in awk',
      'echo N | awk \'{ print N "|" ($1 in a); a[$1]++; N = 2; for (k in a) print k, a[k], N }\'',
      '|0\nN 1 2\n',
    ],
    [
      'a key in data',
      'jq -nc \'{} | .N, (.N = 1)\'; echo "N: 1" | yq .N; printf "N\\n1\\n" | xan select N',
      'null\n{"N":1}\n1\nN\n1\n',
    ],
  ])('for %s', async (_, script, expected) => {
    expect(await run(script.replace(/\bN\b/g, name))).toBe(expected.replace(/\bN\b/g, name));
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});
