import type { Parameter, Word, WordPart } from './tree.ts';

/** The parts directly inside a part, in source order. The commands of a substitution are not among them. */
export function innerParts(part: WordPart): readonly WordPart[] {
  if (part.type === 'double-quoted') return part.parts;
  if (part.type === 'arithmetic') return part.expression.parts;
  return part.type === 'parameter' ? operands(part).flatMap((word) => word?.parts ?? []) : [];
}

function operands({ subscript, operator }: Parameter): (Word | undefined)[] {
  switch (operator?.kind) {
    case 'default':
      return [subscript, operator.word];
    case 'strip':
    case 'case':
      return [subscript, operator.pattern];
    case 'replace':
      return [subscript, operator.pattern, operator.replacement];
    case 'slice':
      return [subscript, operator.offset, operator.length];
    default:
      return [subscript];
  }
}
