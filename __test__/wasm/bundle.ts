import { buildSync } from 'esbuild';
import { root } from '../support/shared';

/** Bundles a script for browsers with no configuration, which fails on any `node:` import. */
export function bundle(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  return outputFiles[0].text;
}

/** Makes each entry that runs in browsers a global. */
export const ALL_ENTRIES = `
  import * as ferrule from 'ferrule';
  import * as html from 'ferrule/html';
  import DOMPurify from 'ferrule/dompurify';
  import sanitizeHtml from 'ferrule/sanitize-html';
  import * as standard from 'ferrule/standard';
  Object.assign(globalThis, { ferrule, html, standard, DOMPurify, sanitizeHtml });`;
