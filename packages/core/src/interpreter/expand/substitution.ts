// Command and process substitution.

import { type Chunk, StreamDecoder } from '../../io/encoding.ts';
import { asSystemError, checkLimit } from '../../io/errors.ts';
import { Input } from '../../io/input.ts';
import { andThen, type MaybePromise, recover, repeat } from '../../io/maybe.ts';
import { Pipe } from '../../io/pipe.ts';
import { SinkStream } from '../../io/stream.ts';
import { parseScript } from '../../syntax/parser.ts';
import type { List, ProcessSubstitution } from '../../syntax/tree.ts';
import { parseLate } from '../parse-late.ts';
import type { Process, Run } from '../process.ts';
import { finalCommandOf, runToEnd, waitUntil } from '../subshell.ts';
import { lazily, type Text } from './pieces.ts';

const FIRST_SUBSTITUTION_DESCRIPTOR = 63;

export function compileCommandSubstitution(body: List): Text {
  const finalCommand = finalCommandOf(body);
  const run = lazily((shell) => shell.evaluator.compile(body));
  const [redirect, ...others] = finalCommand?.redirects ?? [];
  const onlyReads =
    body.length === 1 &&
    finalCommand?.type === 'simple' &&
    finalCommand.words.length + finalCommand.assignments.length === 0;
  if (onlyReads && others.length === 0 && redirect?.operator === '<' && !redirect.descriptor) {
    return (shell) => capture(shell, (child) => child.evaluator.withRedirects(child, [redirect], copyInput));
  }
  return (shell) =>
    capture(shell, (child) => {
      child.finalCommand = finalCommand;
      return run(child);
    });
}

export function compileBackquotes(source: string): Text {
  if (/^\s*<[^<(]/.test(source))
    return lazily((shell) => compileCommandSubstitution(parseLate(shell, source, parseScript)));
  return (shell) =>
    capture(shell, (child) =>
      child.evaluator.runScript(child, source, { label: 'command substitution', firstLine: child.line }),
    );
}

/** `$(<file)` */
function copyInput(child: Process): MaybePromise<number> {
  const input = new Input(child.descriptors.at(0), child.task);
  const read = (): MaybePromise<Chunk | null> =>
    recover(
      () => input.read(),
      (error) => asSystemError(error) && null,
    );
  return andThen(
    repeat(() => andThen(read(), (chunk) => chunk !== null && andThen(child.write(1, chunk), () => true))),
    () => 0,
  );
}

function capture(shell: Process, run: Run): MaybePromise<string> {
  const child = shell.fork();
  const decoder = new StreamDecoder();
  let text = '';
  let isOpen = true;
  const collect = (chunk: Chunk): void => {
    text += decoder.push(chunk);
    checkLimit(shell.limits, 'stringLength', text.length);
  };
  const close = (): void => {
    isOpen = false;
    shell.events.notify();
  };
  child.descriptors.set(1, new SinkStream(collect, close));
  child.traceDepth++;
  if (child.options.errexit && !child.shopt.inherit_errexit && !child.options.posix) child.setOption('errexit', false);
  runToEnd(child, run);
  return andThen(
    waitUntil(shell, child, () => !child.isAlive && !isOpen),
    () => {
      shell.status = shell.substitutionStatus = child.exitStatus ?? 0;
      return trimNewlines(dropNulls(shell, text + decoder.flush()));
    },
  );
}

function dropNulls(shell: Process, text: string): string {
  if (!text.includes('\0')) return text;
  shell.report('warning: command substitution: ignored null byte in input');
  return text.replaceAll('\0', '');
}

function trimNewlines(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return text.slice(0, end);
}

export function compileProcessSubstitution({ direction, body }: ProcessSubstitution): Text {
  const run = lazily((shell) => shell.evaluator.compile(body));
  return (shell) => {
    const child = shell.fork();
    const pipe = new Pipe();
    const { descriptors } = shell;
    const below = descriptors.firstFree(FIRST_SUBSTITUTION_DESCRIPTOR, -1);
    const number = below > 9 ? below : descriptors.firstFree(FIRST_SUBSTITUTION_DESCRIPTOR);
    descriptors.set(number, pipe.open(direction === '<' ? 'read' : 'write'));
    for (const earlier of shell.substitutions) child.descriptors.set(earlier, undefined);
    shell.substitutions.push(number);
    child.descriptors.set(direction === '<' ? 1 : 0, pipe.open(direction === '<' ? 'write' : 'read'));
    child.traceDepth++;
    shell.adopt(child);
    runToEnd(child, run);
    return `/dev/fd/${number}`;
  };
}
