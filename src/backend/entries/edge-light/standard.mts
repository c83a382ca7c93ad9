import './provide.mjs';

export const { Sanitizer, sanitizeDocument, sanitizeHTML } =
  await import('../../../standard/index.js');
