// Ruby's `to_s` and `inspect`, for the values that Rust does not read.
import { isRecord } from '../arguments';
import { LimitError } from '../errors';
import { formatPrimitives } from './primitives';

const MOST_DEPTH = 512;
/** Arrays that share their items can spell out to far more than they hold. */
const MOST_UNITS = 1 << 24;

function isPrimitive(value: unknown): boolean {
  const type = typeof value;
  return value === null || (type !== 'object' && type !== 'function' && type !== 'symbol');
}

/** `undefined` for an array, a `Map`, or an object that has no text of its own. */
function ownText(value: unknown): string | undefined {
  if (Array.isArray(value) || value instanceof Map) return undefined;
  if (isRecord(value) && typeof value.toString !== 'function') return undefined;
  // Each realm has its own default `toString`, so it is known by its answer.
  const text = String(value);
  return text === '[object Object]' ? undefined : text;
}

/** A primitive is left for Rust to write. */
export function toText(value: unknown): unknown {
  return isPrimitive(value) ? value : (ownText(value) ?? inspect(value));
}

export function inspect(root: unknown): string {
  const open = new Set<object>();
  let units = 0;

  function spend(text: string | undefined): string {
    if (text !== undefined && (units += text.length + 2) <= MOST_UNITS) return text;
    throw new LimitError('An argument is too large to be written out');
  }

  function spell(value: unknown): string {
    if (isPrimitive(value)) return spend(formatPrimitives('%p', value));
    const text = ownText(value);
    return text === undefined ? collection(value as object) : spend(text);
  }

  function collection(value: object): string {
    if (open.has(value)) return spend(Array.isArray(value) ? '[...]' : '{...}');
    if (open.size === MOST_DEPTH) {
      throw new LimitError(`An argument is nested over ${MOST_DEPTH} deep`);
    }
    open.add(value);
    const text = Array.isArray(value)
      ? `${spend('[')}${Array.from(value, spell).join(', ')}]`
      : `${spend('{')}${pairs(value).join(', ')}}`;
    open.delete(value);
    return text;
  }

  function pairs(hash: object): string[] {
    const entries: [unknown, unknown][] = hash instanceof Map ? [...hash] : Object.entries(hash);
    return entries.map(([key, item]) => `${spell(key)}=>${spell(item)}`);
  }

  return spell(root);
}
