// A valid configuration, and the changes to it, each of which keeps it valid and says whether it
// changed anything.
import { check } from './check';
import type { Given, GivenElement } from './convert';
import { type Name, Names, isDataAttribute, isIrreplaceable } from './names';

/** The standard's pairs of lists, such as `elements` and `removeElements`, of which one exists. */
export class Choice<T extends Name = Name> {
  readonly isAllowList: boolean;
  readonly names: Names<T>;

  constructor(allowed: T[] | undefined, removed: T[] | undefined) {
    this.isAllowList = allowed !== undefined;
    this.names = new Names(allowed ?? removed);
  }

  allows(name: Name): boolean {
    return this.names.has(name) === this.isAllowList;
  }

  set(item: T, isAllowed: boolean): boolean {
    return isAllowed === this.isAllowList ? this.names.add(item) : this.names.delete(item);
  }
}

export interface Element extends Name {
  attributes: Names | undefined;
  removeAttributes: Names | undefined;
}

const plain = (name: Name): Element => ({
  ...name,
  attributes: undefined,
  removeAttributes: undefined,
});

function withSets({ attributes, removeAttributes, ...name }: GivenElement): Element {
  return {
    ...name,
    attributes: attributes && new Names(attributes),
    removeAttributes: attributes && !removeAttributes ? undefined : new Names(removeAttributes),
  };
}

function isSame(a: Names | undefined, b: Names | undefined): boolean {
  return a && b ? a.size === b.size && [...a].every((name) => b.has(name)) : a === b;
}

export class Configuration {
  readonly elements: Choice<Element>;
  replaced: Names | undefined;
  readonly attributes: Choice;
  readonly instructions: Choice;
  comments: boolean;
  /** Only beside a list of allowed attributes. */
  dataAttributes: boolean | undefined;

  /** @param isLenient whether comments, `data-*` and instructions stay where nothing is said of them */
  constructor(given: Given, isLenient: boolean) {
    this.comments = given.comments ?? isLenient;
    this.dataAttributes = given.dataAttributes ?? (given.attributes && isLenient);
    check({ ...given, dataAttributes: this.dataAttributes });
    this.elements = new Choice(given.elements?.map(withSets), given.removeElements?.map(plain));
    this.replaced =
      given.replaceWithChildrenElements && new Names(given.replaceWithChildrenElements);
    this.attributes = new Choice(given.attributes, given.removeAttributes);
    const removed = given.removeProcessingInstructions;
    const allowed = given.processingInstructions ?? (removed || isLenient ? undefined : []);
    this.instructions = new Choice(allowed, removed);
  }

  allowElement(given: GivenElement): boolean {
    const { elements } = this;
    if (!elements.isAllowList && (given.attributes || given.removeAttributes?.length)) return false;
    const wasReplaced = Boolean(this.replaced?.delete(given));
    if (!elements.isAllowList) return elements.names.delete(given) || wasReplaced;
    const [old, element] = [elements.names.get(given), this.#withoutRepeats(withSets(given))];
    elements.names.add(element);
    return (
      !old ||
      !isSame(old.attributes, element.attributes) ||
      !isSame(old.removeAttributes, element.removeAttributes)
    );
  }

  /** Leaves out of an element's lists what those for all elements have settled. */
  #withoutRepeats(element: Element): Element {
    const { isAllowList, names } = this.attributes;
    const isSettled = (name: Name): boolean =>
      names.has(name) ||
      Boolean(
        isAllowList
          ? this.dataAttributes && isDataAttribute(name)
          : element.removeAttributes?.has(name),
      );
    const attributes = element.attributes?.where((name) => !isSettled(name));
    const removed = element.removeAttributes?.where((name) => this.attributes.allows(name));
    return {
      ...element,
      attributes,
      removeAttributes: attributes && !isAllowList ? undefined : removed,
    };
  }

  removeElement(name: Name): boolean {
    const wasReplaced = Boolean(this.replaced?.delete(name));
    return this.elements.set(plain(name), false) || wasReplaced;
  }

  replaceElement(name: Name): boolean {
    if (isIrreplaceable(name)) return false;
    this.elements.names.delete(name);
    return (this.replaced ??= new Names()).add(name);
  }

  allowAttribute(name: Name): boolean {
    if (this.dataAttributes && isDataAttribute(name)) return false;
    if (!this.attributes.set(name, true)) return false;
    for (const element of this.elements.names) element.attributes?.delete(name);
    return true;
  }

  removeAttribute(name: Name): boolean {
    let isChanged = this.attributes.set(name, false);
    for (const element of this.elements.names) {
      if (element.attributes?.delete(name)) isChanged = true;
      element.removeAttributes?.delete(name);
    }
    return isChanged;
  }

  setComments(allow: boolean): boolean {
    if (this.comments === allow) return false;
    this.comments = allow;
    return true;
  }

  setDataAttributes(allow: boolean): boolean {
    if (!this.attributes.isAllowList || this.dataAttributes === allow) return false;
    this.dataAttributes = allow;
    const covered = allow
      ? [this.attributes.names, ...[...this.elements.names].map((one) => one.attributes)]
      : [];
    for (const list of covered) {
      for (const name of list ?? []) if (isDataAttribute(name)) list?.delete(name);
    }
    return true;
  }
}
