import './provide.mjs';

export const {
  DataError,
  FerruleError,
  LimitError,
  PolicyError,
  Sanitizer,
  escapeHtml,
  extract,
  extractAsync,
  inspect,
  isHtml,
  presets,
  readMetadata,
  sanitize,
  sanitizeAsync,
  sanitizeMany,
  sanitizeSvg,
  toMarkdown,
  toMarkdownAsync,
  toText,
  toTextAsync,
} = await import('../../../html/index.js');
