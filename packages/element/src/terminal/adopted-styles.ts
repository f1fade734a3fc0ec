/** xterm.js makes `<style>` elements and `style` attributes, which a strict policy refuses. This gives them a way in. */
export class AdoptedStyles {
  /** For xterm.js to make its elements with. */
  readonly document = new Proxy(document, {
    get: (target, name): unknown => {
      if (name === 'createElement') return (tag: string) => this.adapt(target.createElement(tag));
      const value = Reflect.get(target, name);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
  private readonly sheet = new CSSStyleSheet();
  private readonly detached: HTMLStyleElement[] = [];
  private readonly changes = new MutationObserver(() => this.update());

  constructor(
    private readonly root: ShadowRoot,
    private readonly fixedRules: string,
  ) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.sheet];
    this.update();
  }

  remove(): void {
    this.changes.disconnect();
    this.root.adoptedStyleSheets = this.root.adoptedStyleSheets.filter((sheet) => sheet !== this.sheet);
  }

  private adapt(element: HTMLElement): HTMLElement {
    element.appendChild = (child) => {
      if (child instanceof HTMLStyleElement) {
        this.detached.push(child);
        this.changes.observe(child, { childList: true });
      } else element.append(child);
      return child;
    };
    element.setAttribute = (name, value) => {
      if (name === 'style') element.style.cssText = value;
      else Element.prototype.setAttribute.call(element, name, value);
    };
    return element;
  }

  private update(): void {
    this.sheet.replaceSync([this.fixedRules, ...this.detached.map(({ textContent }) => textContent)].join('\n'));
  }
}
