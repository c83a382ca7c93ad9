import { createRequire } from 'node:module';

// The napi CLI's own TypeScript has the compiler's messages in several languages.
const fromCli = createRequire(import.meta.resolve('@napi-rs/cli'));

/**
 * Real sentences in a language such as `ja` or `zh-cn`, with ASCII names among them.
 * @param {string} language
 * @returns {string[]}
 */
export function translatedMessages(language) {
  return Object.values(fromCli(`typescript/lib/${language}/diagnosticMessages.generated.json`));
}
