import markdownIt, { type Token } from 'markdown-it';

const markdown = markdownIt({ html: true });
const { escapeHtml } = markdown.utils;

/** Marks a `<code>` that stands for a fenced block. */
export const FENCED = 'data-fenced';

/** HTML in which everything is on the line that it has in the Markdown, so that one reader serves both. */
export function markdownToHtml(source: string): string {
  let html = '';
  let line = 0;
  for (const token of markdown.parse(source, {})) {
    const text = render(token);
    const start = text && token.map ? Math.max(token.map[0], line) : line;
    html += '\n'.repeat(start - line) + text;
    line = start + text.split('\n').length - 1;
  }
  return html;
}

function render({ type, tag, info, content, children }: Token): string {
  if (type === 'html_block') return content;
  if (type === 'inline') return markdown.renderer.renderInline(children ?? [], markdown.options, {});
  if (type === 'heading_open' || type === 'heading_close') return `<${type === 'heading_open' ? '' : '/'}${tag}>`;
  if (type === 'code_block') return `<pre data-no-run>${escapeHtml(content.trimEnd())}</pre>`;
  if (type !== 'fence') return '';
  const words = info.split(/[\s{}:,]+/).filter(Boolean);
  const marks = `class="language-${escapeHtml(words[0] ?? 'text')}"${words.includes('no-run') ? ' data-no-run' : ''}`;
  // The line of the opening fence ends inside the tag, so that the text starts on its own line.
  return `<pre><code ${FENCED} ${marks}\n>${escapeHtml(content)}</code></pre>`;
}
