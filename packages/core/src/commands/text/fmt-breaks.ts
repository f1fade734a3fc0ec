// Chooses the line breaks of a paragraph as a whole. The weights are those that give GNU fmt's layout.

export interface Word {
  readonly text: string;
  /** The columns between it and the next word on the same line. */
  readonly gap: number;
  readonly endsSentence: boolean;
}

export interface Measure {
  readonly width: number;
  readonly goal: number;
  readonly firstIndent: number;
  readonly otherIndent: number;
}

const PER_LINE = 70 ** 2;
const PER_COLUMN_OFF_GOAL = 10 ** 2;
const PER_COLUMN_RAGGED = PER_COLUMN_OFF_GOAL / 2;
const AFTER_SENTENCE = -(50 ** 2);
const AFTER_ABBREVIATION = 600 ** 2;
const AT_PUNCTUATION = -(40 ** 2);
const FIRST_WORD_LEFT_BEHIND = 200 ** 2;
const LAST_WORD_CARRIED_OVER = 150 ** 2;

export const endsWithPeriod = (text: string): boolean => /[.?!][)\]'"]*$/.test(text);

/** What it costs to start a line with this word. */
function startCost(words: readonly Word[], index: number): number {
  const stranded = (weight: number, { text }: Word): number => Math.trunc(weight / (text.length + 2));
  const [word, previous] = [words[index], words[index - 1]];
  let cost = PER_LINE;
  if (/^[(['`"]/.test(word.text)) cost += AT_PUNCTUATION;
  else if (word.endsSentence || index === words.length - 1) cost += stranded(LAST_WORD_CARRIED_OVER, word);
  if (!previous) return cost;
  if (endsWithPeriod(previous.text)) return cost + (previous.endsSentence ? AFTER_SENTENCE : AFTER_ABBREVIATION);
  if (/[!-/:-@[-`{-~]$/.test(previous.text)) return cost + AT_PUNCTUATION;
  return words[index - 2]?.endsSentence ? cost + stranded(FIRST_WORD_LEFT_BEHIND, previous) : cost;
}

/** For each word: if a line starts with it, where the next line starts. */
export function chooseBreaks(words: readonly Word[], { width, goal, firstIndent, otherIndent }: Measure): Int32Array {
  const count = words.length;
  const breaks = new Int32Array(count);
  const lengths = new Int32Array(count);
  const costs = new Float64Array(count + 1);
  const lineCost = (next: number, length: number): number => {
    if (next === count) return 0;
    const ragged = breaks[next] === count ? 0 : (length - lengths[next]) ** 2;
    return (goal - length) ** 2 * PER_COLUMN_OFF_GOAL + ragged * PER_COLUMN_RAGGED;
  };
  for (let start = count - 1; start >= 0; start--) {
    let best = Infinity;
    let length = (start === 0 ? firstIndent : otherIndent) + words[start].text.length;
    for (let next = start + 1; ; next++) {
      const cost = lineCost(next, length) + costs[next];
      if (cost < best) {
        best = cost;
        breaks[start] = next;
        lengths[start] = length;
      }
      if (next === count) break;
      length += words[next - 1].gap + words[next].text.length;
      if (length >= width) break;
    }
    costs[start] = best + startCost(words, start);
  }
  return breaks;
}
