import { expect, test } from 'vitest';
import { contentOf, type Markup } from './markup.ts';

const element = (nodeName: string, ...children: (Markup | string)[]): Markup => ({
  nodeName,
  nodeValue: null,
  childNodes: children.map((child) =>
    typeof child === 'string' ? { nodeName: '#text', nodeValue: child, childNodes: [] } : child,
  ),
});
const block = (...content: (Markup | string)[]): Markup => element('PRE', element('CODE', ...content));

test.each([
  ['newlines', [block('a\n\nb')]],
  ['breaks', [block(element('SPAN', 'a', element('BR')), element('BR'), 'b', element('BR'))]],
  ['nested divs', [block(...['a', '\n', 'b'].map((line) => element('DIV', element('DIV', line))))]],
  ['a label and line numbers', [element('SPAN', 'sh'), block('1\n2\n3'), block('a\n\nb\n')]],
])('reads a highlighted block with %s', (_, content) => {
  expect(contentOf(element('DIV', ...content))).toBe('a\n\nb\n');
});
