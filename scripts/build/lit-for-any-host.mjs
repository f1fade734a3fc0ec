const NEEDS_DOM = /^(lit-html|@lit\/reactive-element)(\/|$)/;
const BROWSER_BUILD = /(node_modules[\\/](?:lit-html|@lit[\\/]reactive-element))(?![\\/]node[\\/])(?=[\\/])/;
const SHIM = '@lit-labs/ssr-dom-shim';

/**
 * Takes Lit's builds for Node, which use the DOM where there is one and can still be imported where there is none.
 * Nothing renders on a server, so an empty class takes the place of their DOM shim.
 */
export function litForAnyHost() {
  return {
    name: 'lit-for-any-host',
    resolveId: {
      filter: { id: [NEEDS_DOM, new RegExp(`^${SHIM}$`)] },
      async handler(source, importer) {
        if (source === SHIM) return `\0${SHIM}`;
        const resolved = await this.resolve(source, importer);
        return { ...resolved, id: resolved.id.replace(BROWSER_BUILD, '$1/node') };
      },
    },
    load: {
      filter: { id: new RegExp(`${SHIM}$`) },
      handler: () => 'export class HTMLElement {}\nexport const customElements = undefined, CSSStyleSheet = undefined;',
    },
  };
}
