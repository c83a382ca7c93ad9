import { parse } from 'acorn';
import { transform } from 'esbuild';

/**
 * Minifies a bundle. The names at its top level stay, so that stack traces can be read.
 *
 * Each statement there gets a line, since Node prints the whole line of an uncaught error. esbuild's
 * `lineLimit` would break lines inside strings, which Rollup then changes by indenting them.
 * @param {string} source
 */
export async function minified(source) {
  const { code } = await transform(source, { minify: true, target: 'node20' });
  const { body } = parse(code, { ecmaVersion: 'latest' });
  return body.map(({ start, end }) => `${code.slice(start, end)}\n`).join('');
}
