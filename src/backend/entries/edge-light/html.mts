import './provide.mjs';

export const {
  DataError,
  FerruleError,
  LimitError,
  PolicyError,
  Sanitizer,
  escapeHtml,
  inspect,
  isHtml,
  presets,
  sanitize,
  sanitizeAsync,
  sanitizeMany,
  sanitizeSvg,
  toMarkdown,
  toText,
} = await import('../../../html/index.js');
