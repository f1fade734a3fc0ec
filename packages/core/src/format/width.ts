const PRINTABLE_ASCII = /^[ -~]*$/;
const ZERO_WIDTH = /(?!\xad)[\p{Cc}\p{Cf}\p{Mn}\p{Me}\u1160-\u11ff]/u;
const WIDE_SYMBOL = /(?!\p{Regional_Indicator})\p{Emoji_Presentation}/u;
/** JavaScript has no escape for East_Asian_Width, so these are its wide blocks. */
const WIDE_BLOCKS = [
  [0x1100, 0x115f],
  [0x2329, 0x232a],
  [0x2e80, 0x303e],
  [0x3041, 0xa4cf],
  [0xa960, 0xa97f],
  [0xac00, 0xd7a3],
  [0xf900, 0xfaff],
  [0xfe10, 0xfe6f],
  [0xff01, 0xff60],
  [0xffe0, 0xffe6],
  [0x16fe0, 0x1b2ff],
  [0x1f200, 0x1f2ff],
  [0x20000, 0x3fffd],
];

/** The terminal columns that a character takes: 0 for controls and combining marks, 2 for wide ones. */
export function charWidth(codePoint: number): number {
  if (codePoint >= 0x20 && codePoint < 0x7f) return 1;
  const character = String.fromCodePoint(codePoint);
  if (ZERO_WIDTH.test(character)) return 0;
  const inWideBlock = WIDE_BLOCKS.some(([first, last]) => codePoint >= first && codePoint <= last);
  return inWideBlock || WIDE_SYMBOL.test(character) ? 2 : 1;
}

export function displayWidth(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += charWidth(character.codePointAt(0) ?? 0);
  return width;
}
