import { type CSSResult, css } from 'lit';

// Rows are inline blocks, not blocks, so that copied text has exactly the newlines that were printed.
// The editor lies over the last line of the log, and is indented to where that line ends.
// On a touch screen the text is 16px, because iOS zooms in on a smaller field.
export const terminalStyles: CSSResult = css`
  .terminal {
    --_size: 14px;
    --_line: round(1.45em, 1px);
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
    font: var(--sandbox-font-size, var(--_size)) / var(--_line)
      var(--sandbox-font, ui-monospace, 'SF Mono', Menlo, 'Cascadia Mono', Consolas, 'DejaVu Sans Mono', monospace);
    font-variant-ligatures: none;
    letter-spacing: 0;
    word-spacing: 0;
    text-align: left;
    text-indent: 0;
    text-transform: none;
    white-space: normal;
  }
  @supports not (top: round(1em, 1px)) {
    .terminal { --_line: 1.5em; }
  }
  @media (pointer: coarse) {
    .terminal { --_size: 16px; }
  }
  .scroller {
    flex: 1;
    padding: 10px 6px 10px 14px;
    overflow: hidden auto;
    outline: none;
    scrollbar-color: var(--_border) transparent;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
    cursor: text;
  }
  ::selection { background: var(--_selection); }
  .content, .editor { position: relative; }
  .ruler { position: absolute; width: 10ch; height: var(--_line); visibility: hidden; }
  .log { min-height: var(--_line); line-height: 0; }
  .rows { display: block; }
  .row { display: inline-block; width: 100%; line-height: var(--_line); vertical-align: top; }
  .row, .mirror, textarea { white-space: break-spaces; line-break: anywhere; tab-size: 8; }
  .open-line::after { content: '\\200b'; display: block; line-height: var(--_line); }
  .row img { display: block; max-width: 100%; max-height: 16em; margin: 4px 0; }
  .row [style*='background'] { padding-block: 0.15em; }
  .wide { letter-spacing: calc(2ch - 1em); line-height: 1; }
  .editor { margin-top: calc(-1 * var(--_line)); }
  .mirror { user-select: none; -webkit-user-select: none; }
  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    padding: 0;
    overflow: hidden;
    border: 0;
    border-radius: 0;
    outline: none;
    background: none;
    -webkit-text-fill-color: transparent;
    caret-color: var(--_accent);
    font: inherit;
    text-indent: inherit;
    resize: none;
    forced-color-adjust: none;
  }
  .editor:not(:focus-within) .after::before {
    content: '';
    position: absolute;
    width: 1ch;
    height: calc(var(--_line) - 4px);
    margin-top: 2px;
    box-shadow: inset 0 0 0 1px var(--_muted);
  }
  .secret { caret-color: transparent; -webkit-text-security: disc; }
  .bold, .directory { font-weight: bold; }
  .italic, .note { font-style: italic; }
  .underline { text-decoration: underline; }
  .strike { text-decoration: line-through; }
  .underline.strike { text-decoration: underline line-through; }
  .hidden { -webkit-text-fill-color: transparent; }
  .dim, .note, .suggestion, .comment { color: var(--_muted); }
  .dim[style*='color'] { opacity: 0.9; }
  .command, .alias, .function { color: var(--_green); }
  .keyword, .operator { color: var(--_magenta); }
  .option { color: var(--_cyan); }
  .string { color: var(--_yellow); }
  .variable, .directory { color: var(--_blue); }
  .unknown, .error { color: var(--_red); text-decoration: underline dotted; text-underline-offset: 3px; }
  #menu {
    position: relative;
    display: grid;
    max-height: calc(8 * var(--_line) + 42px);
    margin-top: 4px;
    padding: 4px;
    overflow-y: auto;
    border: 1px solid var(--_border);
    border-radius: 6px;
    background: var(--_surface);
    cursor: pointer;
  }
  .columns { grid-template-columns: repeat(auto-fill, minmax(min(var(--_label-width) + 1ch, 100%), 1fr)); }
  .described .dim { font-size: 0.9em; }
  .described .label { display: inline-block; min-width: min(var(--_label-width), 50%); }
  [role='option'] { height: calc(var(--_line) + 4px); padding: 2px 1ch; overflow: hidden; border-radius: 4px; text-overflow: ellipsis; white-space: nowrap; }
  [role='option']:hover { background: var(--_background); }
  #menu [aria-selected='true'] { outline: 1px solid transparent; background: var(--_accent); }
  #menu [aria-selected='true'] * { color: var(--_background); }
`;
