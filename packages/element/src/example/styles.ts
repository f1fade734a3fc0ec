import { type CSSResult, css } from 'lit';

// The frame has no padding, so the block's margins collapse through it, and the page stays exactly as it was.
// The buttons take no room either: they sit astride the block's top edge, clear of its first line.
export const exampleStyles: CSSResult = css`
  .frame { position: relative; }
  .toolbar { position: absolute; top: -15px; right: 10px; z-index: 4; display: flex; gap: 4px; }
  .open ::slotted(*), .open .source { margin-bottom: 0 !important; }
  .source, .result {
    flex-direction: column;
    border: 1px solid var(--_border);
    border-radius: 8px;
    background: var(--_background);
    color: var(--_foreground);
  }
  .source { padding: 17px 15px 14px; }
  .source:focus-within { border-color: var(--_accent); }
  .source .content { flex: 1; }
  .source textarea { outline: none; }
  .result { margin: 6px 0 24px; }
  .log { max-height: calc(18 * var(--_line)); padding: 12px 15px 0; overflow-y: auto; scrollbar-width: thin; }
  .open-line::after { content: none; }
  .status { display: flex; align-items: center; gap: 7px; padding: 8px 15px; color: var(--_muted); font: 12px system-ui, sans-serif; }
  .status::before { content: ''; border: 3px solid; border-radius: 50%; }
  .finished::before { color: var(--_green); }
  .failed { color: var(--_red); }
  .running::before { color: var(--_accent); }
  @media (prefers-reduced-motion: no-preference) {
    .running::before { animation: pulse 0.6s infinite alternate; }
  }
  @keyframes pulse {
    to { opacity: 0.2; }
  }
  @media print {
    .toolbar { display: none; }
  }
`;
