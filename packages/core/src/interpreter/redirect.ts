import type { OpenFlags } from '../fs/file-stream.ts';
import { asSystemError, checkLimit, SystemError } from '../io/errors.ts';
import { andThen, ensure, forEachInOrder, type MaybePromise, recover } from '../io/maybe.ts';
import { ContentStream, DirectoryStream, type Stream } from '../io/stream.ts';
import { parseHereDocument } from '../syntax/fragments.ts';
import type { Redirect, RedirectOperator } from '../syntax/tree.ts';
import { lazily, type Text } from './expand/pieces.ts';
import { compileFields, compileQuotedText, compileText, expandAll } from './expand/word.ts';
import { parseLate } from './parse-late.ts';
import type { Process, Run } from './process.ts';
import { Abandon, Fatal, Refusal } from './unwinding.ts';
import { getText, parseTarget } from './variables/access.ts';
import { assignTarget } from './variables/assign.ts';

/** Runs a command with redirections, which are undone afterwards unless they are to `stay`. */
export type Redirected = (shell: Process, run: Run, stay?: boolean, onFailure?: Run) => MaybePromise<number>;

/** What each changed descriptor held before. */
type Saved = [descriptor: number, stream: Stream | undefined][];
type Step = (shell: Process, saved: Saved) => MaybePromise<unknown>;

const FIRST_NAMED_DESCRIPTOR = 10;
const OVERWRITE: OpenFlags = { write: true, create: true, truncate: true };
const APPEND: OpenFlags = { write: true, create: true, append: true };
const FLAGS: Partial<Record<RedirectOperator, OpenFlags>> = {
  '<': { read: true },
  '<>': { read: true, write: true, create: true },
  '>>': APPEND,
  '&>>': APPEND,
};

export function compileRedirects(redirects: readonly Redirect[]): Redirected {
  const steps = redirects.map(compileRedirect);
  return (shell, run, stay = false, onFailure = () => 1) => {
    const saved: Saved = [];
    const proceed = (succeeded: boolean): MaybePromise<number> => {
      if (stay && succeeded) for (const [, stream] of saved.splice(0)) stream?.release();
      if (!succeeded) restore(shell, saved);
      return succeeded ? run(shell) : onFailure(shell);
    };
    return ensure(
      () => andThen(apply(shell, steps, saved), proceed),
      () => restore(shell, saved),
    );
  };
}

function restore({ descriptors }: Process, saved: Saved): void {
  for (let last = saved.pop(); last; last = saved.pop()) descriptors.set(last[0], last[1]);
}

function apply(shell: Process, steps: readonly Step[], saved: Saved): MaybePromise<boolean> {
  return recover(
    () =>
      andThen(
        forEachInOrder(steps, (step) => step(shell, saved)),
        () => true,
      ),
    (error) => {
      if (error instanceof Refusal) return false;
      const { path, message } = asSystemError(error);
      shell.report(path === undefined ? message : `${path}: ${message}`);
      return false;
    },
  );
}

const refusal = (subject: string, message?: string): SystemError => new SystemError('EBADF', subject, message);

function compileRedirect(redirect: Redirect): Step {
  const { operator, hereDocument, target } = redirect;
  if (hereDocument || operator === '<<<') {
    const content = hereDocument ? compileHereDocument(hereDocument) : compileText(target, 'value');
    return (shell, saved) =>
      andThen(content(shell), (text) =>
        install(shell, redirect, new ContentStream(hereDocument ? text : `${text}\n`), saved),
      );
  }
  const expanders = [compileFields(target)];
  const act = operator === '<&' || operator === '>&' ? duplicate : openFile;
  return (shell, saved) =>
    andThen(expandAll(shell, expanders), (fields) => {
      if (fields.length !== 1) throw refusal(target.text, 'ambiguous redirect');
      return act(shell, redirect, fields[0], saved);
    });
}

function compileHereDocument({ body, expands }: NonNullable<Redirect['hereDocument']>): Text {
  if (!expands) return () => body;
  const text = lazily((shell) => compileQuotedText(parseLate(shell, body, parseHereDocument)));
  return (shell) =>
    recover(
      () => text(shell),
      (error) => {
        throw error instanceof Abandon && !(error instanceof Fatal) ? new Refusal() : error;
      },
    );
}

function openFile(shell: Process, redirect: Redirect, path: string, saved: Saved): MaybePromise<void> {
  const { operator } = redirect;
  const flags = FLAGS[operator] ?? OVERWRITE;
  const isGuarded = shell.options.noclobber && flags === OVERWRITE && operator !== '>|';
  return andThen(isGuarded || operator === '<' ? shell.vfs.probe(shell, path) : undefined, (stat) => {
    if (!isGuarded && stat?.type === 'directory') return install(shell, redirect, new DirectoryStream(), saved);
    if (isGuarded && stat?.type === 'file') throw refusal(path, 'cannot overwrite existing file');
    return andThen(shell.vfs.open(shell, path, flags, shell.task), (stream) => {
      install(shell, redirect, stream, saved);
      if (operator.includes('&')) replace(shell, 2, stream.retain(), saved);
    });
  });
}

function duplicate(shell: Process, redirect: Redirect, word: string, saved: Saved): MaybePromise<void> {
  const { descriptor, operator, target } = redirect;
  if (word === '-' && typeof descriptor === 'string') {
    const number =
      getText(shell, descriptor) ?? shell.evaluator.arithmetic(shell, descriptor.includes('[') ? descriptor : '-1');
    if (!/^\d+$/.test(`${number}`)) throw refusal(descriptor, 'ambiguous redirect');
    return replace(shell, Number(number), undefined, saved);
  }
  if (word === '-') return install(shell, redirect, undefined, saved);
  if (!/^\d+-?$/.test(word)) {
    if (operator === '>&' && (descriptor ?? 1) === 1 && word !== '') return openFile(shell, redirect, word, saved);
    throw word === '' ? refusal(target.text) : refusal(word, 'ambiguous redirect');
  }
  const source = Number.parseInt(word, 10);
  if (source === numberOf(redirect)) return;
  const stream = shell.descriptors.get(source);
  if (!stream) throw refusal(target.text.replace(/-$/, ''));
  install(shell, redirect, stream.retain(), saved);
  // bash brings a moved descriptor back only if the move replaced an open one.
  if (word.endsWith('-')) replace(shell, source, undefined, saved.at(-1)?.[1] ? saved : undefined);
}

const numberOf = ({ descriptor, operator }: Redirect): number | string => descriptor ?? (operator[0] === '<' ? 0 : 1);

/** Takes over the caller's reference. A descriptor from `{name}>file` outlasts its command. */
function install(shell: Process, redirect: Redirect, stream: Stream | undefined, saved: Saved): void {
  const descriptor = numberOf(redirect);
  const number = typeof descriptor === 'number' ? descriptor : shell.descriptors.firstFree(FIRST_NAMED_DESCRIPTOR);
  try {
    if (typeof descriptor === 'string') {
      checkLimit(shell.limits, 'descriptors', number + 1);
      assignTarget(shell, parseTarget(descriptor) ?? { name: descriptor }, `${number}`);
    } else if (number >= (shell.resourceLimits?.get('n')?.soft ?? shell.limits.descriptors)) throw refusal(`${number}`);
  } catch (error) {
    stream?.release();
    throw error;
  }
  replace(shell, number, stream, number === descriptor || shell.shopt.varredir_close ? saved : undefined);
}

function replace(shell: Process, number: number, stream: Stream | undefined, saved: Saved | undefined): void {
  if (saved) saved.push([number, shell.descriptors.swap(number, stream)]);
  else shell.descriptors.set(number, stream);
}
