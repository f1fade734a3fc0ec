/** A place in the 256-colour palette, or a CSS colour. */
type Color = number | string;

/** How a run of text looks. Runs that look alike share one object. */
export interface Style {
  readonly foreground?: Color;
  readonly background?: Color;
  readonly bold?: boolean;
  readonly dim?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly inverse?: boolean;
  readonly hidden?: boolean;
  readonly strike?: boolean;
  /** A class from the element's own styles. No escape sequence can set it. */
  readonly className?: string;
}

export const PLAIN: Style = {};

const FLAGS = ['bold', 'dim', 'italic', 'underline', 'inverse', 'hidden', 'strike'] as const;
const SWITCHES: Record<number, Style> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  4: { underline: true },
  7: { inverse: true },
  8: { hidden: true },
  9: { strike: true },
  21: { underline: true },
  22: { bold: false, dim: false },
  23: { italic: false },
  24: { underline: false },
  27: { inverse: false },
  28: { hidden: false },
  29: { strike: false },
  39: { foreground: undefined },
  49: { background: undefined },
};

/** Applies the parameters of `ESC [ … m`. */
export function applyGraphics(style: Style, parameters: string): Style {
  const fields = parameters.split(';');
  let result = style;
  while (fields.length > 0) {
    const [first, ...details] = (fields.shift() ?? '').split(':');
    const code = Number(first);
    if (code === 0) result = PLAIN;
    else if (code === 4 && details[0] === '0') result = { ...result, underline: false };
    else if (code === 38 || code === 48 || code === 58) {
      // The form with colons may name a colour space before red, green and blue.
      if (details.length > 4) details.splice(1, 1);
      const color = takeColor(details.length > 0 ? details : fields);
      if (code !== 58) result = { ...result, [code === 38 ? 'foreground' : 'background']: color };
    } else result = { ...result, ...(SWITCHES[code] ?? basicColor(code)) };
  }
  return result;
}

function basicColor(code: number): Style | undefined {
  const group = Math.floor(code / 10);
  const color = (code % 10) + (code >= 90 ? 8 : 0);
  if (code % 10 > 7) return undefined;
  if (group === 3 || group === 9) return { foreground: color };
  return group === 4 || group === 10 ? { background: color } : undefined;
}

function takeColor(fields: string[]): Color | undefined {
  const form = fields.shift();
  const take = (): number => Math.min(255, Number(fields.shift()) || 0);
  if (form === '5') return take();
  return form === '2' ? `rgb(${take()} ${take()} ${take()})` : undefined;
}

export const COLOR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const;
const DARK = '#1f2328';
const LIGHT = '#f0f3f6';

function toCss(color: Color): string {
  if (typeof color === 'string') return color;
  if (color < 16) return `var(--_${color < 8 ? '' : 'bright-'}${COLOR_NAMES[color % 8]})`;
  const level = (weight: number): number => {
    const step = Math.floor((color - 16) / weight) % 6;
    return color >= 232 ? (color - 232) * 10 + 8 : step && step * 40 + 55;
  };
  return `rgb(${level(36)} ${level(6)} ${level(1)})`;
}

const isNeutral = (color: Color | undefined): boolean => [undefined, 0, 7, 8, 15].includes(color as number);

/** A theme's colours are chosen to be read on its background, so black or white text on one takes that background. */
function colorsOf({ foreground, background }: Style): [text?: string, fill?: string] {
  const text = foreground === undefined ? undefined : toCss(foreground);
  if (background === undefined) return [text];
  if (typeof background === 'string' || background > 15) return [text, toCss(background)];
  if (background === 0) return [isNeutral(foreground) ? LIGHT : text, DARK];
  if (background === 7 || background === 15) return [isNeutral(foreground) ? DARK : text, LIGHT];
  return [isNeutral(foreground) ? 'var(--_background)' : text, toCss(background)];
}

/** Sets properties one by one, which a policy without `unsafe-inline` allows. */
export function paintStyle(element: HTMLElement, style: Style): void {
  const [text, fill] = colorsOf(style);
  element.className = style.className ?? FLAGS.filter((flag) => style[flag]).join(' ');
  element.style.color = (style.inverse ? (fill ?? 'var(--_background)') : text) ?? '';
  element.style.backgroundColor = (style.inverse ? (text ?? 'var(--_foreground)') : fill) ?? '';
}
