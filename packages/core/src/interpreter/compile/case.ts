import { andThen, andThenWith, type MaybePromise } from '../../io/maybe.ts';
import type { Case } from '../../syntax/tree.ts';
import { compilePatternText, matchesPattern } from '../expand/patterns.ts';
import { compileParts, compileText } from '../expand/word.ts';
import type { Process, Run } from '../process.ts';
import { trace } from '../trace.ts';
import { beforeCommand } from '../trap-actions.ts';
import type { Compiler } from './compiler.ts';

export function compileCase(node: Case, compiler: Compiler): Run {
  const subjectOf = compileText(node.subject);
  const bodies = node.clauses.map(({ body }) => compiler.list(body));
  const patterns = node.clauses.flatMap((clause, index) =>
    clause.patterns.map((word) => ({ index, text: compilePatternText(word, compileParts) })),
  );

  function search(shell: Process, subject: string, from: number, status: number): MaybePromise<number> {
    for (let i = from; i < patterns.length; i++) {
      const pattern = patterns[i].text(shell);
      if (typeof pattern !== 'string') return pattern.then(resume.bind(undefined, shell, subject, i, status));
      if (matchesPattern(shell, subject, pattern)) return enter(shell, subject, patterns[i].index);
    }
    shell.status = status;
    return status;
  }

  const resume = (
    shell: Process,
    subject: string,
    at: number,
    status: number,
    pattern: string,
  ): MaybePromise<number> =>
    matchesPattern(shell, subject, pattern)
      ? enter(shell, subject, patterns[at].index)
      : search(shell, subject, at + 1, status);

  function enter(shell: Process, subject: string, clause: number): MaybePromise<number> {
    const { terminator } = node.clauses[clause];
    return andThen(bodies[clause](shell), (status) => {
      shell.status = status;
      if (terminator === ';;' || clause === bodies.length - 1 || shell.jump) return status;
      if (terminator === ';&') return enter(shell, subject, clause + 1);
      return search(
        shell,
        subject,
        patterns.findIndex(({ index }) => index > clause),
        status,
      );
    });
  }

  const searchAll = (shell: Process, subject: string): MaybePromise<number> => search(shell, subject, 0, 0);
  const start: Run = (shell) => andThenWith(subjectOf(shell), shell, searchAll);
  const perform = (shell: Process, skips: boolean): MaybePromise<number> =>
    skips ? 0 : andThenWith(shell.options.xtrace && trace(shell, `case ${node.subject.text} in`), shell, start);
  return (shell) => andThenWith(beforeCommand(shell, node), shell, perform);
}
