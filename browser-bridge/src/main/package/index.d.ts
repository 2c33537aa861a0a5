export * from './common.cjs';
