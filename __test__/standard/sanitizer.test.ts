import { Sanitizer } from 'ferrule/standard';
import { expect, test } from 'vitest';
import { HTML, MATHML, SVG, isValid, play, scripts } from './support/random';

const html = (name: string, more = {}) => ({ name, namespace: HTML, ...more });
const plain = (name: string) => ({ name, namespace: null });

test('get() spells out defaults and namespaces, and sorts', () => {
  const config = {
    elements: [{ name: 'a', namespace: SVG }, 'p', { name: 'b', attributes: ['z', 'Z'] }],
    attributes: ['id'],
  };
  expect(new Sanitizer(config).get()).toStrictEqual({
    attributes: [plain('id')],
    comments: true,
    dataAttributes: true,
    elements: [
      html('b', { attributes: [plain('Z'), plain('z')] }),
      html('p', { removeAttributes: [] }),
      { name: 'a', namespace: SVG, removeAttributes: [] },
    ],
    removeProcessingInstructions: [],
  });
});

test('no Sanitizer shares its lists with another, or with a caller', () => {
  const [first, before] = [new Sanitizer(), new Sanitizer('default').get()];
  first.get().elements[0].attributes.push(plain('id'));
  expect(first.get()).toEqual(before);
  first.removeAttribute('href');
  expect(new Sanitizer().get()).toEqual(before);
});

test.each([
  [{ elements: [], removeElements: [] }, 'elements cannot be used with removeElements'],
  [{ attributes: [], removeAttributes: [] }, 'attributes cannot be used with removeAttributes'],
  [
    { processingInstructions: ['a', { target: 'a' }] },
    '"a" in processingInstructions is listed twice',
  ],
  [{ elements: ['p', html('p')] }, '"p" in elements is listed twice'],
  [{ elements: ['p'], replaceWithChildrenElements: ['p'] }, 'is in elements too'],
  [{ replaceWithChildrenElements: [{ name: 'math', namespace: MATHML }] }, 'can never be replaced'],
  [{ elements: [html('p', { attributes: ['id'] })], attributes: ['id'] }, 'is in attributes too'],
  [{ elements: [html('p', { removeAttributes: ['id'] })], attributes: [] }, 'is not in attributes'],
  [{ elements: [html('p', { attributes: [], removeAttributes: [] })] }, 'cannot be used with'],
  [{ attributes: ['data-a'] }, 'already allowed by dataAttributes'],
  [{ dataAttributes: false }, 'without attributes'],
  [{ elements: 'p' }, '"elements" argument must be an array'],
  [{ elements: [{}] }, 'have a "name"'],
  [{ elements: [Symbol('p')] }, 'must be a string'],
  ['strict', 'a configuration or "default"'],
])('%j is refused', (config, message) => {
  expect(() => new Sanitizer(config)).toThrow(TypeError);
  expect(() => new Sanitizer(config)).toThrow(message);
});

test('a configuration stays valid, and each method says whether it changed it', () => {
  let changes = 0;
  for (const script of scripts(1000)) {
    const steps = play(Sanitizer, script).filter(({ state }) => state !== 'TypeError');
    for (const [at, { result, state }] of steps.entries()) {
      if (at > 0) expect(result, JSON.stringify(script)).toBe(state !== steps[at - 1].state);
      if (result) changes++;
      expect(isValid(Sanitizer, JSON.parse(state)), state).toBe(true);
    }
  }
  expect(changes).toBeGreaterThan(1000);
});

test('setDataAttributes takes out what it covers, and needs a list of attributes', () => {
  const elements = [html('p', { attributes: ['data-b'] })];
  const sanitizer = new Sanitizer({
    elements,
    attributes: ['data-a', 'id'],
    dataAttributes: false,
  });
  expect(sanitizer.setDataAttributes(true)).toBe(true);
  expect(sanitizer.get()).toMatchObject({
    attributes: [plain('id')],
    elements: [{ attributes: [] }],
  });
  expect(new Sanitizer({}).setDataAttributes(true)).toBe(false);
});

test('removeUnsafe takes script out of either kind of list', () => {
  const [allowing, removing] = [{ elements: ['script', 'p'], attributes: ['onclick'] }, {}].map(
    (config) => new Sanitizer(config),
  );
  expect([allowing, removing, new Sanitizer()].map((one) => one.removeUnsafe())).toEqual([
    true,
    true,
    false,
  ]);
  expect(allowing.get()).toMatchObject({ elements: [{ name: 'p' }], attributes: [] });
  expect(removing.get().removeElements).toContainEqual({ name: 'use', namespace: SVG });
  expect(removing.get().removeAttributes).toContainEqual(plain('onerror'));
});
