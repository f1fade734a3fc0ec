// Names and descriptions of tools, as a command line or a short listing shows them.

export const kebabCase = (name: string): string =>
  name
    .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3-$2$4')
    .replace(/[^\p{L}\d]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase() || 'unnamed';

/** Items by their names in kebab case. Where two would share one, the later gets a number. */
export function byKebabName<Item extends { readonly name: string }>(items: readonly Item[]): Map<string, Item> {
  const found = new Map<string, Item>();
  for (const item of items) {
    const stem = kebabCase(item.name);
    let name = stem;
    for (let count = 2; found.has(name); count++) name = `${stem}-${count}`;
    found.set(name, item);
  }
  return found;
}

const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|vs|etc))\.(?:\s|$)|(?<=[!?])\s|。|\n\s*(?:\n|[-*#]|[A-Z][\w ]*:\s)/;

/** On one line, and without its full stop. */
export const firstSentence = (text = ''): string => text.trim().split(SENTENCE_END)[0].replace(/\s+/g, ' ');

export function laterSentences(text = ''): string {
  const start = text.trim().search(SENTENCE_END);
  return start < 0
    ? ''
    : text
        .trim()
        .slice(start + 1)
        .trim();
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
