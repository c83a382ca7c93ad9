// A member that the stand-ins lack would read as `undefined` and take any value, unnoticed.
import { bare, proxy } from '../../../inherited';
import { warnOnce } from '../../warnings';

/** Members of some nodes, which the others lack in the DOM as well. */
const elsewhere = new Set(['then', 'toJSON']);

export function noteMembers(names: Iterable<string>): void {
  for (const name of names) elsewhere.add(name);
}

function warnOf(key: string | symbol): void {
  if (typeof key === 'symbol' || elsewhere.has(key)) return;
  warnOnce(key, "a DOMPurify hook used this member, which Ferrule's stand-in for a node lacks");
}

/**
 * The last prototype of a stand-in, which only a miss reaches. `instanceof` goes on to `disguise`,
 * but no member is looked up there.
 */
export function endOfChain(disguise: object = Object.prototype): object {
  const { hasOwnProperty, isPrototypeOf, propertyIsEnumerable, toString, valueOf } =
    Object.prototype;
  const members = bare({ hasOwnProperty, isPrototypeOf, propertyIsEnumerable, toString, valueOf });
  return proxy<object>(members, {
    get(target, key, receiver) {
      if (!(key in target)) warnOf(key);
      return Reflect.get(target, key, receiver);
    },
    set(target, key, value, receiver) {
      if (!(key in target)) warnOf(key);
      return Reflect.set(target, key, value, receiver);
    },
    getPrototypeOf: () => disguise,
  });
}
