import { type Policy, presets, sanitize } from 'ferrule';
import { expect, onTestFinished, test, vi } from 'vitest';

function warningsOf(...policies: Policy[]) {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  for (const policy of policies) sanitize('<b>', policy);
  return warn.mock.calls.map(([message]) => message);
}

test('a misspelt name gets one warning', () => {
  const policy = { tags: ['a', 'stong'], attributes: { a: ['herf'], stong: ['title'] } };
  expect(warningsOf(policy, policy, { ...policy, tidy: true })).toEqual([
    'policy.tags: "stong" is no standard element; did you mean "strong"?',
    'policy.attributes.a: "herf" is no standard attribute; did you mean "href"?',
  ]);
});

test.each<[Policy, string]>([
  [{ addTags: ['BLOCKQOUTE'] }, 'blockquote'],
  [{ removeTags: ['imgs'] }, 'img'],
  [{ dropContent: ['ifram'] }, 'iframe'],
  [{ rename: { centre: 'div' } }, 'center'],
  [{ addAttributes: { tabel: ['id'] } }, 'table'],
  [{ addAttributes: { '*': ['aria-lable'] } }, 'aria-label'],
  [{ addAttributes: { path: ['strokeWidth'] } }, 'stroke-width'],
  [{ removeAttributes: { img: ['scr'] } }, 'src'],
  [{ attributeValues: { a: { taget: ['_blank'] } } }, 'target'],
  [{ setAttributes: { img: { laoding: 'lazy' } } }, 'loading'],
  [{ classes: { sapn: ['tip'] } }, 'span'],
  [{ urls: { hosts: { vidoe: ['a.org'] } } }, 'video'],
])('%j means %s', (policy, meant) => {
  expect(warningsOf(policy)).toContainEqual(expect.stringContaining(`did you mean "${meant}"?`));
});

test.each<Policy>([
  { addTags: ['x-strong', 'st-rong', 'stron*', 'o:p', 'mention', 'spoiler', 'emoji'] },
  { addTags: ['STRONG', 'linearGradient', 'marquee', 'rtc', 'apply', 'sin'] },
  {
    addAttributes: { '*': ['data-herf', 'hre*', 'x-data', 'v-for', 'hx-get', 'base', 'xml:lang'] },
  },
  { addAttributes: { '*': ['viewBox', 'hspace', 'form', 'aria-labelledby'] } },
  ...Object.values(presets),
])('standard names and those of its own get none (%#)', (policy) => {
  expect(warningsOf(policy)).toEqual([]);
});

test.each<[Policy, string]>([
  [{ classes: { p: ['.wide'] } }, 'policy.classes.p: ".wide"'],
  [{ urls: { hosts: { 'a.org': ['a.org'] } } }, 'policy.urls.hosts: "a.org"'],
  [{ styles: ['img|width'] }, 'policy.styles: "img|width"'],
  [{ styles: ['@font-face'] }, 'policy.styles: "@font-face"'],
  [{ addStyles: ['@import'] }, 'policy.addStyles: "@import"'],
  [{ styles: ['color:red'] }, 'policy.styles: "color:red"'],
  [{ styles: ['svg|'] }, 'policy.styles: "svg|"'],
])('the malformed entry of %j gets one warning', (policy, start) => {
  expect(warningsOf(policy, { ...policy, tidy: true })).toEqual([expect.stringContaining(start)]);
});

test('every form of a style gets none', () => {
  expect(warningsOf({ styles: ['svg|fill', '@keyframes', '--*', 'border-*'] })).toEqual([]);
});
