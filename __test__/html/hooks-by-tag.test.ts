import { PolicyError, Sanitizer, inspect, sanitize, sanitizeAsync, toText } from 'ferrule';
import { expect, test, vi } from 'vitest';
import { nests } from '../support/nests';
import { soups } from '../support/soup';

test('only the named tags reach their hooks, allowed or not and in any case', () => {
  const seen: string[] = [];
  const note = ({ tag }) => void seen.push(tag);
  const html = '<p><A href=b>a</A><x-y><i></i></x-y><svg><clipPath/></svg>';
  sanitize(html, {
    preset: ['default', 'svg'],
    onElement: { a: note, 'X-Y': note, clippath: note },
  });
  expect(seen).toEqual(['a', 'x-y', 'clipPath']);
});

test('onAttribute by tag sees every attribute of that tag, and no other', () => {
  const seen: string[] = [];
  const img = ({ name }) => (seen.push(name), name === 'alt' ? 'new' : undefined);
  expect(sanitize('<p title=a><img src=b alt=c onload=d>', { onAttribute: { img } })).toBe(
    '<p title="a"><img src="b" alt="new"></p>',
  );
  expect(seen).toEqual(['src', 'alt', 'onload']);
});

test('`*` is the hook for every other tag', () => {
  const onElement = { b: () => 'keep' as const, '*': () => 'unwrap' as const };
  expect(sanitize('<p><b>a</b><i>b</i>', { onElement })).toBe('<b>a</b>b');
});

test('an element that a hook has renamed is not asked about again', () => {
  const b = vi.fn();
  expect(sanitize('<i>a', { onElement: { i: () => ({ tag: 'b' }), b } })).toBe('<b>a</b>');
  expect(b).not.toHaveBeenCalled();
});

test('each call uses its own functions, and a nil one is left out', () => {
  const titled = (title) => ({ onElement: { b: () => ({ attributes: { title } }), i: null } });
  const kept = new Sanitizer(titled('c'));
  expect([
    ...['a', 'b'].map((one) => sanitize('<b><i>', titled(one))),
    kept.sanitize('<b>'),
  ]).toEqual(['<b title="a"><i></i></b>', '<b title="b"><i></i></b>', '<b title="c"></b>']);
  expect(sanitize('<b>', { onElement: {} })).toBe('<b></b>');
});

const only = (hook) => (item) => (['a', 'li', 'g'].includes(item.tag) ? hook(item) : undefined);
const byTag = (hook) => ({ a: hook, li: hook, g: hook });

test.each([sanitize, toText, inspect])(
  '%o asks as a plain hook that tests the tag does',
  (call) => {
    const run = (html, shape) => {
      const calls = [];
      const answers = ['drop', 'unwrap', { tag: 'li' }, undefined, undefined];
      const onElement = shape((item) => answers[calls.push(item) % 5]);
      const onAttribute = shape((item) => [null, 'x', undefined][calls.push(item) % 3]);
      return [call(html, { preset: ['email', 'drawing'], onElement, onAttribute }), calls];
    };
    for (const html of [...soups(400), ...nests(400)]) {
      expect(run(html, byTag), html).toEqual(run(html, only));
    }
  },
);

test('what cannot work is refused', async () => {
  class Hooks {
    a() {}
  }
  expect(() => sanitize('', { onElement: { a: 1 } })).toThrow('policy.onElement.a');
  expect(() => sanitize('', { onElement: new Hooks() })).toThrow('plain object');
  expect(() => sanitize('', { onAttribute: [() => {}] })).toThrow(TypeError);
  expect(() => sanitize('', { onElement: { 'x-*': () => {} } })).toThrow(PolicyError);
  await expect(sanitizeAsync('', { onElement: { a() {} } })).rejects.toThrow('Hooks');
});
