export type { PathLike } from './argument';
export * from './directory';
export * from './lexical';
