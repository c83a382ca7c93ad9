// Which passages a page's Markdown has lost, and which it should not have.

const LEAST_LETTERS = 20;

/** Only letters are compared, so that Markdown's marks and escapes do not count. */
const lettersOf = (/** @type {string} */ text) =>
  text.replaceAll(/&(?:amp|lt|gt|nbsp);|\P{L}/gu, '');

/** @type {(texts: string[]) => string[]} */
const passagesOf = (texts) =>
  [...new Set(texts.map(lettersOf))].filter((letters) => letters.length >= LEAST_LETTERS);

/** An image's description and a link's address often repeat the words of a hidden menu. */
const IMAGE_OR_ADDRESS = /!\[(?:\\.|[^\\\]])*\]|(?<=\])\((?:\\.|[^\\)\n])*\)/g;

/**
 * @param {import('./passages.mjs').Texts} texts
 * @param {string} markdown
 */
export function compare(texts, markdown) {
  const [all, prose] = [markdown, markdown.replaceAll(IMAGE_OR_ADDRESS, '')].map(lettersOf);
  const elsewhere = [texts.shown, texts.other].map((some) => lettersOf(some.join(''))).join(' ');
  const shown = passagesOf(texts.shown);
  const gone = passagesOf(texts.gone).filter((passage) => !elsewhere.includes(passage));
  return {
    shown,
    gone,
    lost: shown.filter((passage) => !all.includes(passage)),
    leaked: gone.filter((passage) => prose.includes(passage)),
  };
}
