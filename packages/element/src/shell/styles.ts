import { type CSSResultGroup, css } from 'lit';
import { terminalStyles } from '../terminal/styles.ts';
import { palette } from './theme.ts';

// A page's reset, such as `* { border: 0 }`, overrides `:host`. An outline is left alone by most.
const frameStyles = css`
  :host {
    ${palette}
    color-scheme: light dark;
    position: relative;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    height: 26em;
    min-width: 0;
    overflow: hidden;
    border-radius: 10px;
    outline: 1px solid var(--_border);
    outline-offset: -1px;
    background: var(--_background);
    color: var(--_foreground);
  }
  :host([theme='light']) { color-scheme: light; }
  :host([theme='dark']) { color-scheme: dark; }
  :host(:focus-within) { outline-color: var(--_accent); }
  :host([hidden]), [hidden] { display: none !important; }
  * { box-sizing: border-box; }
  .toolbar, .notice, .touch-keys, .drop-hint {
    display: flex;
    align-items: center;
    gap: 6px;
    background: var(--_surface);
    color: var(--_muted);
    font: 13px/1.4 system-ui, sans-serif;
  }
  .toolbar, .notice { padding: 5px 8px 5px 14px; border-bottom: 1px solid var(--_border); }
  .title { flex: 1; overflow: hidden; font-weight: 600; text-overflow: ellipsis; white-space: nowrap; }
  .title::before { content: '>_' / ''; margin-inline-end: 8px; color: var(--_accent); font-family: monospace; }
  [role='status'] { padding-inline: 6px; }
  .saved::before, .unsaved::before {
    content: '';
    display: inline-block;
    margin: 0 6px 1px;
    border: 3px solid var(--_green);
    border-radius: 50%;
  }
  .unsaved::before { border-color: inherit; }
  .unsaved, .danger { color: var(--_red); font-weight: 600; }
  .notice { box-shadow: inset 4px 0 var(--_red); color: var(--_foreground); }
  .notice span { flex: 1; overflow-wrap: anywhere; }
  button {
    min-height: 26px;
    padding: 0 10px;
    border: 1px solid var(--_border);
    border-radius: 6px;
    background: var(--_background);
    color: var(--_foreground);
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }
  button:hover { border-color: var(--_muted); }
  button:focus-visible { outline: 2px solid var(--_accent); }
  .touch-keys { display: none; padding: 6px; border-top: 1px solid var(--_border); }
  .touch-keys button { flex: 1; min-height: 40px; padding: 0; font-size: 15px; }
  @media (pointer: coarse) {
    .touch-keys { display: flex; }
  }
  .drop-hint {
    position: absolute;
    inset: 8px;
    justify-content: center;
    border: 2px dashed var(--_accent);
    border-radius: 8px;
    color: var(--_foreground);
    font-size: 16px;
    pointer-events: none;
  }
`;

export const styles: CSSResultGroup = [frameStyles, terminalStyles];
