// `classList`, `dataset` and `style`. Each reads and writes attributes, and holds nothing itself.
import { proxy } from '../../../inherited';
import { type Declaration, declarationsOf, spelled } from '../../declarations';
import { listView } from './lists';

export interface Attributed {
  getAttribute(name: string): string | null;
  getAttributeNames(): string[];
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;
}

export function tokenList(element: Attributed, name: string): object {
  const value = (): string => element.getAttribute(name) ?? '';
  const read = (): string[] => [...new Set(value().match(/[^\t\n\f\r ]+/g))];
  function write(tokens: string[]): void {
    const isNeeded = tokens.length > 0 || element.getAttribute(name) !== null;
    if (isNeeded) element.setAttribute(name, [...new Set(tokens)].join(' '));
  }
  const methods = {
    contains: (token: string) => read().includes(token),
    add: (...tokens: string[]) => write([...read(), ...tokens]),
    remove: (...tokens: string[]) => write(read().filter((token) => !tokens.includes(token))),
    toggle(token: string, isOn = !read().includes(token)) {
      if (isOn !== methods.contains(token)) methods[isOn ? 'add' : 'remove'](token);
      return isOn;
    },
    replace(old: string, token: string) {
      const isThere = methods.contains(old);
      if (isThere) write(read().map((one) => (one === old ? token : one)));
      return isThere;
    },
    toString: value,
  };
  return proxy(listView(read), {
    get(list, key) {
      if (key === 'value') return value();
      return Reflect.get(Object.hasOwn(methods, key) ? methods : list, key);
    },
    set(_, key, text) {
      if (key === 'value') element.setAttribute(name, text);
      return key === 'value';
    },
  });
}

const hyphenated = (key: string): string => key.replace(/[A-Z]/g, '-$&').toLowerCase();

export function dataset(element: Attributed): object {
  const nameOf = (key: string | symbol): string => `data-${hyphenated(String(key))}`;
  const read = (key: string | symbol): string | undefined =>
    element.getAttribute(nameOf(key)) ?? undefined;
  return proxy(
    {},
    {
      get: (plain, key) => read(key) ?? Reflect.get(plain, key),
      has: (_, key) => read(key) !== undefined,
      set(_, key, value) {
        element.setAttribute(nameOf(key), value);
        return true;
      },
      deleteProperty(_, key) {
        element.removeAttribute(nameOf(key));
        return true;
      },
      ownKeys: () =>
        element
          .getAttributeNames()
          .filter((name) => name.startsWith('data-'))
          .map((name) => name.slice(5).replace(/-([a-z])/g, (_, one: string) => one.toUpperCase())),
      getOwnPropertyDescriptor(_, key) {
        const value = read(key);
        if (value !== undefined) return { value, configurable: true, enumerable: true };
        return undefined;
      },
    },
  );
}

const folded = (name: string): string => (name.startsWith('--') ? name : name.toLowerCase());

/** Values stay as they are spelled, and a shorthand is a property like any other. */
export function style(element: Attributed): object {
  const byName = (text: string): Map<string, Declaration> =>
    new Map(
      declarationsOf(text).map((one) => [folded(one.name), { ...one, name: folded(one.name) }]),
    );
  const read = (): Map<string, Declaration> => byName(element.getAttribute('style') ?? '');
  const textOf = (all: Map<string, Declaration>): string =>
    [...all.values()].map((one) => `${spelled(one, ': ')};`).join(' ');
  const methods = {
    getPropertyValue: (name: string) => read().get(folded(name))?.value ?? '',
    getPropertyPriority: (name: string) =>
      read().get(folded(name))?.isImportant ? 'important' : '',
    setProperty(given: string, value: unknown, priority?: string) {
      const [all, name] = [read(), folded(given)];
      const [first, second] = declarationsOf(`${name}:${String(value ?? '')}`);
      // As in the DOM, a value cannot bring another property with it.
      if (!first || second) return;
      if (first.value !== '') all.set(name, { ...first, isImportant: priority === 'important' });
      else if (!all.delete(name)) return;
      element.setAttribute('style', textOf(all));
    },
    removeProperty(name: string) {
      const old = methods.getPropertyValue(name);
      methods.setProperty(name, '');
      return old;
    },
  };
  const nameOf = (key: string): string =>
    key === 'cssFloat' ? 'float' : hyphenated(key).replace(/^webkit-/, '-$&');
  return proxy(
    listView(() => [...read().keys()]),
    {
      get(list, key) {
        if (Object.hasOwn(methods, key)) return Reflect.get(methods, key);
        if (key === 'cssText') return textOf(read());
        const isOfList = typeof key === 'symbol' || /^(?:\d+|length|item|toString)$/.test(key);
        return isOfList ? Reflect.get(list, key) : methods.getPropertyValue(nameOf(key));
      },
      set(_, key, value) {
        if (key === 'cssText') element.setAttribute('style', textOf(byName(String(value))));
        else methods.setProperty(nameOf(String(key)), value);
        return true;
      },
    },
  );
}
