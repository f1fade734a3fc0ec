/** Text that starts on the line after its tag loses the indentation of the page. Any other text is kept as it is. */
export function dedent(text: string): string {
  if (!text.startsWith('\n')) return text;
  const body = text.slice(1).replace(/(?<=^|\n)[ \t]+$/, '');
  const indents = body.match(/^[ \t]*(?=\S)/gm) ?? [''];
  let common = indents[0];
  for (const indent of indents) while (!indent.startsWith(common)) common = common.slice(0, -1);
  return body.replace(new RegExp(`^${common}`, 'gm'), '');
}
