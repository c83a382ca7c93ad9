// Run by `npm run check -- chromium`. The expected values come from the browser's own Sanitizer.
import { Sanitizer, sanitizeDocument, sanitizeHTML } from 'ferrule/standard';
import { describe, expect, test } from 'vitest';
import { browserName } from '../../checks/browser/browsers.mjs';
import { withBrowser } from '../../checks/browser/launch.mjs';
import { isValid, play, scripts } from '../standard/support/random';
import { hasSharedData, sharedHtml } from '../support/shared';

/** Calls `work` in a page, on each item. They travel as JSON, which is much the quickest. */
function inPage(work, items, helper = work) {
  return withBrowser({ '/': { body: '<!doctype html>' } }, async ({ page, origin }) => {
    await page.goto(origin);
    const all = `JSON.parse(${JSON.stringify(JSON.stringify(items))})`;
    return JSON.parse(
      await page.evaluate(`JSON.stringify(${all}.map((item) => (${work})(item, ${helper})))`),
    );
  });
}

/** Whether a parser makes of our string the nodes that the browser's sanitizer leaves. */
function compare({ html, sanitizer, ours, isDocument }) {
  const inert = document.implementation.createHTMLDocument('');
  let [expected, actual] = [inert.createElement('div'), inert.createElement('div')];
  if (isDocument) {
    expected = Document.parseHTML(html, { sanitizer }).documentElement;
    actual = new DOMParser().parseFromString(ours, 'text/html').documentElement;
  } else {
    expected.setHTML(html, { sanitizer });
    actual.innerHTML = ours;
  }
  expected.normalize();
  const [a, b] = [expected.outerHTML, actual.outerHTML];
  if (a === b && (a.includes('<template') || expected.isEqualNode(actual))) return null;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return { sanitizer, differs: [a, b].map((one) => one.slice(Math.max(at - 60, 0), at + 100)) };
}

/** Passes over the places where Chromium departs from the standard, which the reference lists. */
function firstDifference(script, expected) {
  const steps = play(Sanitizer, script);
  for (const [at, theirs] of expected.entries()) {
    const [ours, before, [method] = []] = [
      steps[at],
      expected[at - 1]?.state,
      script.calls[at - 1],
    ];
    const mayBreak = method === 'setDataAttributes' || method === 'allowAttribute';
    if (mayBreak && theirs.state !== 'TypeError' && !isValid(Sanitizer, JSON.parse(theirs.state)))
      return [];
    const isIdle = method === 'allowElement' && theirs.state === before;
    const result = isIdle ? false : (theirs.result ?? ours.result);
    if (ours.state !== theirs.state || ours.result !== result)
      return [{ script, at, ours, theirs }];
  }
  return [];
}

const wider = new Sanitizer();
wider.allowElement({ name: 'img', attributes: ['src', 'srcset', 'alt'] });
['class', 'id', 'style'].forEach((name) => wider.allowAttribute(name));
wider.setDataAttributes(true);

const CONFIGS = {
  default: 'default',
  'the default and more': wider.get(),
  empty: {},
  'a short list': {
    elements: [
      'html',
      'head',
      'body',
      'p',
      'b',
      'em',
      'ul',
      'li',
      { name: 'a', attributes: ['href'] },
    ],
    replaceWithChildrenElements: ['div', 'span', 'section', 'article', 'main'],
    attributes: ['title'],
  },
  'lists that remove': {
    removeElements: ['img', 'table'],
    removeAttributes: ['class', 'style'],
    comments: true,
  },
};

const MIXED = `<p id=1 ID=2 class=" a  b" title=t onclick=go() data-a=3 data-B=4 data-=5 viewBox=6 xlink:href=#a>
a<!--c--><b href=h>b</b></p><div title=t><a href="app:x" id=a>c</a><x-a data-a=1>d</x-a><title>e</title></div>
<svg viewBox="0 0 1 1" id=s><a href=#b xlink:href=#c title=t>f</a><use href=#b /><title>g</title>
<foreignObject class=c><i>h</i></foreignObject><script>go()</script></svg><iframe>i</iframe>
<math id=m><mi href=h xlink:href=x data-a=1>j</mi></math><script>go()</script><a href=javascript:go()>k</a>`;

describe.runIf(process.env.FERRULE_TEST_BROWSER && browserName === 'Chromium')(
  'as in Chromium',
  () => {
    test('configurations and method calls give the same results and errors', async () => {
      const all = [
        { config: 'default', calls: [] },
        { config: {}, calls: [['removeUnsafe']] },
        ...scripts(5000),
      ];
      const expected = await inPage((script, run) => run(globalThis.Sanitizer, script), all, play);
      const differences = all.flatMap((script, index) => firstDifference(script, expected[index]));
      expect(differences.slice(0, 3)).toEqual([]);
      const refused = expected.filter(([{ state }]) => state === 'TypeError').length / all.length;
      expect(refused).toSatisfy((share) => share > 0.2 && share < 0.8);
    });

    test('random configurations leave the same nodes', async () => {
      const valid = scripts(1500).filter(({ config }) => isValid(Sanitizer, config));
      // Without its `foreignObject`, no string can put HTML in a drawing.
      const cases = valid
        .filter(
          ({ config }) =>
            !JSON.stringify(config.replaceWithChildrenElements ?? '').includes('foreignObject'),
        )
        .map(({ config: sanitizer }) => ({
          html: MIXED,
          sanitizer,
          ours: sanitizeHTML(MIXED, { sanitizer }),
        }));
      expect(cases.length).toBeGreaterThan(500);
      expect((await inPage(compare, cases)).filter(Boolean).slice(0, 3)).toEqual([]);
    });

    describe.runIf(hasSharedData).each([
      ['setHTML', sanitizeHTML],
      ['parseHTML', sanitizeDocument],
    ])('articles have the DOM that %s gives', (method, clean) => {
      test.each(Object.entries(CONFIGS))('%s', async (_, sanitizer) => {
        const isDocument = method === 'parseHTML';
        const cases = sharedHtml('articles').map((html) => ({
          html,
          sanitizer,
          isDocument,
          ours: clean(html, { sanitizer }),
        }));
        const differences = (await inPage(compare, cases))
          .filter(Boolean)
          .map(({ differs }) => differs);
        expect(differences.length / cases.length, JSON.stringify(differences)).toBeLessThanOrEqual(
          0.02,
        );
      });
    });
  },
);
