import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { documentParsed } from '../document-parsed.ts';

export interface View {
  render(): TemplateResult;
}

/** Fetches the bulk of an element when one first appears, so that a page without any pays nothing for it. */
export class Loader<Loaded extends View> implements ReactiveController {
  private view?: Loaded;
  private loading?: Promise<Loaded>;
  private hasFailed = false;

  constructor(
    private readonly host: ReactiveElement,
    private readonly create: () => Promise<Loaded>,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.load().catch((error: Error) => {
      this.hasFailed = true;
      this.host.requestUpdate();
      this.host.dispatchEvent(
        new CustomEvent('sandbox-error', { detail: { message: error.message }, bubbles: true, composed: true }),
      );
    });
  }

  load(): Promise<Loaded> {
    this.loading ??= (async () => {
      await Promise.all([this.host.updateComplete, documentParsed()]);
      this.view = await this.create();
      this.host.requestUpdate();
      return this.view;
    })();
    return this.loading;
  }

  /** If the view cannot be fetched, the author's content shows as it does without JavaScript. */
  render(placeholder?: TemplateResult): TemplateResult {
    return this.view?.render() ?? (placeholder && !this.hasFailed ? placeholder : html`<slot></slot>`);
  }
}
