import { Sanitizer, type SanitizerConfig, sanitizeDocument, sanitizeHTML } from 'ferrule/standard';

const config: SanitizerConfig = { elements: ['p', { name: 'a', attributes: ['href'] }] };
const sanitizer = new Sanitizer(config);

export const changed: boolean = sanitizer.setComments(false) && sanitizer.removeUnsafe();
export const results: string[] = [
  sanitizeHTML('', { sanitizer, context: 'td' }),
  sanitizeHTML('', { sanitizer: config }),
  sanitizeDocument('', { sanitizer: 'default' }),
];

// @ts-expect-error: there is one preset.
sanitizeHTML('', { sanitizer: 'strict' });
// @ts-expect-error: a misspelt key would allow every element.
sanitizeHTML('', { sanitizer: { allowElements: ['p'] } });
