import { PolicyError, inspect, sanitize, sanitizeAsync, sanitizeMany, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { dangersIn } from '../support/reparse';
import { soups } from '../support/soup';

test('onElement keeps, renames, changes, unwraps and drops', () => {
  const answers = {
    i: 'keep',
    u: 'unwrap',
    s: 'drop',
    font: { tag: 'em' },
    q: { attributes: { lang: 'fr' } },
  };
  const html = '<i>a</i><u>b</u><s>c</s><font title=t>d</font><q title=t>e</q><b title=t>f</b>';
  const result = inspect(html, {
    onElement(element) {
      if (element.tag === 'b') element.attributes.title += '!';
      return answers[element.tag];
    },
  });
  expect(result.html).toBe('<i>a</i>b<em title="t">d</em><q lang="fr">e</q><b title="t!">f</b>');
  expect(result.removed.map(({ name, reason }) => `${name} ${reason}`)).toEqual([
    'u hook',
    's hook',
  ]);
});

test('onAttribute changes and removes', () => {
  const onAttribute = ({ name, value }) =>
    ({ alt: value.toUpperCase(), width: null, height: false })[name];
  expect(sanitize('<img alt="a&amp;b" width=1 height=2 src=c>', { onAttribute })).toBe(
    '<img alt="A&amp;B" src="c">',
  );
});

test('onUrl sends images to a proxy, wherever they are named', () => {
  const policy = {
    preset: 'email',
    urls: { hosts: { img: ['proxy.example'] } },
    onUrl: (url, { tag }) =>
      tag === 'a' ? undefined : `https://proxy.example/${encodeURIComponent(url)}`,
  } as const;
  expect(
    sanitize(
      '<img src="http://a.org/b" srcset="c 2x" style="background:url(d)"><img src="file:///e">',
      policy,
    ),
  ).toBe(
    '<img src="https://proxy.example/http%3A%2F%2Fa.org%2Fb" srcset="https://proxy.example/c 2x" ' +
      'style="background:url(&quot;https://proxy.example/d&quot;)"><img>',
  );
});

test('onText sees whole, decoded runs', () => {
  const onText = (text, { tag }) => `[${tag}:${text}]`;
  expect(sanitize('a &amp;\r\n<!---->b<p><font>c</font><script>d</script>', { onText })).toBe(
    '[null:a &amp;\nb]<p>[p:c]</p>',
  );
  expect(toText('<p>a</p>', { onText })).toBe('[p:a]');
});

test('what a hook returns is filtered like any input', () => {
  const attributes = {
    onclick: 'go()',
    href: 'javascript:go()',
    'a onload': 'go()',
    title: '"><script>',
  };
  for (const tag of ['a', 'script', 'style', 'svg', 'iframe', 'b><script', '']) {
    const policy = {
      addTags: ['*', 'style', 'iframe'],
      addAttributes: { '*': ['*'] },
      onElement: (element) => (element.tag === 'p' ? undefined : { tag, attributes }),
      onUrl: () => 'javascript:go()',
      onText: () => '</style></iframe><script>go()</script>',
    };
    expect(soups(100).flatMap((html) => dangersIn(sanitize(html, policy)))).toEqual([]);
  }
  expect(sanitize('<img src=a>', { onAttribute: () => 'javascript:go()' })).toBe('<img>');
});

test.each(['', '<table>stray</table>', '<table>stray</></table>'])(
  'each hook runs once per item, before %j',
  (ending) => {
    const calls: string[] = [];
    sanitize(`<a href=/u>t</a>${ending}`, {
      onElement: ({ tag }) => void calls.push(tag),
      onAttribute: ({ name }) => void calls.push(name),
      onUrl: (url) => void calls.push(url),
      onText: (text) => void calls.push(text),
    });
    expect(calls).toEqual(['a', 'href', '/u', 't', ...(ending ? ['stray', 'table'] : [])]);
  },
);

test.each(['onElement', 'onAttribute', 'onUrl', 'onText'])(
  'an exception in %s reaches the caller',
  (hook) => {
    for (const thrown of [new RangeError('mine'), 'a string', undefined]) {
      const seen: unknown[] = [];
      const fail = () => {
        seen.push('called');
        throw thrown;
      };
      try {
        sanitize('<a href=a>b</a><a href=c>d</a>', { [hook]: fail });
      } catch (error) {
        seen.push(error);
      }
      expect(seen).toHaveLength(2);
      expect(seen[1]).toBe(thrown);
    }
  },
);

test.each(['onElement', 'onAttribute', 'onUrl', 'onText'])('an async %s is a TypeError', (hook) => {
  expect(() => sanitize('<a href=a>b', { [hook]: async () => {} })).toThrow(/Received Promise/);
});

test('a hook may call sanitize', () => {
  const onAttribute = ({ value }) =>
    sanitize(value, { preset: 'none', onText: (text) => toText(text) });
  expect(sanitize('é<p title="<b>a</b>">b</p>', { onAttribute })).toBe('é<p title="a">b</p>');
});

test('the async calls refuse hooks', async () => {
  await expect(sanitizeAsync('', { onText() {} })).rejects.toThrow(PolicyError);
  await expect(sanitizeMany([], { onUrl() {} })).rejects.toThrow(/cannot use them/);
});

test('onText alone sees and changes what it does beside another hook', () => {
  const parts = [
    '<p>a',
    '<pre>\n\né語',
    '<x-a>🌻</x-a>',
    '</pre>b\ud800',
    `<i>${'c'.repeat(70_000)}</i>`,
  ];
  for (const html of [
    parts.slice(0, 2).join('').repeat(200),
    parts.join('').repeat(20),
    '<b>a</b>'.repeat(20_000),
  ]) {
    const [alone, beside] = [{}, { onUrl() {} }].map((other) => {
      const seen = [];
      const onText = (text, { tag }) =>
        [undefined, null, `\0${text}<\udc00`][seen.push([text, tag]) % 3];
      return [sanitize(html, { addTags: ['x-*'], onText, ...other }), seen];
    });
    expect(alone).toEqual(beside);
  }
});

describe('onElement alone sees and changes what it does beside another hook', () => {
  const mixed =
    '<P Title="é語🌻 &amp;" title=b __proto__=c><a href=/a>a</a><x-a hidden><b>b</b></x-a></p>' +
    '<svg viewbox="0 0 1 1"><desc><i>c</i></desc></svg><noscript><img src=d></noscript>';
  const answers = [undefined, 'keep', 'drop', 'unwrap', { tag: 'q' }, { attributes: { id: 'é' } }];

  test.each([
    ['every kind of element', mixed.repeat(50), 3],
    ['a long value', `${mixed}<b title="${'a'.repeat(40_000)}"><i>a</i></b>${mixed}`, 3],
    ['more elements than a unit counts', '<b>a</b>'.repeat(70_000), 65_535],
    ['megabytes of values', `<b title="${'語'.repeat(9000)}">a</b>`.repeat(100), 7],
  ])('%s', (_, html, every) => {
    const [alone, beside] = [{}, { onUrl() {} }].map((other) => {
      const seen = [];
      const onElement = (element) => {
        const count = seen.push(JSON.stringify(element));
        return count % every === 0 ? answers[((count / every) * 5) % answers.length] : undefined;
      };
      return [sanitize(html, { onElement, ...other }), seen.join()];
    });
    expect(alone).toEqual(beside);
  });
});

test('onElement is asked no more after it throws, in a long input too', () => {
  let calls = 0;
  const onElement = () => {
    if (++calls === 50) throw new RangeError('mine');
  };
  expect(() => sanitize('<b>a</b>'.repeat(100), { onElement })).toThrow('mine');
  expect(calls).toBe(50);
});

test('onElement is not asked about a body that its own frameset hides', () => {
  const seen: string[] = [];
  const onElement = ({ tag }) => (seen.push(tag) === 2 ? { tag: 'frameset' } : undefined);
  sanitize(`<meta>${'<b>a</b>'.repeat(100)}`, { document: true, onElement });
  expect(seen).toEqual(['html', 'head', 'meta']);
});
