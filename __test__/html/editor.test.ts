// @vitest-environment jsdom
import { inspect, presets, sanitize } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { testRows } from '../support/rows';
import { LEXICAL, QUILL, TIPTAP } from './support/editor-documents';
import { lexical, quill, tiptap } from './support/editors';

const policy = { preset: 'editor' } as const;

describe.each([
  ['Quill', quill.save, quill.load, QUILL],
  ["Quill's semantic HTML", quill.saveSemantic, quill.load, QUILL],
  ['TipTap', tiptap.save, tiptap.load, TIPTAP],
  ['Lexical', lexical.save, lexical.load, LEXICAL],
])('%s', (_, save, load, documents) => {
  test.each(Object.entries(documents))('loads the same %s', (_name, model) => {
    const saved = save(model);
    // Lexical's links would otherwise gain `noopener`.
    const links = load === lexical.load ? ({ rel: false } as const) : {};
    const { html, removed } = inspect(saved, { ...policy, links });
    expect(removed).toEqual([]);
    expect(load(html)).toEqual(load(saved));
    expect(sanitize(html, { ...presets.editor, links })).toBe(html);
  });
});

test('the default preset would change those documents', () => {
  const saved = quill.save(QUILL.lists);
  expect(quill.load(sanitize(saved))).not.toEqual(quill.load(saved));
});

// Written after these editors' documentation, since they need a real browser.
test.each([
  '<ul class="todo-list"><li><label class="todo-list__label"><input type="checkbox" disabled="" checked="checked"><span class="todo-list__label__description">a</span></label></li></ul>',
  '<p style="margin-left:40px;text-align:justify;"><span class="text-big" style="color:hsl(0, 75%, 60%);font-family:\'Courier New\', Courier, monospace;">a</span><mark class="marker-yellow">b</mark></p>',
  '<figure class="image image_resized image-style-side" style="width:42.5%;"><img style="aspect-ratio:800/600;" src="a.png" srcset="b.png 2x" width="800" height="600"><figcaption>a</figcaption></figure>',
  '<figure class="table" style="float:left;width:60%;"><table class="ck-table-resized" style="border:2px dashed hsl(0, 0%, 60%);"><colgroup><col style="width:33.33%;"></colgroup><tbody><tr><td style="padding:8px;vertical-align:top;">a</td></tr></tbody></table></figure>',
  '<ol style="list-style-type: lower-greek;"><li style="list-style-type: none;">a</li></ol><p style="padding-left: 80px; line-height: 1.4;"><span style="font-size: 18pt; text-decoration: underline;">a</span></p>',
  '<table style="border-collapse: collapse; width: 100%; height: 44.8px; border-width: 1px; margin-left: auto; margin-right: auto;" border="1"><tbody><tr style="height: 22.4px;"><td>a</td></tr></tbody></table>',
  '<p><img style="display: block; margin-left: auto; margin-right: auto;" src="a.png"></p><pre class="language-markup"><code>a</code></pre>',
  '<div class="attachment-gallery attachment-gallery--2"><figure class="attachment attachment--preview attachment--png"><img src="a.png"><figcaption class="attachment__caption"><span class="attachment__name">a</span></figcaption></figure></div>',
])('keeps what CKEditor, TinyMCE and Trix save: %s', (html) => {
  expect(inspect(html, policy).removed).toEqual([]);
});

test.each([
  'position:fixed',
  'top:0',
  'z-index:9',
  'transform:scale(9)',
  'margin:-9px',
  'opacity:0',
  'margin-left:-1px',
  'margin-left:-1e-3px',
  'text-indent:-999px',
  'margin-top:-9px',
  'margin-left:calc(0px - 9px)',
  'margin-left:var(--a)',
  'padding-left:9999px',
  'width:100vw',
  'width:9e9px',
  'width:900%',
  'height:100vh',
  'height:99999px',
  'font-size:900px',
  'font-size:2em',
  'font-size:larger',
  'font-size:0',
  'line-height:0',
  'color:var(--a)',
  'color:rgb(var(--a))',
  'font-family:a,var(--a)',
  '--a:red',
  'border:999px solid',
  'padding:1px 999px',
  'background-color:url(a)',
  'white-space:nowrap',
])('no element keeps %s', (style) => {
  const html = '<table @><tr><td @><p @><span @><img @>';
  expect(sanitize(html.replaceAll('@', `style="${style}"`), policy)).not.toContain('style');
});

testRows(
  [
    ["the page's classes", {}, '<p class="modal table image ql-tooltip ql-ui" id="a">', '<p></p>'],
    ["Quill's marker outside a list", {}, '<span class="ql-ui">a</span>', '<span>a</span>'],
    ['padding that paints over the next line', {}, '<b style="padding:9px">a</b>', '<b>a</b>'],
    [
      'controls',
      {},
      '<label for="pay"><input type="password"></label><span contenteditable="true"></span>',
      '<label></label><span></span>',
    ],
    [
      'what an editor would read as CSS or HTML',
      {},
      '<mark data-color="red;position:fixed"></mark><figure data-trix-attachment="{}"></figure>',
      '<mark></mark><figure></figure>',
    ],
    [
      'other link types and targets',
      {},
      '<a rel="me opener" target="_top">',
      '<a rel="noopener noreferrer"></a>',
    ],
    [
      "the policy's own link types",
      { links: { rel: 'ugc' } },
      '<a rel="noreferrer">',
      '<a rel="noreferrer ugc"></a>',
    ],
  ],
  policy,
);
