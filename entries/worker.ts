export * from '../packages/worker/src/index.ts';
