export { toHast } from './to-hast';
export type { RefusedUrl } from './types';
