// Reads the string of tokens that `crates/filter/src/compat/tokens/mod.rs` writes and describes.
import { binding, callNative } from '../backend';
import type { Compiled } from '../html/compile';
import { learnNames, nameOf } from '../html/given';
import { nativeOf } from '../html/handles';

export const TEXT = 0x54;
export const START_TAG = 0x53;
export const SELF_CLOSING_TAG = 0x43;
export const END_TAG = 0x45;
export const SVG_START = 0x56;
export const MATHML_START = 0x4d;
export const COMMENT = 0x4b;
export const DOCTYPE = 0x44;
const ATTRIBUTE = 0x41;

export class Tokens {
  readonly #all: string;
  #at = 0;

  constructor(html: string, { handle }: Compiled) {
    callNative(learnNames);
    this.#all = callNative(() => binding.tokenize(nativeOf(handle), html));
  }

  get isDone(): boolean {
    return this.#at >= this.#all.length;
  }

  /** The kind of the next token, whose fields must then be read. */
  kind(): number {
    return this.#all.charCodeAt(this.#at++);
  }

  field(): string {
    const number = this.#number();
    if (number & 1) return nameOf(number >>> 1);
    return this.#all.slice(this.#at, (this.#at += number >>> 1));
  }

  attributes(): Record<string, string> {
    const attributes: Record<string, string> = {};
    while (this.entersAttribute()) attributes[this.field()] = this.field();
    return attributes;
  }

  skipAttributes(): void {
    while (this.entersAttribute()) {
      this.#skipField();
      this.#skipField();
    }
  }

  /** Whether an attribute follows, whose two fields must then be read. */
  entersAttribute(): boolean {
    const isThere = !this.isDone && this.#all.charCodeAt(this.#at) === ATTRIBUTE;
    if (isThere) this.#at++;
    return isThere;
  }

  #skipField(): void {
    const number = this.#number();
    if (!(number & 1)) this.#at += number >>> 1;
  }

  #number(): number {
    let number = 0;
    for (let shift = 0, digit = 0x40; digit & 0x40; shift += 6) {
      digit = this.#all.charCodeAt(this.#at++);
      number |= (digit & 0x3f) << shift;
    }
    return number;
  }
}
