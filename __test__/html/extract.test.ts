import { LimitError, PolicyError, Sanitizer, extract, extractAsync, readMetadata } from 'ferrule';
import { describe, expect, test } from 'vitest';

const url = 'https://a.example/tea/green';
const HEAD = `<!doctype html><html lang="en"><head><title>Green tea</title>
  <meta name="author" content="Zoë Marsh"><meta name="description" content="1 &lt; 2 &quot;cups&quot;">
  <meta property="og:site_name" content="Leaves"><meta property="og:image" content="cup.png">
  <meta property="article:published_time" content="2021-03-04">
  <link rel="canonical" href="/green"><link rel="icon" href="//cdn.example/i.png"></head>`;
const PAGE = `${HEAD}<body><nav><a href="/">Home</a></nav><main><p onclick="go()">Let the <b>water</b> <a href="cool">cool</a>.</p></main>`;
const METADATA = {
  title: 'Green tea',
  author: 'Zoë Marsh',
  published: '2021-03-04',
  description: '1 < 2 "cups"',
  siteName: 'Leaves',
  language: 'en',
  url: 'https://a.example/green',
  image: 'https://a.example/tea/cup.png',
  icon: 'https://cdn.example/i.png',
};
const NOTHING = Object.fromEntries(Object.keys(METADATA).map((name) => [name, null]));

const withImage = (...urls) =>
  urls.map((one) => `<meta property="og:image" content="${one}">`).join('');

describe.each([
  ['extract', extract],
  ['extractAsync', extractAsync],
  ['Sanitizer#extract', (page, { policy, ...rest }) => new Sanitizer(policy).extract(page, rest)],
  [
    'Sanitizer#extractAsync',
    (page, { policy, ...rest }) => new Sanitizer(policy).extractAsync(page, rest),
  ],
])('%s', (_, call) => {
  const contentOf = async (page, options) => (await call(page, options)).content.trim();

  test.each([
    [
      null,
      '<p>Let the <b>water</b> <a href="https://a.example/tea/cool" rel="noopener noreferrer">cool</a>.</p>',
    ],
    ['markdown', 'Let the **water** [cool](https://a.example/tea/cool).'],
    ['text', 'Let the water cool.'],
  ])('gives the content as %s, with the metadata', async (as, content) => {
    for (const page of [PAGE, Buffer.from(PAGE), Buffer.from(`\ufeff${PAGE}`, 'utf16le')]) {
      const result = await call(page, { url, as });
      expect({ ...result, content: result.content.trim() }).toEqual({ ...METADATA, content });
    }
  });

  test('gives nulls for an empty page', async () => {
    expect(await call('', {})).toEqual({ ...NOTHING, content: '' });
  });

  test('writes Markdown under its own preset, and text as the policy says', async () => {
    const code = '<pre class="language-c">go();</pre>';
    expect(await contentOf(code, { as: 'markdown' })).toBe('```c\ngo();\n```');
    expect(await contentOf(PAGE, { url, as: 'text', policy: { text: 'readable' } })).toBe(
      'Let the water cool (https://a.example/tea/cool).',
    );
  });

  test.each([
    ['', { url }, 'https://a.example/tea/b'],
    ['<base href="../x/">', { url }, 'https://a.example/x/b'],
    ['<base href="https://c.example/">', {}, 'https://c.example/b'],
    ['<base href="javascript:go()//">', { url }, 'https://a.example/tea/b'],
    ['', { policy: { urls: { base: 'https://d.example/' } } }, 'https://d.example/b'],
    ['', { url, policy: { urls: { base: 'https://d.example/' } } }, 'https://a.example/tea/b'],
    ['<base href="x/">', { url, policy: { preset: 'email' } }, 'https://a.example/tea/x/b'],
  ])('resolves URLs after %j with %j', async (base, options, expected) => {
    const { content, image } = await call(
      `${base}${withImage('b')}<p>See <a href="b">it</a>.`,
      options,
    );
    expect(content).toContain(`href="${expected}"`);
    expect(image).toBe(expected);
  });

  test('keeps to the limits', async () => {
    const error = await (async () => call(PAGE, { policy: { limits: { inputBytes: 9 } } }))().catch(
      (e) => e,
    );
    expect(error).toBeInstanceOf(LimitError);
    expect(error).not.toHaveProperty('index');
  });
});

describe.each(Object.entries({ extract, extractAsync, readMetadata }))(
  'the arguments of %s',
  (_, call) => {
    const errorOf = (...args) => (async () => call(...args))().catch((thrown) => thrown);

    test('nil comes back as it was given', async () => {
      expect(await call(null, { url })).toBeNull();
      expect(await call(undefined, null)).toBeUndefined();
    });

    test.each(['', '/secret', 'secret.example', 'https://'])(
      'the address %j is refused, whatever the page',
      async (bad) => {
        for (const page of [PAGE, null]) {
          const error = await errorOf(page, { url: bad });
          expect(error).toBeInstanceOf(TypeError);
          expect(error.code).toBe('ERR_INVALID_ARG_VALUE');
          expect(error.message).toMatch(/"url".*absolute/);
          expect(error.message).not.toContain('secret');
        }
      },
    );

    test.each(['about:blank', 'urn:a:b', 'javascript://a/'])('%j resolves nothing', async (url) => {
      expect(await call(PAGE, { url })).toEqual(await call(PAGE));
    });

    test('a wrong type or name is a TypeError that names it', async () => {
      const wrongType = (name) => ({
        code: 'ERR_INVALID_ARG_TYPE',
        message: expect.stringContaining(`"${name}"`),
      });
      expect(await errorOf(7)).toMatchObject(wrongType('page'));
      expect(await errorOf('', url)).toMatchObject(wrongType('options'));
      expect(await errorOf('', { url: new URL(url) })).toMatchObject(wrongType('url'));
      expect((await errorOf('', { polcy: {} })).message).toMatch(/did you mean "policy"/);
      expect((await errorOf('', { as: 'pdf' })).message).toMatch(/"as"/);
    });

    test.each([{ addTags: ['script'] }, { svg: true }])(
      'the policy %j is refused',
      async (policy) => {
        expect(await errorOf(PAGE, { policy })).toBeInstanceOf(PolicyError);
      },
    );
  },
);

describe('the URLs of the metadata', () => {
  test('are those of extract', () => {
    expect(readMetadata(PAGE, { url })).toEqual(METADATA);
  });

  test('are null where they would be relative', () => {
    expect(readMetadata(PAGE)).toEqual({ ...METADATA, url: null, image: null, icon: null });
    expect(readMetadata(withImage('#a', 'https:a.png')).image).toBeNull();
    expect(readMetadata(PAGE, { url, policy: { onUrl: () => '/proxy' } }).image).toBeNull();
  });

  test('are the first candidates that pass', () => {
    const page = withImage('javascript:go()', 'mailto:a@b.example', 'https://b.example/a b', 'c');
    expect(readMetadata(page, { url }).image).toBe('https://b.example/a%20b');
    const policy = { urls: { hosts: { img: ['a.example'] } } };
    expect(readMetadata(page, { url, policy }).image).toBe('https://a.example/tea/c');
  });

  test('hold data only where the policy allows that', () => {
    const image = 'data:image/gif;base64,AA';
    const policy = { urls: { dataImages: true } };
    expect(readMetadata(withImage(image)).image).toBeNull();
    expect(readMetadata(withImage(image), { policy }).image).toBe(image);
  });

  test.each([
    { removeTags: ['a', 'img'] },
    { tags: ['p'] },
    { disallowed: 'escape' },
    { disallowed: 'drop' },
    { document: true },
  ])('do not depend on %j', (policy) => {
    expect(readMetadata(PAGE, { url, policy })).toEqual(METADATA);
    expect(extract(PAGE, { url, policy })).toMatchObject(METADATA);
  });

  test("do not make the page's host your own site", () => {
    const policy = { urls: { prefixes: { resource: ['/'] } } };
    expect(readMetadata(PAGE, { url, policy }).image).toBeNull();
  });
});

describe('hooks', () => {
  test('onUrl sees each URL once, as a link or a resource', () => {
    const seen = [];
    const onUrl = (one, { kind }) => void seen.push(`${kind} ${one}`);
    extract(PAGE, { url, policy: { onUrl } });
    expect(seen).toEqual([
      `link ${METADATA.url}`,
      `resource ${METADATA.image}`,
      `resource ${METADATA.icon}`,
      'link https://a.example/tea/cool',
    ]);
  });

  test('what onUrl returns is filtered, and resolved against your own base', () => {
    const imageWith = (onUrl) =>
      readMetadata(PAGE, { url, policy: { onUrl, urls: { base: 'https://me.example/' } } }).image;
    expect(imageWith(() => '/proxy')).toBe('https://me.example/proxy');
    expect(imageWith(() => 'javascript:go()')).toBeNull();
    expect(imageWith(() => null)).toBeNull();
  });

  test('the others change the content', () => {
    const policy = { onElement: { a: () => 'drop' }, onText: (text) => text.toUpperCase() };
    expect(extract(PAGE, { as: 'text', policy }).content).toBe('LET THE WATER .');
  });

  test.each(Object.entries({ extract, readMetadata }))(
    'what one throws reaches the caller of %s',
    (_, call) => {
      const refusal = new Error('From a hook');
      const onUrl = () => {
        throw refusal;
      };
      expect(() => call(PAGE, { url, policy: { onUrl } })).toThrow(refusal);
    },
  );
});

test("a Sanitizer's methods work detached, and take no policy", async () => {
  const sanitizer = new Sanitizer({ tags: ['b'] });
  expect([PAGE].map(sanitizer.readMetadata)[0].title).toBe('Green tea');
  expect([PAGE].map(sanitizer.extract)[0].content.trim()).toBe('Let the <b>water</b> cool.');
  expect((await [PAGE].map(sanitizer.extractAsync)[0]).title).toBe('Green tea');
  expect(() => sanitizer.extract(PAGE, { policy: {} })).toThrow(/no option "policy"/);
});

test('a button inside a template opens no panel', () => {
  const button = '<button aria-expanded="false" aria-controls="x"></button>';
  const rest = '<p>a</p><div id="x" hidden>b</div>';
  expect(extract(button + rest).content).toBe('<p>a</p><div>b</div>');
  expect(extract(`<template>${button}</template>${rest}`).content).toBe('<p>a</p>');
});
