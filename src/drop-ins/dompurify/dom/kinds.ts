// The class for each kind of node. With a window, its nodes also pass that window's `instanceof`.
import { bare } from '../../../inherited';
import { TAGS } from '../lists';
import { Element } from './element';
import { endOfChain, noteMembers } from './missing';
import { CharacterData, Node } from './node';
import { Parent } from './parent';
import { REFLECTING_TAGS, reflectedOn } from './reflected';
import { HTML } from './serialize';
import type { RealWindow } from './window';

noteMembers(['data', 'length', 'content']);
for (const { prototype } of [Parent, Element]) noteMembers(Object.getOwnPropertyNames(prototype));

// Other names share a class, so that input cannot make classes without end.
const NAMED = new Set([...REFLECTING_TAGS, ...TAGS.html, 'svg']);

const TEMPLATE: PropertyDescriptorMap & ThisType<Element> = {
  content: {
    get() {
      return this.inert;
    },
  },
};

// oxlint-disable-next-line typescript/no-explicit-any -- TypeScript's rule for a mixin's base
type Kind = new (...args: any[]) => object;

function define(prototype: object, members: PropertyDescriptorMap): void {
  for (const key of Reflect.ownKeys(members)) {
    Object.defineProperty(prototype, key, bare(members[key]));
  }
}

function subclass<Base extends Kind>(Base: Base, own: PropertyDescriptorMap, real?: object): Base {
  const Sub = class extends Base {};
  if (real) {
    // The members move into one prototype, so that the chain after it is free for the window's.
    const chain: object[] = [Base.prototype];
    while (chain[0] !== Node.prototype) chain.unshift(Object.getPrototypeOf(chain[0]));
    for (const one of chain) {
      const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(one);
      define(Sub.prototype, members);
    }
    Object.setPrototypeOf(Sub.prototype, endOfChain(Object.getPrototypeOf(real)));
  }
  define(Sub.prototype, own);
  return Sub;
}

export class Kinds {
  readonly Text: typeof CharacterData;
  readonly Comment: typeof CharacterData;
  readonly Fragment: typeof Parent;
  readonly #elements = new Map<string, Map<string, typeof Element>>();

  constructor(private readonly window: RealWindow | undefined) {
    const document = window?.document;
    this.Text = subclass(CharacterData, {}, document?.createTextNode(''));
    this.Comment = subclass(CharacterData, {}, document?.createComment(''));
    this.Fragment = subclass(Parent, {}, document?.createDocumentFragment());
  }

  element(namespace: string, localName: string): typeof Element {
    let byName = this.#elements.get(namespace);
    if (!byName) this.#elements.set(namespace, (byName = new Map()));
    const isOwn =
      (this.window ? NAMED : REFLECTING_TAGS).has(localName) || localName === 'template';
    const name = isOwn ? localName : 'abbr';
    let kind = byName.get(name);
    if (!kind) {
      const own =
        namespace === HTML ? { ...reflectedOn(name), ...(name === 'template' && TEMPLATE) } : {};
      kind = subclass(Element, own, this.window?.document.createElementNS(namespace, name));
      byName.set(name, kind);
    }
    return kind;
  }
}

const byWindow = new WeakMap<object, Kinds>();

export function kindsFor(window: RealWindow | undefined): Kinds {
  const key = window ?? Kinds;
  if (!byWindow.has(key)) byWindow.set(key, new Kinds(window));
  return byWindow.get(key) as Kinds;
}
