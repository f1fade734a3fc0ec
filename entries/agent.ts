export * from '../packages/agent/src/index.ts';
