import { expect, test } from 'vitest';
import { keyName } from './keys.ts';

test.each<[string, Partial<KeyboardEvent>, string | undefined]>([
  ['a capital', { key: 'A', shiftKey: true }, 'A'],
  ['Ctrl with Caps Lock', { key: 'A', ctrlKey: true }, 'C-a'],
  ['Ctrl-Shift-V', { key: 'V', ctrlKey: true, shiftKey: true }, 'C-S-v'],
  ['Ctrl-_', { key: '_', ctrlKey: true, shiftKey: true }, 'C-_'],
  ['Ctrl in a Cyrillic layout', { key: 'с', code: 'KeyC', ctrlKey: true }, 'C-c'],
  ['Option-F', { key: 'ƒ', code: 'KeyF', altKey: true }, 'M-f'],
  ['Option-.', { key: '≥', code: 'Period', altKey: true }, 'M-.'],
  ['a Polish letter under Option', { key: 'ł', code: 'KeyL', altKey: true }, 'ł'],
  ['AltGr', { key: '@', code: 'KeyQ', ctrlKey: true, altKey: true }, '@'],
  ['Command-C', { key: 'c', metaKey: true }, undefined],
  ['Enter in an input method', { key: 'Enter', isComposing: true }, undefined],
])('%s', (_, event, name) => expect(keyName(event as KeyboardEvent)).toBe(name));
