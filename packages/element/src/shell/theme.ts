import { type CSSResult, unsafeCSS } from 'lit';

/** Each colour in the light theme and in the dark one. All text colours have a contrast of 4.5 on both backgrounds. */
const COLORS = {
  background: ['#fdfdfc', '#14171f'],
  surface: ['#f2f3f5', '#1d212c'],
  border: ['#d9dce2', '#2f3545'],
  foreground: ['#232733', '#dde2ee'],
  muted: ['#636a7a', '#8f98ad'],
  accent: ['#2a5bd7', '#7fb0ff'],
  selection: ['#2a5bd733', '#7fb0ff47'],
  black: ['#232733', '#838ca1'],
  red: ['#c22a35', '#ff8087'],
  green: ['#177339', '#7bd88f'],
  yellow: ['#8a5c00', '#ebc66f'],
  blue: ['#2a5bd7', '#7fb0ff'],
  magenta: ['#9136bd', '#d4a0ff'],
  cyan: ['#0b7080', '#68d5e3'],
  white: ['#636a7a', '#c6ccda'],
  'bright-black': ['#636a7a', '#8f98ad'],
  'bright-red': ['#a81824', '#ffa3a8'],
  'bright-green': ['#0c602c', '#a0ebb0'],
  'bright-yellow': ['#734c00', '#f7dc9a'],
  'bright-blue': ['#1c47b3', '#a8c9ff'],
  'bright-magenta': ['#7a24a3', '#e4c2ff'],
  'bright-cyan': ['#055c6a', '#9be8f2'],
  'bright-white': ['#3d4352', '#ffffff'],
};

/** Declares `--_NAME` for each colour: the page's `--sandbox-NAME` where it sets one. */
export const palette: CSSResult = unsafeCSS(
  Object.entries(COLORS)
    .map(([name, pair]) => `--_${name}:var(--sandbox-${name},light-dark(${pair}));`)
    .join(''),
);
