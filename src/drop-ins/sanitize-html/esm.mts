// The same function, with the named exports that its types promise and Node cannot see in CommonJS.
// oxlint-disable-next-line import/default -- `export =` is the default import
import sanitizeHtml from './index.js';

export default sanitizeHtml;
export const { defaults, simpleTransform } = sanitizeHtml;
export type * from './types.js';
