import { expect, test } from 'vitest';
import { dedent } from './dedent.ts';

test.each([
  ['Hello', 'Hello'],
  ['  kept\n  as is\n', '  kept\n  as is\n'],
  ['\n    if a; then\n      b\n\n    fi\n  ', 'if a; then\n  b\n\nfi\n'],
  ['\n  all:\n  \tcc a.c\n', 'all:\n\tcc a.c\n'],
  ['\n  ', ''],
])('%j', (text, expected) => expect(dedent(text)).toBe(expected));
