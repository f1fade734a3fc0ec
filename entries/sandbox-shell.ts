export { defineCommand } from '../packages/core/src/command/define.ts';
export { CommandError, UsageError } from '../packages/core/src/command/errors.ts';
export * from '../packages/element/src/index.ts';
