// What Chromium shows of a page, text by text.

/**
 * @typedef {object} Texts
 * @property {string[]} shown
 * @property {string[]} gone those under `display: none`
 * @property {string[]} other those that are unseen in another way, or that a reader can open
 */

/**
 * Runs in the page, where it writes `html` into a frame of 1280 by 800 pixels.
 * @type {(html: string) => Promise<Texts>}
 */
async function textsOf(html) {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'width:1280px;height:800px;border:0';
  document.body.replaceChildren(frame);
  const inner = /** @type {Document} */ (frame.contentDocument);
  await new Promise((resolve) => {
    inner.open();
    frame.addEventListener('load', resolve);
    inner.write(html);
    inner.close();
  });

  // No script runs, so this does what React's would: it puts each streamed segment in its place.
  for (const segment of inner.querySelectorAll('[hidden][id*="S:"], [hidden] [id*="S:"]')) {
    const placeOf = (/** @type {string} */ letter) =>
      inner.querySelector(`template#${CSS.escape(segment.id.replace('S:', `${letter}:`))}`);
    const boundary = placeOf('B');
    const fallback = [];
    let [node, depth] = [boundary?.nextSibling, 1];
    for (; node; node = node.nextSibling) {
      const comment = node.nodeType === Node.COMMENT_NODE ? node.nodeValue : '';
      if (comment?.startsWith('$')) depth++;
      if (comment === '/$' && --depth === 0) break;
      fallback.push(node);
    }
    if (node) for (const one of fallback) one.remove();
    (boundary ?? placeOf('P'))?.replaceWith(...segment.childNodes);
  }

  /** @type {Texts} */
  const texts = { shown: [], gone: [], other: [] };
  const range = inner.createRange();
  /** @type {(element: Element, style: CSSStyleDeclaration) => boolean} */
  const hidesContent = (element, style) => {
    if (style.opacity === '0' || style.contentVisibility === 'hidden') return true;
    const isCut = style.overflow !== 'visible' || style.clip !== 'auto';
    if (!isCut || ['inline', 'contents'].includes(style.display)) return false;
    const { width, height } = element.getBoundingClientRect();
    return width <= 1 || height <= 1 || /^rect\((?:[01]px,? ?){4}\)$/.test(style.clip);
  };
  /** @type {(node: Node, style: CSSStyleDeclaration) => boolean} */
  const isDrawn = (node, style) => {
    if (style.visibility !== 'visible' || parseFloat(style.fontSize) <= 1) return false;
    range.selectNode(node);
    const { width, height, right, bottom } = range.getBoundingClientRect();
    return width > 1 && height > 1 && right > 0 && bottom > 0;
  };
  /** @type {(element: Element, around: keyof Texts) => void} */
  const walk = (element, around) => {
    if (element.matches('head, title, script, style, noscript, noframes, noembed, iframe')) return;
    const style = getComputedStyle(element);
    let kind = around;
    if (kind !== 'gone' && style.display === 'none') kind = 'gone';
    if (kind === 'shown' && hidesContent(element, style)) kind = 'other';
    for (const node of element.childNodes) {
      const text = node.nodeType === Node.TEXT_NODE ? node.nodeValue?.trim() : '';
      if (text) texts[kind === 'shown' && !isDrawn(node, style) ? 'other' : kind].push(text);
      if (node.nodeType === Node.ELEMENT_NODE) walk(/** @type {Element} */ (node), kind);
    }
  };
  walk(inner.documentElement, 'shown');
  frame.remove();
  return texts;
}

/** The frame inherits this policy, so no script runs in it and nothing is requested. */
export const SITE = {
  '/': {
    body: '<!doctype html><body>',
    headers: { 'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'" },
  },
};

/**
 * @param {import('../browser/launch.mjs').Visit} visit to {@link SITE}
 * @returns {Promise<(html: string) => Promise<Texts>>}
 */
export async function openJudge({ page, origin }) {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(`${origin}/`);
  return (html) => page.evaluate(textsOf, html);
}
