export * from '../packages/programs/src/index.ts';
