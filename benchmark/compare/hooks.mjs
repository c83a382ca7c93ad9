// Module hooks. A suite imported as `suite.mjs?baseline` is a second copy of today's benchmark code
// that gets the other commit's Ferrule, so that both can take turns in one process.

const ROOT = new URL('../..', import.meta.url).href;

/** @type {string} */
let baseline;

/** @param {string} folderUrl of the other commit's build, ending in a slash */
export function initialize(folderUrl) {
  baseline = folderUrl;
}

/** @type {import('node:module').ResolveHook} */
export async function resolve(specifier, context, next) {
  if (!context.parentURL?.endsWith('?baseline')) return next(specifier, context);
  if (/^ferrule($|\/)/.test(specifier)) {
    return next(specifier, { ...context, parentURL: `${baseline}package.json` });
  }

  const resolved = await next(specifier, context);
  const path = resolved.url.startsWith(ROOT) ? resolved.url.slice(ROOT.length) : '';
  if (/^(dist|native|wasm)\//.test(path)) return next(baseline + path, context);
  return path.startsWith('benchmark/')
    ? { ...resolved, url: `${resolved.url}?baseline` }
    : resolved;
}
