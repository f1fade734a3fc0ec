/** Output beyond this waits for a paint, so that a flood cannot keep the page from its other work. */
const CHARACTERS_PER_PAINT = 500_000;
/** The page rests this many times as long as the last paint took. */
const REST_FACTOR = 3;

/** Gathers many changes into one paint. */
export class Painter {
  private pending?: Promise<void>;
  private unpainted = 0;
  private restsUntil = 0;

  constructor(private readonly paint: () => void) {}

  /** Gives a promise when the writer should hold back. */
  request(characters = 0): Promise<void> | undefined {
    this.pending ??= this.paintSoon();
    this.unpainted += characters;
    return this.unpainted > CHARACTERS_PER_PAINT ? this.pending : undefined;
  }

  // A timer, because a hidden tab gets no animation frames.
  private async paintSoon(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, this.restsUntil - performance.now()));
    this.pending = undefined;
    this.unpainted = 0;
    const start = performance.now();
    this.paint();
    const end = performance.now();
    this.restsUntil = end + (end - start) * REST_FACTOR;
  }
}
