// Inputs that could make the XML reader slow. The route for files puts a root around those without one.

const XMLNS = 'xmlns="http://www.w3.org/2000/svg"';

/** @type {(n: number, unit: (index: number) => string) => string} */
const numbered = (n, unit) =>
  Array.from({ length: n / unit(1e5).length }, (_, index) => unit(index)).join('');

/** @param {string} content */
export const asFile = (content) =>
  content.startsWith('<!DOCTYPE svg') ? content : `<svg ${XMLNS}>${content}</svg>`;

/** @type {Record<string, (n: number) => string>} */
export const fileShapes = {
  'XML prefixes': (n) =>
    `<g${numbered(16_000, (i) => ` xmlns:p${i}="a"`)}>`.repeat(2) +
    `${numbered(n, (i) => `<g xmlns:q${i}="b" p1:a=""/>`)}</g></g>`,
  'XML entities': (n) =>
    `<!DOCTYPE svg [${numbered(n / 2, (i) => `<!ENTITY e${i} "<g/>">`)}]>` +
    asFile(numbered(n / 5, (i) => `&e${i % 100};`)),
  'XML images': (n) => numbered(n, () => `<image href='data:image/svg+xml,&lt;svg ${XMLNS}/>'/>`),
};
