import { type CSSResult, css } from 'lit';

const layout = css`
  .outer { container-type: inline-size; }
  .frame {
    --_mono: var(--sandbox-font, ui-monospace, 'SF Mono', Menlo, 'Cascadia Mono', Consolas, 'DejaVu Sans Mono', monospace);
    display: grid;
    grid-template: auto 20em auto / minmax(0, 1fr);
    gap: 1px;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: 12px;
    background: var(--_border);
    color: var(--_foreground);
  }
  sandbox-shell { height: auto; min-height: 0; border-radius: 0; outline-color: transparent; color-scheme: inherit; }
  sandbox-shell:focus-within { outline-color: var(--_accent); }
  sandbox-shell::part(toolbar) { display: none; }
  .guide { container-type: inline-size; display: flex; flex-direction: column; min-height: 0; background: var(--_background); }
  .files { display: grid; grid-template: auto auto / minmax(0, 1fr); gap: 1px; min-height: 0; }
  .tree, .viewer { max-height: 15em; background: var(--_surface); }
  @container (min-width: 720px) {
    .frame {
      grid-template: minmax(0, 5fr) minmax(0, 3fr) / minmax(330px, 2fr) minmax(0, 3fr);
      height: var(--sandbox-lesson-height, 40em);
    }
    .guide { grid-row: 1 / 3; }
    sandbox-shell { border-start-end-radius: 11px; }
    .files { grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr); }
    .tree, .viewer { max-height: none; }
  }
  .caption { color: var(--_muted); font: 600 12px/1.5 system-ui, sans-serif; }
  .notice { margin: 12px 20px 0; }
  ul { margin: 0; padding: 0; list-style: none; }
  code, kbd, pre { font-family: var(--_mono); font-size: 0.92em; font-variant-ligatures: none; }
  .text:focus-visible, pre:focus-visible, .tree :focus-visible { outline-offset: -2px; }
  .text, .tree, pre { overflow: auto; scrollbar-width: thin; }
`;

const guide = css`
  .progress { display: flex; align-items: center; gap: 14px; padding: 14px 20px 0; }
  .markers { display: flex; flex: 1; flex-wrap: wrap; gap: 0 4px; }
  .markers button { flex: 1 0 24px; height: 24px; }
  .markers button::before { content: ''; display: block; border: 2px solid var(--_border); border-radius: 4px; }
  .markers [aria-current]::before { border: 4px solid var(--_accent); }
  .markers .done::before { border-color: var(--_green); }
  .text { flex: 1; padding: 0 20px 12px; }
  .hint, .goals { font: 14px/1.5 system-ui, sans-serif; }
  .hint { margin-top: 8px; padding: 8px 12px; border-radius: 8px; background: color-mix(in srgb, var(--_yellow) 9%, transparent); }
  .hint .caption { color: var(--_yellow); }
  .hint :is(p, pre) { margin: 2px 0; }
  .hint :is(button, .lang) { display: none; }
  .goals { padding: 12px 20px 2px; border-top: 1px solid var(--_border); background: var(--_surface); }
  .goals .caption { display: flex; justify-content: space-between; }
  .goals li { display: flex; gap: 9px; margin-top: 6px; }
  .goals small { display: block; max-height: 6em; overflow: hidden; color: var(--_muted); font-size: 13px; white-space: pre-wrap; }
  .passed [role='status'] { color: var(--_green); }
  .mark { display: grid; flex: none; place-content: center; width: 18px; height: 18px; margin-top: 2px; border: 1.5px solid var(--_muted); border-radius: 50%; }
  .mark svg { width: 12px; height: 12px; stroke-width: 2.5; visibility: hidden; }
  .met .mark { border-color: var(--_green); background: var(--_green); color: var(--_background); }
  .met svg { visibility: visible; }
  .actions { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; padding: 12px 20px 14px; background: var(--_surface); }
  .actions .button { height: 32px; font-size: 13px; }
  .end { margin-inline-start: auto; }
  .onward { flex-direction: row-reverse; padding: 0 6px 0 12px; }
  @container (max-width: 400px) {
    .actions .button { padding: 0 10px; }
    .actions svg { display: none; }
  }
  @media (prefers-reduced-motion: no-preference) {
    .mark { transition: background-color 0.2s; }
  }
`;

const files = css`
  .files { font: 13px/1.5 system-ui, sans-serif; }
  .tree { padding: 0 6px 8px; }
  .files .caption { padding: 8px 8px 4px; }
  .tree ul ul { margin-left: 14px; border-left: 1px solid var(--_border); }
  .tree button { display: flex; align-items: center; gap: 6px; width: 100%; height: 24px; padding: 0 8px; border-radius: 5px; white-space: nowrap; }
  .tree button span { overflow: hidden; text-overflow: ellipsis; }
  .tree button:hover { background: var(--_background); }
  .tree button[aria-current] { background: var(--_selection); }
  .tree svg { color: var(--_muted); }
  .folder svg { color: var(--_blue); }
  .folder[aria-expanded='false'] svg { fill: currentColor; }
  .tree small { color: var(--_green); font-size: 11px; }
  .viewer { display: flex; flex-direction: column; min-height: 0; }
  .viewer .path { padding-left: 14px; font-family: var(--_mono); overflow-wrap: anywhere; }
  .viewer pre { flex: 1; margin: 0; padding: 2px 14px 10px; font-size: 13px; }
  .aside { margin: 0; padding: 2px 8px; color: var(--_muted); }
  .viewer .aside { margin: auto; padding: 14px; }
`;

export const lessonStyles: readonly CSSResult[] = [layout, guide, files];
