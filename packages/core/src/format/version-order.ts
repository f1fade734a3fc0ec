// The order of `sort -V` and `ls -v`.

const SUFFIXES = /(?<=.)(?:\.[A-Za-z~][A-Za-z0-9~]*)*$/s;
const PIECES = /(\D*)0*(\d*)/g;

const rank = (name: string): number =>
  name === '' ? 0 : name === '.' ? 1 : name === '..' ? 2 : name[0] === '.' ? 3 : 4;

/** A tilde comes before the end of the text, and letters before other characters. */
function weight(character: string | undefined): number {
  if (character === undefined) return 0;
  if (character === '~') return -1;
  return character.charCodeAt(0) + (/[A-Za-z]/.test(character) ? 0 : 256);
}

function comparePieces(a: string, b: string): number {
  const [left, right] = [[...a.matchAll(PIECES)], [...b.matchAll(PIECES)]];
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const [, leftText = '', leftNumber = ''] = left[i] ?? [];
    const [, rightText = '', rightNumber = ''] = right[i] ?? [];
    for (let k = 0; k < Math.max(leftText.length, rightText.length); k++) {
      if (leftText[k] !== rightText[k]) return weight(leftText[k]) - weight(rightText[k]);
    }
    if (leftNumber !== rightNumber)
      return leftNumber.length - rightNumber.length || (leftNumber < rightNumber ? -1 : 1);
  }
  return 0;
}

/** Runs of digits count by their value. Suffixes such as `.tar.gz` only break ties. */
export const compareVersions = (a: string, b: string): number =>
  rank(a) - rank(b) || comparePieces(a.replace(SUFFIXES, ''), b.replace(SUFFIXES, '')) || comparePieces(a, b);
