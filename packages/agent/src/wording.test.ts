import { expect, test } from 'vitest';
import { byKebabName, firstSentence, kebabCase, laterSentences } from './wording.ts';

test.each([
  ['getHTTPStatus', 'get-http-status'],
  ['listURLs', 'list-urls'],
  ['API-get_user.v2', 'api-get-user-v2'],
  ['__proto__', 'proto'],
  ['$', 'unnamed'],
])('%s is typed as %s', (name, typed) => expect(kebabCase(name)).toBe(typed));

test('names that would be typed alike all stay within reach', () => {
  expect([...byKebabName([{ name: 'getUser' }, { name: 'get_user' }]).keys()]).toEqual(['get-user', 'get-user-2']);
});

test.each([
  ['Read a.txt, e.g. for v1.2. Then stop.', 'Read a.txt, e.g. for v1.2', 'Then stop.'],
  ['\n  Search the\n  index\n  Args:\n  q', 'Search the index', 'Args:\n  q'],
  ['Ready? Go.', 'Ready?', 'Go.'],
  ['Only one.', 'Only one', ''],
])('%j is split after its first sentence', (text, first, rest) => {
  expect([firstSentence(text), laterSentences(text)]).toEqual([first, rest]);
});
