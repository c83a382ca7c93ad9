import * as standard from 'ferrule/standard';

declare const theirs: SanitizerConfig;
const ours: standard.SanitizerConfig = theirs;

export const sanitizer: Sanitizer = new standard.Sanitizer(theirs);
export const results: string[] = [
  standard.sanitizeHTML('', { sanitizer: new Sanitizer(ours) }),
  standard.sanitizeHTML('', { sanitizer: theirs }),
];
