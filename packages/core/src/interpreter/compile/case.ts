import { andThen, type MaybePromise } from '../../io/maybe.ts';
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
      if (typeof pattern !== 'string') {
        return pattern.then((settled) =>
          matchesPattern(shell, subject, settled)
            ? enter(shell, subject, patterns[i].index)
            : search(shell, subject, i + 1, status),
        );
      }
      if (matchesPattern(shell, subject, pattern)) return enter(shell, subject, patterns[i].index);
    }
    shell.status = status;
    return status;
  }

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

  const start: Run = (shell) => andThen(subjectOf(shell), (subject) => search(shell, subject, 0, 0));
  return (shell) => {
    const skip = beforeCommand(shell, node);
    if (skip === false && !shell.options.xtrace) return start(shell);
    return andThen(skip, (skips) =>
      skips ? 0 : andThen(shell.options.xtrace && trace(shell, `case ${node.subject.text} in`), () => start(shell)),
    );
  };
}
