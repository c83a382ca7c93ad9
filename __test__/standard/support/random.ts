// Seeded configurations and method calls, from so few names that they often meet.
import { seeded } from '../../support/soup';

export const HTML = 'http://www.w3.org/1999/xhtml';
export const SVG = 'http://www.w3.org/2000/svg';
export const MATHML = 'http://www.w3.org/1998/Math/MathML';
export const XLINK = 'http://www.w3.org/1999/xlink';

const inNamespace = (namespace: string | null, names: string) =>
  names.split(' ').map((name) => ({ name, namespace }));

const ELEMENTS = [
  ...'p P div b a html script iframe svg x-a title'.split(' '),
  ...inNamespace(SVG, 'svg a use foreignObject foreignobject title'),
  ...inNamespace(MATHML, 'math mi'),
  ...[HTML, '', null, 'urn:a'].flatMap((namespace) => inNamespace(namespace, 'p')),
  7,
];

const ATTRIBUTES = [
  ...'id ID class href title onclick data-a data-B data- viewBox xlink:href'.split(' '),
  ...[XLINK, '', null].flatMap((namespace) => inNamespace(namespace, 'href data-a')),
];

const INSTRUCTIONS = ['a', 'A', { target: 'a' }, { target: 'b' }];
const NONSENSE = [null, {}, 'p', 0, [], { name: null }];

export interface Script {
  config: unknown;
  calls: [method: string, argument: unknown][];
}

export function scripts(count: number): Script[] {
  const random = seeded(count);
  const oneOf = (items) => items[Math.floor(random() * items.length)];
  const pick = (items) => oneOf(random() < 0.005 ? NONSENSE : items);
  const some = (make) => Array.from({ length: random() * 4 }, make);
  const maybe = (odds: number, key: string, make) =>
    random() < odds ? { [key]: random() < 0.01 ? pick(NONSENSE) : make() } : {};
  const [element, attribute, instruction, flag] = [
    ELEMENTS,
    ATTRIBUTES,
    INSTRUCTIONS,
    [true, false],
  ].map((items) => () => pick(items));
  function withAttributes() {
    const name = element();
    const lists = {
      ...maybe(0.4, 'attributes', () => some(attribute)),
      ...maybe(0.25, 'removeAttributes', () => some(attribute)),
    };
    return random() < 0.3 ? name : { ...(typeof name === 'object' ? name : { name }), ...lists };
  }
  function pair(allow: string, remove: string, allowed, removed = allowed) {
    const first = maybe(0.55, allow, () => some(allowed));
    return { ...first, ...maybe(allow in first ? 0.02 : 0.6, remove, () => some(removed)) };
  }
  function config() {
    const attributes = pair('attributes', 'removeAttributes', attribute);
    return {
      ...attributes,
      ...pair('elements', 'removeElements', withAttributes, element),
      ...(random() < 0.2 &&
        pair('processingInstructions', 'removeProcessingInstructions', instruction)),
      ...maybe(0.3, 'replaceWithChildrenElements', () => some(element)),
      ...maybe(0.4, 'comments', flag),
      ...maybe('attributes' in attributes ? 0.6 : 0.03, 'dataAttributes', flag),
    };
  }
  const methods = Object.entries({
    allowElement: withAttributes,
    removeElement: element,
    replaceElementWithChildren: element,
    allowAttribute: attribute,
    removeAttribute: attribute,
    allowProcessingInstruction: instruction,
    removeProcessingInstruction: instruction,
    setComments: flag,
    setDataAttributes: flag,
  });
  function call() {
    const roll = random();
    if (roll < 0.02) return ['removeUnsafe', null];
    const [method, make] = methods[roll < 0.2 ? 0 : Math.floor(random() * methods.length)];
    return [method, make()];
  }
  return Array.from({ length: count }, () => {
    const calls = Array.from({ length: random() * 12 }, call);
    // A call that is made again should change nothing.
    calls.push(...calls.slice(-1));
    return { config: random() < 0.02 ? 'default' : config(), calls };
  });
}

/**
 * What each step returns and the configuration after it, or the error that ends the script. A browser
 * runs this function's text too.
 */
export function play(Class, { config, calls }: Script) {
  const steps: { result?: boolean; state: string }[] = [];
  try {
    const sanitizer = new Class(config);
    steps.push({ state: JSON.stringify(sanitizer.get()) });
    for (const [method, argument] of calls) {
      steps.push({ result: sanitizer[method](argument), state: JSON.stringify(sanitizer.get()) });
    }
  } catch (error) {
    steps.push({ state: error.name });
  }
  return steps;
}

export function isValid(Class, config: unknown): boolean {
  try {
    return Boolean(new Class(config));
  } catch {
    return false;
  }
}
