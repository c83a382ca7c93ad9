import { type Policy, presets, sanitize } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { ammoniaClean, giveUpReason, readWith } from '../../dist/src/html/diagnostics.js';
import { corpora } from '../support/corpora';
import { dangersIn, violationsIn } from '../support/reparse';

const everything: Policy = {
  addTags: ['*', 'style', 'title', 'textarea', 'iframe', 'xmp', 'noscript', 'noembed', 'template'],
  addAttributes: { '*': ['*'] },
  comments: true,
};

const readerPolicies: Policy[] = [
  {},
  everything,
  { ...everything, document: true },
  { disallowed: 'escape', context: 'tbody' },
];

/** Whether ammonia drops an HTML element together with its text, for the sake of its name. */
function ammoniaLosesText(html: string) {
  const names = new Set(html.match(/(?<=<)[a-z-]+/gi));
  return [...names].some((name) => {
    const probe = `<${name}>x`;
    return ammoniaClean(probe) === '' && sanitize(probe, { preset: 'ammonia' }) === 'x';
  });
}

/** ammonia leaves out the extra line feed that keeps a blank first line of `pre`. */
const asAmmoniaWrites = (html: string) => html.replace(/(<pre(?: [^>]*)?>)\n(?=[\n\r])/g, '$1');

for (const { name, isAbsent, load } of corpora) {
  describe.skipIf(isAbsent)(name, () => {
    const inputs = isAbsent ? [] : load();

    test.each(readerPolicies)('both readers give the same bytes (policy %#)', (policy) => {
      const finished = inputs.filter((html) => {
        const streamed = readWith('stream', html, policy);
        if (streamed !== null) expect(streamed).toBe(readWith('tree', html, policy));
        return streamed !== null;
      });
      expect(finished.length).toBeGreaterThan(inputs.length * 0.6);
    });

    test('the ammonia preset equals ammonia, but for its listed faults', () => {
      const differs = (html: string) =>
        asAmmoniaWrites(sanitize(html, { preset: 'ammonia' })) !== ammoniaClean(html);
      // ammonia drops U+FEFF after a script or a charset declaration.
      const left = inputs.filter(differs).map((html) => html.replaceAll('\ufeff', ''));
      expect(left.filter((html) => differs(html) && !ammoniaLosesText(html))).toEqual([]);
    });

    test.each([[['default']], [['markdown', 'email', 'svg', 'mathml']]] as const)(
      'parse5 finds nothing forbidden in the output of %j',
      (preset) => {
        const lists = preset.map((one) => presets[one]);
        const found = inputs.flatMap((html) => violationsIn(sanitize(html, { preset }), ...lists));
        expect(found).toEqual([]);
      },
    );

    test('parse5 finds nothing that runs, even when everything else is allowed', () => {
      const small = inputs.filter((html) => html.length < 50_000);
      expect(small.flatMap((html) => dangersIn(sanitize(html, everything)))).toEqual([]);
    });

    const share = { 'web pages': 0.97, 'shared pages': 0.97, 'shared articles': 0.99 }[name];
    if (share) {
      test(`the stream reader finishes ${share * 100}% by itself`, () => {
        const finished = inputs.filter((html) => giveUpReason(html) === null);
        expect(finished.length / inputs.length).toBeGreaterThanOrEqual(share);
      });
    }
  });
}

test('the judges object to HTML that was not sanitized', () => {
  const html = '<a href="javascript:go()" onclick="go()"></a><script></script><!---->';
  expect(new Set(dangersIn(html))).toEqual(new Set(['script', 'a[href]', 'a[onclick]']));
  expect(violationsIn(html, presets.default)).toHaveLength(4);
});

test("ammonia's listed faults are real, and not ours", () => {
  for (const [html, theirs, ours] of [
    ['<p>A List<vector> here</p>', '<p>A List</p>', '<p>A List here</p>'],
    ['<pre>\n\ntwo</pre>', '<pre>\ntwo</pre>', '<pre>\n\ntwo</pre>'],
    ['a<script></script>\ufeffb', 'ab', 'a\ufeffb'],
  ]) {
    expect([ammoniaClean(html), sanitize(html, { preset: 'ammonia' })]).toEqual([theirs, ours]);
  }
});
