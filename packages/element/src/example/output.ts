import { highlight } from '@sandbox-shell/core/interactive/highlight';
import { Log } from '../output/log.ts';
import type { Run } from '../output/row.ts';
import { highlightedRuns } from '../output/runs.ts';
import { Painter } from '../terminal/painter.ts';

export const colouredCode = (code: string): Run[] =>
  highlightedRuns(
    code,
    highlight(code, () => true),
  );

/** The output of one run. It follows the end, unless the reader has scrolled up. */
export class Output {
  readonly element = Object.assign(document.createElement('div'), { className: 'log', role: 'log', tabIndex: 0 });
  private readonly log = new Log(this.element);
  private readonly painter = new Painter(() => this.paint());

  constructor(label: string) {
    this.element.ariaLabel = label;
    this.element.hidden = true;
    this.log.showPrompt([]);
  }

  write(text: string): Promise<void> | undefined {
    this.element.hidden = false;
    this.log.write(text);
    return this.painter.request(text.length);
  }

  echo(command: string): void {
    const { screen } = this.log;
    screen.freshLine();
    screen.writeRuns([{ text: '$ ', style: { className: 'dim' } }, ...colouredCode(command)]);
    void this.write('\n');
  }

  paint(): void {
    const { element } = this;
    const isAtEnd = element.scrollHeight - element.scrollTop - element.clientHeight < 8;
    this.log.paint(true);
    if (isAtEnd) element.scrollTop = element.scrollHeight;
  }
}
