import { join } from 'node:path';
import { inspect, sanitize, toMarkdown, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { filesIn, hasSharedData, root } from '../support/shared';
import {
  OLD,
  OWN,
  WROTE,
  cite,
  enclosing,
  gmail,
  header,
  heading,
  outlook,
  whole,
} from './support/replies';

const DROP = { quotedReplies: 'drop' } as const;
const FOLD = { quotedReplies: 'fold' } as const;
const words = (html: string, policy = {}) => toText(html, policy).trim().split(/\s+/).join(' ');
const clients = Object.entries({ ...enclosing, ...heading });

describe.each(clients)('%s', (_, quote) => {
  const reply = OWN + quote(OLD);

  test('the thread is dropped from every output', () => {
    expect(toText(reply, DROP)).toBe('Yes please.');
    expect(toText(reply, { ...DROP, text: { paragraphs: true } })).toBe('Yes please.');
    expect(toMarkdown(reply, DROP)).toBe('Yes please.');
    for (const more of [{}, { tidy: true }, { preset: 'email', document: true }]) {
      expect(toText(sanitize(reply, { ...DROP, ...more }))).toBe('Yes please.');
    }
  });

  test('it is folded whole, and only once', () => {
    const policy = { ...FOLD, preset: 'email', idPrefix: false } as const;
    const folded = sanitize(`<div>${reply}</div>`, policy);
    expect(words(folded, { dropContent: ['details'] })).toBe('Yes please.');
    expect(words(folded, { dropContent: ['summary'] })).toBe(words(reply));
    expect(sanitize(folded, policy)).toBe(folded);
  });

  test('it may hold a thread from any other program', () => {
    for (const [, inner] of clients) {
      expect(toText(OWN + quote(OLD + inner('<p>Older</p>')), DROP)).toBe('Yes please.');
    }
    for (const message of Object.values(whole)) {
      expect(toText(OWN + quote(OLD + message), DROP)).toBe('Yes please.');
    }
  });
});

describe.each(Object.entries(enclosing))('after a quotation by %s', (_, quote) => {
  test('a signature stays', () => {
    expect(words(`${OWN}${quote(OLD)}-- <br>Ann`, DROP)).toBe('Yes please. -- Ann');
  });

  test('an answer stays', () => {
    expect(toText(quote(OLD) + OWN, DROP)).toBe('Yes please.');
  });
});

test.each(Object.entries(whole))('%s stays', (_, html) => {
  expect(sanitize(html, DROP)).toBe(sanitize(html));
  expect(sanitize(html, FOLD)).toBe(sanitize(html));
});

test.each([
  [`Yes.${cite(OLD)}`, 'Yes.'],
  [`Going forward:<br>Yes.${gmail(OLD)}`, 'Going forward: Yes.'],
  [`Yes.${outlook(OLD, 'Desk, on Monday')}`, 'Yes.'],
  [`Yes.${cite(OLD)}<pre class="moz-signature">Ann</pre>`, 'Yes. Ann'],
  [`Yes.<br>Desk wrote:${cite(OLD)}-- <br>Ann`, 'Yes. -- Ann'],
  [`<div class="moz-cite-prefix">Yes.<br><br>${WROTE}<br></div>${cite(OLD)}`, 'Yes.'],
  [`It says${cite('No route')}and stops.${gmail(OLD)}`, 'It says No route and stops.'],
  [`Yes.<div>${WROTE}${cite(OLD)}</div>Ann`, 'Yes. Ann'],
  [`<p>Yes.</p><p>${WROTE}<br>&gt; Restart it?<br>&gt;&gt; Older</p>`, 'Yes.'],
  [`<pre>Yes.\n\n${WROTE.replace('Desk ', 'Desk\n')}\n&gt; Restart it?\n\nAnn</pre>`, 'Yes. Ann'],
  [`<pre>Yes.\nOn 8 Jan 2024 10:00, Desk wrote:\n&gt; Restart it?\nAnn</pre>`, 'Yes. Ann'],
  [`<table><tr><td>Yes.<hr>${header()}<tr><td>${OLD}</table>`, 'Yes.'],
  [`Yes.<div>On 8 Jan<!-- --> 2024 10:00, Desk wr<!-- -->ote:</div>${cite(OLD)}`, 'Yes.'],
])('%s leaves %j', (html, expected) => {
  expect(words(html, DROP)).toBe(expected);
  const folded = sanitize(html, FOLD);
  expect(words(folded, { dropContent: ['details'] })).toBe(expected);
  expect(words(folded, { dropContent: ['summary'] })).toBe(words(html));
});

test('an image is an answer, and hidden text is none', () => {
  expect(sanitize(`<img src="a.png">${gmail(OLD)}`, DROP)).toBe('<img src="a.png">');
  expect(toText(`<p hidden>Hi</p>${gmail(OLD)}`, DROP)).toContain('Restart it?');
});

test("a message's style sheet outlasts a quotation at its start", () => {
  const html = `<div><style>p{color:red}</style>${gmail(OLD)}</div><p>Yes`;
  expect(sanitize(html, { ...DROP, preset: 'email' })).toContain('<style>p{color:red}</style>');
});

test('a fold needs `details`, and leaves text and Markdown as they are', () => {
  const reply = OWN + outlook(OLD);
  expect(toText(reply, FOLD)).toBe(toText(reply));
  expect(toMarkdown(reply, FOLD)).toBe(toMarkdown(reply));
  expect(sanitize(reply, { ...FOLD, tags: ['div'] })).toBe(sanitize(reply, { tags: ['div'] }));
  expect(sanitize(reply, { quotedReplies: 'keep' })).toBe(sanitize(reply));
});

test('inspect lists a dropped thread once, and a folded one not at all', () => {
  const reply = `Yes.${cite('<script>a()</script>Tea?')}`;
  expect(inspect(reply, DROP).removed).toEqual([
    { kind: 'element', name: 'blockquote', reason: 'quoted-reply' },
  ]);
  expect(inspect(reply, FOLD).removed.map(({ reason }) => reason)).not.toContain('quoted-reply');
});

test('another value is refused', () => {
  expect(() => sanitize('', { quotedReplies: 'hide' })).toThrow(/quotedReplies/);
});

describe.skipIf(!hasSharedData)('real mail', () => {
  const all = (folder: string) => filesIn(join(root, '../shared/data', folder), '.html');

  test('each reply gives its own words', () => {
    const results = all('replies').map((html) => words(html, DROP));
    expect(new Set(results)).toEqual(new Set(['Hi. I am fine. Thanks, Alex']));
  });

  test('no template loses anything', () => {
    for (const html of all('mail')) {
      expect(sanitize(html, { ...DROP, preset: 'email' })).toBe(
        sanitize(html, { preset: 'email' }),
      );
    }
  });
});
