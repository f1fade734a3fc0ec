import type { View } from './view.ts';

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

const RULER_COLUMNS = 10;
const NEAR_END_PX = 8;

/** Measures the terminal, and keeps its last line in sight unless the reader has scrolled back. */
export class Viewport {
  size: Size = { columns: 80, rows: 24 };
  private follows = true;
  private lastTop = 0;

  constructor(
    private readonly view: View,
    onResize: () => void,
  ) {
    view.scroller.addEventListener('scroll', () => this.noteScroll(), { passive: true });
    const observer = new ResizeObserver(() => {
      this.measure();
      onResize();
    });
    observer.observe(view.scroller);
    observer.observe(view.ruler);
    this.measure();
  }

  /** Runs a change to the content, and then scrolls to its end if that was in sight, or if `force` is set. */
  keepInSight(change: () => void, force = false): void {
    const { scroller } = this.view;
    this.noteScroll();
    change();
    this.follows ||= force;
    if (this.follows) scroller.scrollTop = scroller.scrollHeight;
    this.lastTop = scroller.scrollTop;
  }

  private noteScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.view.scroller;
    if (scrollHeight - scrollTop - clientHeight < NEAR_END_PX) this.follows = true;
    else if (scrollTop < this.lastTop) this.follows = false;
    this.lastTop = scrollTop;
  }

  /** A hidden terminal, as in a closed `<details>`, keeps the size that it had. */
  private measure(): void {
    const { ruler, scroller, content } = this.view;
    const { width, height } = getComputedStyle(ruler);
    const columns = Math.floor((content.clientWidth * RULER_COLUMNS) / Number.parseFloat(width));
    const rows = Math.floor(scroller.clientHeight / Number.parseFloat(height)) - 1;
    if (columns > 0 && rows > 0) this.size = { columns, rows };
  }
}
