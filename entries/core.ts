export * from '../packages/core/src/index.ts';
export { createShell } from '../packages/programs/src/create-shell.ts';
