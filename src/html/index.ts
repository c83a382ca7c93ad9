export { DataError, FerruleError, LimitError, PolicyError } from '../errors';
export { extract, extractAsync, readMetadata } from './extract';
export {
  escapeHtml,
  inspect,
  isHtml,
  sanitize,
  sanitizeAsync,
  sanitizeMany,
  sanitizeSvg,
  toMarkdown,
  toMarkdownAsync,
  toText,
  toTextAsync,
} from './functions';
export { presets } from './presets';
export { Sanitizer } from './sanitizer';
export type * from './types';
