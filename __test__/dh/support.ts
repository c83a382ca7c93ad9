// The fixtures come from `openssl dhparam 512` and `openssl genpkey -genparam` with a named group.
import { readFileSync } from 'node:fs';

const read = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export const STRONG = read('ffdhe2048.pem');
export const WEAK = read('weak-512.pem');
export const allowWeak = { allowWeak: true };

export function element(tag: number, ...parts: Buffer[]) {
  const content = Buffer.concat(parts);
  const { length } = content;
  const size =
    length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length];
  return Buffer.concat([Buffer.from([tag, ...size]), content]);
}

export function integer(number: bigint) {
  const bytes = (number.toString(2).length >> 3) + 1;
  return element(2, Buffer.from(number.toString(16).padStart(bytes * 2, '0'), 'hex'));
}

/** The DER of a sequence of any numbers. */
export const derOf = (...numbers: bigint[]) => element(0x30, ...numbers.map(integer));
