import { invalidType, isNil, optionsOf } from '../arguments';
import { DataError, LimitError } from '../errors';

/** What OpenSSL can compute with. */
const LEAST_BITS = 512;
const MOST_BITS = 10_000;
const LEAST_STRONG_BITS = 2048;

/** An option that is off unless it is `true`. */
export function flagOf(options: unknown, name: string): boolean {
  const flag = optionsOf(options, [name])[name];
  if (isNil(flag) || typeof flag === 'boolean') return flag === true;
  throw invalidType(`options.${name}`, 'a boolean', flag);
}

export function checkAtLeast(name: string, value: unknown, least: number): asserts value is number {
  if (typeof value !== 'number') throw invalidType(name, 'a number', value);
  if (Number.isSafeInteger(value) && value >= least) return;
  const error = new RangeError(`The "${name}" argument must be an integer of ${least} or more`);
  throw Object.assign(error, { code: 'ERR_OUT_OF_RANGE' });
}

export function checkSize(bits: number, allowWeak: boolean): void {
  if (bits < LEAST_BITS || bits > MOST_BITS) {
    throw new LimitError(`The prime must have from ${LEAST_BITS} to ${MOST_BITS} bits`);
  }
  if (bits < LEAST_STRONG_BITS && !allowWeak) {
    const message = `A prime of under ${LEAST_STRONG_BITS} bits is weak; pass { allowWeak: true } to use it`;
    throw Object.assign(new LimitError(message), { limit: 'allowWeak' });
  }
}

/** With 0, 1 or p - 1, anyone could tell the secret. */
export function checkElement(what: string, number: bigint, prime: bigint): void {
  if (number < 2n || number > prime - 2n) throw new DataError(`${what} must be from 2 to p - 2`);
}
