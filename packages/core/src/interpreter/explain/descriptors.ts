import { quoteIfNeeded } from '../../format/quote.ts';
import { dirname } from '../../fs/path.ts';
import type { Redirect } from '../../syntax/tree.ts';
import { compileText } from '../expand/word.ts';
import type { Process } from '../process.ts';
import { explainWord } from './expansion.ts';
import type { Report, Row } from './report.ts';

/** Where each open descriptor points, in words. A `{name}` stands for one that the shell will number. */
export type Wiring = ReadonlyMap<number | string, string>;

const STANDARD_NAMES = ['stdin', 'stdout', 'stderr'];
export const TERMINAL = 'the terminal';
const CLOSED = 'closed';

export function currentWiring({ descriptors }: Process): Wiring {
  const describe = (number: number): string =>
    descriptors.at(number).terminal ? TERMINAL : `the shell's ${STANDARD_NAMES[number] ?? `descriptor ${number}`}`;
  return new Map(descriptors.numbers().map((number) => [number, describe(number)]));
}

export const wiringRows = (wiring: Wiring): Row[] =>
  [...wiring].map(([number, place]) => [
    typeof number === 'number' ? `${number} ${STANDARD_NAMES[number] ?? ''}`.trim() : `{${number}}`,
    place,
  ]);

/** Applies redirections from left to right, and opens nothing. */
export async function rewire(
  shell: Process,
  report: Report,
  before: Wiring,
  redirects: readonly Redirect[],
): Promise<Wiring> {
  if (redirects.length === 0) return before;
  const wiring = new Map(before);
  for (const { operator, descriptor, target, hereDocument } of redirects) {
    const number = descriptor ?? (operator.startsWith('<') ? 0 : 1);
    if (hereDocument)
      wiring.set(
        number,
        `a here-document, ${hereDocument.expands ? 'with variables and commands expanded' : 'taken literally'}`,
      );
    else if (operator === '<<<')
      wiring.set(number, `the text ${quoteIfNeeded(await compileText(target)(shell))} and a newline`);
    else {
      const [name, ...others] = await explainWord(shell, report, target);
      if (name === undefined || others.length > 0) throw shell.failure(`${target.text}: ambiguous redirect`);
      if (operator.endsWith('&') && /^(\d+-?|-)$/.test(name)) duplicate(shell, wiring, number, name);
      else {
        const place = await describeFile(shell, operator, name);
        wiring.set(number, place);
        if (operator.includes('&')) wiring.set(2, place);
      }
    }
  }
  return wiring;
}

function duplicate(shell: Process, wiring: Map<number | string, string>, number: number | string, word: string): void {
  const source = Number.parseInt(word, 10);
  const place = wiring.get(source) ?? CLOSED;
  if (word !== '-' && place === CLOSED) throw shell.failure(`${source}: Bad file descriptor`);
  if (word !== '-' && word.endsWith('-')) wiring.set(source, CLOSED);
  wiring.set(number, place);
}

async function describeFile(shell: Process, operator: Redirect['operator'], path: string): Promise<string> {
  if (path === '/dev/null') return operator === '<' ? '/dev/null, which is empty' : '/dev/null, which discards it';
  const name = quoteIfNeeded(path);
  const stat = await shell.vfs.probe(shell, path);
  if (stat?.type === 'directory') return `${name}, which is a folder: that fails`;
  if (stat && stat.type !== 'file') return name;
  if (!stat) {
    const canCreate = operator !== '<' && (await shell.vfs.probe(shell, dirname(path)));
    return canCreate ? `the new file ${name}` : `the file ${name}, which does not exist now`;
  }
  if (operator.startsWith('<')) return `the file ${name}`;
  if (operator.endsWith('>>')) return `the end of the file ${name}`;
  return `the file ${name}, which ${shell.options.noclobber && operator !== '>|' ? 'noclobber protects: that fails' : 'is emptied first'}`;
}
