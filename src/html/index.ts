export { DataError, FerruleError, LimitError, PolicyError } from '../errors';
export {
  escapeHtml,
  inspect,
  isHtml,
  sanitize,
  sanitizeAsync,
  sanitizeMany,
  sanitizeSvg,
  toMarkdown,
  toText,
} from './functions';
export { presets } from './presets';
export { Sanitizer } from './sanitizer';
export type * from './types';
