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
  const START_TAG = /<[a-z][^>"]*(?:"[^"]*"[^>"]*)*>/gi;
  const SELF_CLOSED = /<(?!br\s)([^\s>]+)[^>]* \/>/g;
  // Inert: nothing in it loads or runs.
  const holder = document.implementation.createHTMLDocument().createElement('div');
  // Firefox reads a `noscript` as text even there. It must still end where it was written to.
  holder.innerHTML = '<noscript><b></b></noscript>';
  const readsAsText = holder.querySelector('b') === null;
  const NOSCRIPT = /(<noscript(?:\s[^>]*)?>)[^]*?(?=<\/noscript>)/g;
  const tagsOf = (/** @type {string} */ html) =>
    (
      html
        .replaceAll(START_TAG, (tag) => tag.replaceAll(/="[^"]*"/g, ''))
        .replaceAll(NOSCRIPT, (whole, start) => (readsAsText ? start : whole))
        .replaceAll(SELF_CLOSED, '<$1></$1>')
        .match(/<\/?[a-z][^\s/>]*/gi) ?? []
    )
      .filter((tag) => !IMPLIED.test(tag))
      .join('')
      .toLowerCase();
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
