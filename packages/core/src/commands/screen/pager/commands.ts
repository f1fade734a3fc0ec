import { ContentStream } from '../../../io/stream.ts';
import { type Key, Keymap } from '../keys.ts';
import type { Screen } from '../screen.ts';
import { Document } from './document.ts';
import { Pager, type PagerSettings } from './pager.ts';

type Action = (pager: Pager, count?: number) => unknown;

const half = (size: number): number => Math.ceil(size / 2);

const KEYMAP: Keymap<Action> = new Keymap<Action>([
  { keys: 'q Q', help: 'Quit', action: quit },
  { keys: 'h H', help: 'Show this help', action: ({ screen }) => showText(screen, KEYMAP.helpText()) },
  {
    keys: 'Down Enter j e Ctrl-N Ctrl-E',
    help: 'Forward one line',
    action: (pager, count) => pager.forward(count ?? 1),
  },
  { keys: 'Up k y Ctrl-P Ctrl-Y', help: 'Back one line', action: ({ view }, count) => view.up(count ?? 1) },
  {
    keys: 'Space PageDown f z Ctrl-F Ctrl-V',
    help: 'Forward one screen',
    action: (pager, count) => pager.forward(count ?? pager.view.height),
  },
  { keys: 'PageUp b w Ctrl-B', help: 'Back one screen', action: ({ view }, count) => view.up(count ?? view.height) },
  {
    keys: 'd Ctrl-D',
    help: 'Forward half a screen',
    action: (pager, count) => pager.forward(count ?? half(pager.view.height)),
  },
  { keys: 'u Ctrl-U', help: 'Back half a screen', action: ({ view }, count) => view.up(count ?? half(view.height)) },
  { keys: 'Right', help: 'Scroll right', action: (pager, count) => shift(pager, count ?? half(pager.screen.columns)) },
  { keys: 'Left', help: 'Scroll left', action: (pager, count) => shift(pager, -(count ?? half(pager.screen.columns))) },
  { keys: 'Home g <', help: 'Go to the start, or to line N', action: (pager, count) => pager.goTo(count ?? 1) },
  { keys: 'End G >', help: 'Go to the end, or to line N', action: (pager, count) => pager.goTo(count ?? Infinity) },
  { keys: 'p %', help: 'Go to N percent', action: (pager, count) => pager.goToPercent(count ?? 0) },
  { keys: 'F', help: 'Follow the input as it grows', action: (pager) => pager.follow() },
  { keys: '/', help: 'Search forward', action: async (pager) => pager.search(await pager.ask('/'), 1) },
  { keys: '?', help: 'Search backward', action: async (pager) => pager.search(await pager.ask('?'), -1) },
  { keys: 'n', help: 'Repeat the search', action: (pager) => pager.searchAgain(1) },
  { keys: 'N', help: 'Repeat the search the other way', action: (pager) => pager.searchAgain(-1) },
  { keys: '&', help: 'Show only matching lines', action: async (pager) => pager.filter(await pager.ask('&/')) },
  { keys: 'Alt-U', help: 'Stop highlighting matches', action: clearHighlight },
  { keys: 'm', help: 'Then a letter: mark this place', action: setMark },
  { keys: "'", help: 'Then a letter: go to that mark', action: goToMark },
  { keys: ':', help: 'Then n or p: next or previous file', action: fileCommand },
  { keys: '-', help: 'Then N, S, R or i: toggle that option', action: toggleOption },
  { keys: '= Ctrl-G', help: 'Show the position', action: showPosition },
  { keys: 'r Ctrl-L', help: 'Draw the screen again', action: ({ screen }) => screen.forget() },
]);

export const DEFAULT_SETTINGS: Readonly<PagerSettings> = {
  lineNumbers: false,
  chop: false,
  colours: false,
  tabSize: 8,
  searchCase: 'exact',
  quitAtEnd: false,
  quitOnInterrupt: false,
  prompt: () => ':',
  onKey: (pager: Pager, key: Key, count?: number) => KEYMAP.get(key)?.(pager, count),
};

/** Pages through a help text, on a screen that a program already has. */
export function showText(screen: Screen, text: string): Promise<void> {
  const document = new Document(undefined, new ContentStream(text), screen.task.limits);
  const onKey: PagerSettings['onKey'] = (pager, key, count) =>
    DEFAULT_SETTINGS.onKey(pager, key === 'Ctrl-X' || key === 'Escape' ? 'q' : key, count);
  const prompt = (): string => 'HELP -- Space for more, q when done';
  return new Pager(screen, [document], { ...DEFAULT_SETTINGS, quitOnInterrupt: true, onKey, prompt }).run();
}

export function describePosition({ view, bottomLine, percent, atEnd }: Pager): string {
  const { name, ended, lines } = view.document;
  const range = `lines ${Math.min(view.top.line + 1, bottomLine)}-${bottomLine}${ended ? `/${lines.length}` : ''}`;
  return [name, range, atEnd ? '(END)' : ended && `${percent}%`].filter(Boolean).join(' ');
}

function quit(pager: Pager): void {
  pager.done = true;
}

function shift({ view }: Pager, columns: number): void {
  view.left = Math.max(0, view.left + columns);
  view.top = { line: view.top.line, row: 0 };
}

function clearHighlight({ settings }: Pager): void {
  settings.highlight = undefined;
}

async function showPosition(pager: Pager): Promise<void> {
  if (pager.view.document.isFile) await pager.reach(Infinity);
  pager.message = describePosition(pager);
}

async function setMark(pager: Pager): Promise<void> {
  pager.marks.set(`${pager.index} ${await pager.secondKey('set mark: ')}`, pager.view.top);
}

async function goToMark(pager: Pager): Promise<void> {
  const mark = pager.marks.get(`${pager.index} ${await pager.secondKey('goto mark: ')}`);
  if (mark) pager.view.top = mark;
  else pager.message = 'Mark not set';
}

async function fileCommand(pager: Pager, count = 1): Promise<void> {
  const key = await pager.secondKey(':');
  if (key === 'n' || key === 'p') pager.switchDocument(key === 'n' ? count : -count);
  else if (key === 'f') await showPosition(pager);
  else if (key === 'q' || key === 'Q') quit(pager);
}

async function toggleOption(pager: Pager): Promise<void> {
  const { settings, view } = pager;
  const key = await pager.secondKey('-');
  if (key === 'N') settings.lineNumbers = !settings.lineNumbers;
  else if (key === 'S') settings.chop = !settings.chop;
  else if (key === 'R') settings.colours = !settings.colours;
  else if (key === 'i') {
    settings.searchCase = settings.searchCase === 'exact' ? 'smart' : 'exact';
    pager.message = settings.searchCase === 'exact' ? 'Case is significant in searches' : 'Ignore case in searches';
  } else pager.message = `There is no -${key} option`;
  view.top = { line: view.top.line, row: 0 };
}
