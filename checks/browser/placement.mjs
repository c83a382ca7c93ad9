// Whether the browser builds the tree that was written, inside the container.

/**
 * Runs in the page, and gives the index of each output that does not.
 * @param {string} json a list of outputs
 */
export function findMoved(json) {
  const VOID =
    'area|base|basefont|bgsound|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr';
  // A parser makes the first three up. sanitize-html writes end tags for the rest, which it ignores.
  const IMPLIED = new RegExp(`^</?(?:tbody|tr|colgroup)$|^</(?:${VOID})$`);
  const SELF_CLOSED = /<(?!br\s)([^\s>]+)[^>]* \/>/g;
  const tagsOf = (/** @type {string} */ html) =>
    (
      html
        .replaceAll(/="[^"]*"/g, '')
        .replaceAll(SELF_CLOSED, '<$1></$1>')
        .match(/<\/?[a-z][^\s/>]*/gi) ?? []
    )
      .filter((tag) => !IMPLIED.test(tag))
      .join('')
      .toLowerCase();
  // Inert: nothing in it loads or runs.
  const holder = document.implementation.createHTMLDocument().createElement('div');
  return JSON.parse(json).flatMap((/** @type {string} */ html, /** @type {number} */ index) => {
    const page = `<div><div>${html}</div><hr></div>`;
    holder.innerHTML = page;
    return tagsOf(holder.innerHTML) === tagsOf(page) ? [] : [index];
  });
}

/**
 * The exceptions of SECURITY.md: ammonia's own nesting, whole documents, and rows for a table.
 * @param {{ html: string, by: string }} output
 */
export function mustStay({ html, by }) {
  const isForElsewhere = /<(?:html|head|body)[ >]|^\s*<(?:t[dhr]|thead|tbody|tfoot|caption|col)/;
  if (by === 'ammonia') return false;
  return !(by.startsWith('sanitize-html') && isForElsewhere.test(html));
}
