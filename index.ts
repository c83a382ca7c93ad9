export { DataError, FerruleError, LimitError, PolicyError } from './src/errors';
export * from './src/html';
