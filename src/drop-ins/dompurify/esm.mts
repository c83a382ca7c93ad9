// The same instance, with the named exports of isomorphic-dompurify, which Node cannot see in CommonJS.
// oxlint-disable-next-line import/default -- `export =` is the default import
import DOMPurify from './index.js';

export default DOMPurify;
export const {
  addHook,
  clearConfig,
  isSupported,
  isValidAttribute,
  removeAllHooks,
  removeHook,
  removeHooks,
  sanitize,
  setConfig,
} = DOMPurify;
export type * from './types.js';
