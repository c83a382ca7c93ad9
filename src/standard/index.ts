export { sanitizeDocument, sanitizeHTML } from './functions';
export { Sanitizer } from './sanitizer';
export type * from './types';
