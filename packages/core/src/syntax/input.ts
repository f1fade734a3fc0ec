interface Expansion {
  readonly name: string;
  readonly end: number;
  readonly endsInBlank: boolean;
}

interface Replacement {
  readonly end: number;
  readonly sourceStart: number;
  readonly sourceEnd: number;
}

/**
 * The text being read, into which aliases are spliced, and the way back from its positions to the source.
 * Immutable, so that the parser can return to an earlier state.
 */
export class Input {
  readonly text: string;
  /** The aliases whose text is being read, outermost first. */
  private readonly active: readonly Expansion[];
  /** The latest alias whose name stood in the source itself. */
  private readonly latest?: Replacement;

  constructor(text: string, active: readonly Expansion[] = [], latest?: Replacement) {
    this.text = text;
    this.active = active;
    this.latest = latest;
  }

  /** Where the text that came from aliases ends. */
  get aliasEnd(): number {
    return this.latest?.end ?? 0;
  }

  sourceOffset(position: number, side: 'sourceStart' | 'sourceEnd'): number {
    const { latest } = this;
    if (!latest) return position;
    return position < latest.end ? latest[side] : position - latest.end + latest.sourceEnd;
  }

  isExpanding(name: string): boolean {
    return this.active.some((expansion) => expansion.name === name);
  }

  /** The outermost alias whose text ends at or before `position`. */
  finishedAt(position: number): Expansion | undefined {
    return this.active.length > 0 ? this.active.find((expansion) => expansion.end <= position) : undefined;
  }

  without(finished: Expansion): Input {
    return new Input(this.text, this.active.slice(0, this.active.indexOf(finished)), this.latest);
  }

  expand(name: string, value: string, start: number, end: number): Input {
    // The alias's last word must not become the descriptor of a redirection that follows.
    const inserted = /\d$/.test(value) && /[<>]/.test(this.text[end]) ? `${value} ` : value;
    const growth = inserted.length - (end - start);
    const active = this.active.map((outer) => ({ ...outer, end: outer.end + growth }));
    active.push({ name, end: end + growth, endsInBlank: /[ \t]$/.test(value) });
    return new Input(this.text.slice(0, start) + inserted + this.text.slice(end), active, {
      end: Math.max(end, this.aliasEnd) + growth,
      sourceStart: this.sourceOffset(start, 'sourceStart'),
      sourceEnd: this.sourceOffset(end, 'sourceEnd'),
    });
  }
}
