import { builtinModules } from 'node:module';

const BARE_BUILTIN = new RegExp(`^(${builtinModules.join('|')})$`);
const REQUIRED = '\0required:';

/** Lets the command line's libraries into a bundle that is made for browsers. */
export function nodeLibraries() {
  return [
    {
      // They name Node's modules without `node:`, and some use `require`, which an ES module lacks.
      name: 'bare-builtins',
      resolveId: {
        filter: { id: BARE_BUILTIN },
        async handler(name, importer, { kind }) {
          if (await this.resolve(name, importer, { kind })) return null;
          return kind === 'require-call' ? REQUIRED + name : { id: `node:${name}`, external: true };
        },
      },
      load: {
        filter: { id: /^\0required:/ },
        handler: (id) => `import builtin from 'node:${id.slice(REQUIRED.length)}'; module.exports = builtin;`,
      },
    },
    {
      // The MCP SDK imports Ajv, which is large and compiles code, even when it is given another validator.
      name: 'no-ajv',
      load: {
        filter: { id: /@modelcontextprotocol.sdk.*ajv-provider\.js$/ },
        handler: () =>
          "export { CfWorkerJsonSchemaValidator as AjvJsonSchemaValidator } from './cfworker-provider.js';",
      },
    },
  ];
}
