import { describe, expect, test } from 'vitest';
import type { NetworkOptions, NetworkRule } from './api.ts';
import { permit } from './policy.ts';
import { destinationOf } from './rules.ts';

/** `request` is `[METHOD] URL [ADDRESS]`. With an address, the transport is one that checks it. */
function allows(options: NetworkOptions, request: string): boolean {
  const [, method = 'GET', url, address] = /^(?:([A-Z]+) )?(\S+)(?: (\S+))?$/.exec(request) ?? [];
  try {
    const destination = destinationOf(new URL(url), url.startsWith('ssh') ? [] : [method]);
    const { checkAddress } = permit(options, destination, address !== undefined);
    if (address) checkAddress(address);
    return true;
  } catch (error) {
    expect(error.message).toMatch(/^Refused by the network policy: /);
    return false;
  }
}

const PUBLIC = '93.184.215.14';

describe('an allowlist', () => {
  test.each<[string | NetworkRule, allowed: string[], refused: string[]]>([
    [
      'a.test',
      ['https://a.test/x', 'POST http://A.test./', `https://a.test ${PUBLIC}`],
      ['https://a.test:8443', 'https://b.a.test', 'https://a.test.b.test', 'https://a.test@b.test', 'ssh://a.test'],
    ],
    ['a.test', [], ['https://a.test 127.0.0.1', 'https://a.test 10.0.0.1', 'https://a.test ::ffff:192.168.0.1']],
    ['*.a.test', ['https://b.a.test', 'https://c.b.a.test'], ['https://a.test', 'https://ba.test']],
    [
      'https://a.test/v1',
      ['https://a.test/v1', 'https://a.test/v1/x?y=../z', 'https://a.test/v1/a%2Fb'],
      [
        'http://a.test/v1',
        'https://a.test/v10',
        'https://a.test/v1/../admin',
        'https://a.test/v1/%2e%2e/admin',
        'https://a.test/v1/..%2fadmin',
        'https://a.test/v1/%252e%252e/admin',
        'https://a.test/v1/..;/admin',
      ],
    ],
    ['a.test:8080', ['http://a.test:8080'], ['http://a.test']],
    [{ url: 'a.test', ports: [81, 82] }, ['http://a.test:82'], ['http://a.test']],
    [{ url: 'a.test:*', methods: ['get'] }, ['http://a.test:1'], ['POST http://a.test', 'ssh://a.test']],
    ['ssh://a.test', ['ssh://a.test'], ['ssh://a.test:2222', 'http://a.test:22']],
    [
      'localhost:*',
      ['http://localhost:3000', 'http://localhost:3000 ::1'],
      ['http://127.0.0.1:3000', 'http://localhost 10.0.0.1'],
    ],
    [
      '127.0.0.1:81',
      ['http://127.1:81', 'http://[::ffff:7f00:1]:81'],
      ['http://127.0.0.2:81', 'http://b.test:81 127.0.0.1'],
    ],
    [
      '10.1.0.0/16',
      ['http://10.1.2.3:9', 'http://b.test 10.1.255.255', 'ssh://10.1.0.1'],
      ['http://10.2.0.1', 'http://b.test', `http://b.test ${PUBLIC}`, 'http://b.test nonsense'],
    ],
    ['fd00::/8', ['http://[fd12::1]'], ['http://[fe80::1]']],
    [{ url: 'a.test', headers: { key: 'secret' } }, ['https://a.test'], ['http://a.test']],
  ])('with %j', (rule, allowed, refused) => {
    expect([...allowed, ...refused].filter((request) => allows({ allow: [rule] }, request))).toEqual(allowed);
  });

  test.each(['', '*', 'ftp://a.test', 'https://a.test/*', '10.0.0.0/33', 'a.test/?q', 'me@a.test'])(
    'refuses everything while it holds the malformed rule %j',
    (rule) => {
      const destination = destinationOf(new URL('https://a.test'), ['GET']);
      expect(() => permit({ allow: ['a.test', rule] }, destination)).toThrow(/invalid form/);
    },
  );
});

test('the full policy allows public addresses, and private ones only if they are listed', () => {
  const allowed = ['http://a.test:81', `http://a.test ${PUBLIC}`, 'http://a.test 2600::1', 'http://10.9.0.1'];
  const refused = [
    ...['localhost', 'a.localhost', '2130706433', '0.0.0.0', '[::1]', '[::]', '172.31.0.1'].map(
      (host) => `http://${host}`,
    ),
    ...['169.254.0.1', '100.64.0.1', 'fe80::1%eth0', 'fc00::1', '64:ff9b::a00:1'].map(
      (address) => `http://a.test ${address}`,
    ),
  ];
  const options: NetworkOptions = { policy: 'full', allow: ['10.9.0.0/16'] };
  expect([...allowed, ...refused].filter((request) => allows(options, request))).toEqual(allowed);
});
