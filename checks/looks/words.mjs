// The words that Chromium shows of an input, against those that it shows of the result.

import { sanitize } from 'ferrule';
import { seeded } from '../browser/inputs.mjs';
import { sharedFiles } from './pixels.mjs';

/** Style sheets, and what shows something other than its own text. */
const LEFT_OUT =
  'style, link, script, noscript, iframe, object, embed, video, audio, canvas, svg, math, select, textarea';

const BLOCKS = ['div', 'p', 'blockquote', 'section'];
const TAGS = [...BLOCKS, 'span', 'span', 'b', 'em', 'label', 'font'];
const STYLES = [
  'display:none',
  'display:block',
  'DISPLAY: block !important',
  'display:none;display:block',
  'visibility:visible',
  'color:red',
  'white-space:pre-wrap',
];

/** @type {(count: number) => string[]} */
function styledSoups(count) {
  const random = seeded(23);
  /** @type {<T>(all: T[]) => T} */
  const pick = (all) => all[Math.floor(random() * all.length)];
  /** @type {(depth: number) => string} */
  const node = (depth) => {
    if (depth === 0 || random() < 0.35) return pick(['a', 'b', 'c ', ' d', 'e f', 'g<br>']);
    const [tag, extra] = [pick(TAGS), pick(['', '', '', '', '', ' hidden'])];
    // `hidden` does not keep the gap that an invisible run of text leaves in a word.
    const styles = BLOCKS.includes(tag) ? [...STYLES, 'visibility:hidden'] : STYLES;
    const style = random() < 0.5 ? ` style="${pick(styles)}"` : '';
    return `<${tag}${style}${extra}>${node(depth - 1)}${node(depth - 1)}</${tag}>`;
  };
  return Array.from({ length: count }, () => node(3) + node(3) + node(2));
}

/**
 * Runs in the page.
 * @type {(given: [string[], string]) => string[]}
 */
const bodiesOf = ([pages, leftOut]) =>
  pages.map((html) => {
    const { body } = new DOMParser().parseFromString(html, 'text/html');
    for (const element of body.querySelectorAll(leftOut)) element.remove();
    return body.innerHTML;
  });

/**
 * Runs in the page. `innerText` has the text of a box that cannot be seen, and lacks the room that a
 * button or an invisible box takes, so those are put right first.
 * @type {(all: string[]) => string[]}
 */
const wordsOf = (inputs) =>
  inputs.map((html) => {
    document.body.innerHTML = html;
    const unseen = [...document.querySelectorAll('body [style]')].filter((element) => {
      const [style, box] = [getComputedStyle(element), element.getBoundingClientRect()];
      const isCut = style.overflowY === 'hidden' && (box.height <= 1 || box.width <= 1);
      return style.opacity === '0' || box.right < -99 || (isCut && style.display !== 'inline');
    });
    for (const element of unseen) element.setAttribute('style', 'display:none');
    for (const button of document.querySelectorAll('button')) {
      button.before(' ');
      button.after(' ');
    }
    const all = [...document.querySelectorAll('body *')];
    const invisible = all.filter((element) => getComputedStyle(element).visibility === 'hidden');
    for (const element of invisible) {
      for (const node of element.childNodes) {
        if (node instanceof Text) node.data = node.data.replaceAll(/\S/g, '');
      }
      element.setAttribute('style', `${element.getAttribute('style')};visibility:visible`);
    }
    return document.body.innerText.toLowerCase().split(/\s+/).filter(Boolean).join(' ');
  });

/** @type {(before: string, after: string) => string} */
function firstDifference(before, after) {
  const at = before.split('').findIndex((unit, index) => unit !== after[index]);
  const from = Math.max(0, (at < 0 ? before.length : at) - 30);
  return [before, after].map((words) => JSON.stringify(words.slice(from, from + 70))).join(' to ');
}

/**
 * @param {import('../browser/launch.mjs').Visit} visit
 * @param {import('./pixels.mjs').Site} site
 * @param {number} step one input in so many is taken
 * @returns {Promise<string[]>} the problems
 */
export async function compareWords({ page, origin }, site, step) {
  const headers = { 'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'" };
  site['/words'] = { body: '<!doctype html><body>', headers };
  await page.goto(`${origin}/words`);
  const pages = sharedFiles('pages', /\.html$/, step).map(({ bytes }) => bytes.toString());
  const sets = {
    pages: await page.evaluate(bodiesOf, [pages, LEFT_OUT]),
    'random markup': await page.evaluate(bodiesOf, [styledSoups(3000 / step), LEFT_OUT]),
  };
  const problems = [];
  for (const [name, inputs] of Object.entries(sets)) {
    const before = await page.evaluate(wordsOf, inputs);
    /** @type {(policy: import('ferrule').Policy) => Promise<string[]>} */
    const changes = async (policy) => {
      const results = inputs.map((html) => sanitize(html, policy));
      const after = await page.evaluate(wordsOf, results);
      return before.flatMap((words, index) => {
        const source = inputs[index].length < 500 ? inputs[index] : `number ${index}`;
        return words === after[index] ? [] : `${source}: ${firstDifference(words, after[index])}`;
      });
    };
    const [changed, without] = [await changes({}), await changes({ keepMeaning: false })];
    console.log(
      `Words of ${name}: ${changed.length} of ${inputs.length} differ, and ${without.length} without keepMeaning`,
    );
    problems.push(...changed.toSorted((a, b) => a.length - b.length).slice(0, 12));
    if (name !== 'pages' && without.length === 0) problems.push('The check of words is blind');
  }
  return problems;
}
