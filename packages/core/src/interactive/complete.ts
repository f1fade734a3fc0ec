// Tab completion: chooses what fits the place of the cursor, and writes each match as it must be typed.
import { basename } from '../fs/path.ts';
import { namesFor } from '../interpreter/completion/actions.ts';
import { filesIn } from '../interpreter/completion/paths.ts';
import { type Action, SPECIAL_SPECS } from '../interpreter/completion/spec.ts';
import { expandTilde } from '../interpreter/expand/tilde.ts';
import type { Process } from '../interpreter/process.ts';
import { getText } from '../interpreter/variables/access.ts';
import { compareText } from '../io/encoding.ts';
import { ShellSyntaxError } from '../syntax/error.ts';
import { parseWord } from '../syntax/fragments.ts';
import type { WordPart } from '../syntax/tree.ts';
import { commandMatches, type Match, optionMatches, usualActions } from './complete-commands.ts';
import { specMatches } from './complete-specs.ts';
import { type CursorWord, wordAtCursor } from './cursor-word.ts';
import type { Candidate, Completion } from './editing.ts';
import { fixedText } from './tokens.ts';

/** The ways to finish the word at the cursor. It changes nothing in the shell, and runs only what `complete` set up. */
export async function complete(shell: Process, input: string, position = input.length): Promise<Completion> {
  const cursor = Math.max(0, Math.min(position, input.length));
  const typed = input.slice(0, cursor);
  const word = wordAtCursor(typed);
  if (!word) return { start: cursor, end: cursor, candidates: [] };
  if (word.variable) return completeVariable(shell, input, cursor, word.variable);
  const { quote } = word;
  const value = meaningOf(shell, word);
  const matches = value === undefined ? [] : await findMatches(shell, typed, word, value);
  const end = quote && input[cursor] === quote ? cursor + 1 : cursor;
  const leads = new Map<string, string>();
  const toCandidate = ({ name, kind, description, after = '', ending = ' ', raw }: Match): Candidate => {
    if (!leads.has(after)) leads.set(after, leadOf(typed, word, after));
    const text = leads.get(after) + (raw ? name : escapeName(name, quote)) + (quote ?? '') + ending;
    return { text, label: kind === 'directory' ? `${name}/` : name, kind, ...(description && { description }) };
  };
  return { start: word.start, end, candidates: matches.map(toCandidate) };
}

async function completeVariable(
  shell: Process,
  input: string,
  cursor: number,
  { start, braced }: NonNullable<CursorWord['variable']>,
): Promise<Completion> {
  const names = await namesFor(shell, ['variable'], input.slice(start, cursor));
  const ending = braced && input[cursor] !== '}' ? '}' : '';
  return {
    start,
    end: cursor,
    candidates: names.map((name) => ({ text: name + ending, label: name, kind: 'variable' })),
  };
}

/** What the word stands for so far. Nothing if finding out would run or change something. */
function meaningOf(shell: Process, { text, quote }: CursorWord): string | undefined {
  const join = (parts: readonly WordPart[]): string | undefined => {
    const texts = parts.map((part) => {
      if (part.type === 'double-quoted') return join(part.parts);
      const isPlainVariable = part.type === 'parameter' && part.form === 'value' && !part.operator && !part.subscript;
      return isPlainVariable ? (getText(shell, part.name) ?? '') : fixedText([part]);
    });
    return texts.includes(undefined) ? undefined : texts.join('');
  };
  const parts = partsOf((quote === "'" ? text : text.replace(/(?<!\\)((\\\\)*)\\$/, '$1')) + (quote ?? ''));
  const value = parts && join(parts);
  return text.startsWith('~')
    ? value?.replace(/^~([^/]*)(?=\/)/, (tilde, name) => expandTilde(shell, name) ?? tilde)
    : value;
}

/** Nothing while more than a quote is open. */
function partsOf(text: string): readonly WordPart[] | undefined {
  try {
    return parseWord(text).parts;
  } catch (error) {
    if (error instanceof ShellSyntaxError) return undefined;
    throw error;
  }
}

async function findMatches(shell: Process, typed: string, word: CursorWord, value: string): Promise<Match[]> {
  const before = word.before.map(({ parts, text }) => fixedText(parts) ?? text);
  const spec = specNames(typed, word, before)
    .map((name) => shell.completionSpecs?.get(name))
    .find(Boolean);
  const programmed = spec && shell.shopt.progcomp ? await specMatches(shell, spec, typed, word, value) : undefined;
  if (programmed) return programmed;
  if (word.place === 'value' || word.place === 'target') return pathMatches(shell, value);
  const command = [
    ...(shell.aliases
      .get(before[0] ?? '')
      ?.trim()
      .split(/\s+/) ?? before.slice(0, 1)),
    ...before.slice(1),
  ];
  const options = word.place === 'argument' ? await optionMatches(shell, command, value) : undefined;
  if (options) return options;
  const actions: readonly Action[] = word.place === 'command' ? ['command'] : usualActions(command);
  if (actions.includes('command')) {
    const commands = value.includes('/') ? [] : await commandMatches(shell, value);
    return commands.length > 0 ? commands : pathMatches(shell, value, 'programs');
  }
  if (actions.includes('directory')) return pathMatches(shell, value, 'folders');
  if (actions.length > 0)
    return [...new Set(await namesFor(shell, actions, value))]
      .sort(compareText)
      .map((name) => ({ name, kind: 'word' }));
  const [lead = ''] = /^[\w-]+=/.exec(word.text) ?? [];
  const whole = await pathMatches(shell, value);
  if (whole.length > 0 || !lead) return whole;
  return (await pathMatches(shell, value.slice(lead.length))).map((match) => ({ ...match, after: match.after || '=' }));
}

function specNames(typed: string, { place }: CursorWord, [command = '']: readonly string[]): string[] {
  if (place === 'argument') return [command, basename(command), SPECIAL_SPECS.D];
  return place === 'command' ? [...(typed === '' ? [SPECIAL_SPECS.E] : []), SPECIAL_SPECS.I] : [];
}

/** Hidden files show once their dot is typed. Case is ignored if nothing matches otherwise. */
async function pathMatches(shell: Process, value: string, only?: 'folders' | 'programs'): Promise<Match[]> {
  if (/^~$|(^|\/)\.\.$/.test(value))
    return [{ name: basename(value), kind: 'directory', after: '/', ending: '/', raw: true }];
  const folder = value.replace(/[^/]*$/, '');
  const start = value.slice(folder.length);
  const lowerStart = start.toLowerCase();
  const wanted = (name: string): boolean =>
    name.toLowerCase().startsWith(lowerStart) && (start !== '' || name[0] !== '.');
  const files = (await filesIn(shell, folder || '.', wanted)).filter(
    (file) => !only || file.isDirectory || (only === 'programs' && file.isProgram && folder !== ''),
  );
  const exact = files.filter(({ name }) => name.startsWith(start));
  const after = folder && '/';
  return (exact.length > 0 ? exact : files).map(({ name, isDirectory }) =>
    isDirectory ? { name, kind: 'directory', after, ending: '/' } : { name, kind: 'file', after },
  );
}

/** What stays as it was typed: the word up to its last `after`, and then the quote that is open at the cursor. */
function leadOf(typed: string, { start, text, quote }: CursorWord, after: string): string {
  const kept = after ? text.slice(0, text.lastIndexOf(after) + 1) : '';
  const openThere = kept ? wordAtCursor(typed.slice(0, start) + kept)?.quote : undefined;
  return openThere === quote ? kept : kept + (openThere ?? '') + (quote ?? '');
}

function escapeName(name: string, quote: CursorWord['quote']): string {
  if (quote === "'") return name.replaceAll("'", "'\\''");
  if (quote === '"') return name.replace(/["$`\\]/g, '\\$&').replaceAll('!', '"\\!"');
  return name.replace(/[ \t!"$&'()*;<>?[\\\]^`{|}]|^[#~]/g, '\\$&').replaceAll('\n', () => "$'\\n'");
}
