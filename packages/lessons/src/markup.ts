// Reading what an author wrote, from a page or from a parsed file.
import { dedent } from '@sandbox-shell/core/format/dedent';

/** The little of a DOM node that is needed here. */
export interface Markup {
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly childNodes: Iterable<Markup>;
  getAttribute?(name: string): string | null;
}

/** An author's mistake. The message names the element and the cause. */
export class MarkupError extends Error {
  constructor(
    readonly node: Markup,
    cause: string,
  ) {
    super(`${describe(node)}: ${cause}`);
  }
}

const ROLES = ['data-file', 'data-setup', 'data-step', 'data-check', 'data-hint', 'data-solution'] as const;
export type Role = (typeof ROLES)[number];

export const tagOf = (node: Markup): string => node.nodeName.toLowerCase();
export const attribute = (node: Markup, name: string): string | undefined => node.getAttribute?.(name) ?? undefined;
export const has = (node: Markup, name: string): boolean => attribute(node, name) !== undefined;
export const roleOf = (node: Markup): Role | undefined => ROLES.find((role) => has(node, role));

function describe(node: Markup): string {
  const name = roleOf(node) ?? 'id';
  const value = attribute(node, name);
  return `<${tagOf(node)}${value === undefined ? '' : ` ${name}`}${value ? `="${value}"` : ''}>`;
}

/** The descendants that pass a test. It does not look inside those, nor inside a part or another of our elements. */
export function find(parent: Markup, test: (node: Markup) => boolean): Markup[] {
  return [...parent.childNodes].flatMap((node) => {
    if (test(node)) return [node];
    return roleOf(node) || tagOf(node).startsWith('sandbox-') ? [] : find(node, test);
  });
}

export const partsOf = (parent: Markup, role: Role): Markup[] => find(parent, (node) => roleOf(node) === role);

/** Some highlighters end a line with `<br>`, or make it a `<div>`, and write no newline. */
export function textOf(node: Markup): string {
  const tag = tagOf(node);
  if (tag === '#text') return node.nodeValue ?? '';
  if (tag === 'br') return '\n';
  if (tag === 'button') return '';
  const text = [...node.childNodes].map(textOf).join('');
  return tag === 'div' && !text.endsWith('\n') ? `${text}\n` : text;
}

/** The element that holds the text of a code block. Of two blocks side by side, the first is line numbers. */
export function codeBlockIn(parent: Markup): Markup | undefined {
  const isBlock = (node: Markup): boolean => tagOf(node) === 'pre' && (node === parent || !roleOf(node));
  const block = isBlock(parent) ? parent : find(parent, isBlock).at(-1);
  return block && (find(block, (node) => tagOf(node) === 'code')[0] ?? block);
}

/** The script or the file that a part holds: as its own text, or as a code block, which is how Markdown writes it. */
export function contentOf(part: Markup): string {
  const block = codeBlockIn(part);
  if (!block) return dedent(textOf(part));
  // Some generators drop the newline that ends a fenced block.
  return dedent(textOf(block)).replace(/(?<=[^\n])$/, '\n');
}
