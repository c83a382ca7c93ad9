// Reads a string of the fields that `crates/filter/src/fields.rs` writes and describes.
import { callNative } from '../backend';
import { learnNames, nameOf } from './given';

export class Fields {
  readonly #all: string;
  #at = 0;

  constructor(all: string) {
    callNative(learnNames);
    this.#all = all;
  }

  get isDone(): boolean {
    return this.#at >= this.#all.length;
  }

  /** The code of the next letter, whose fields must then be read. */
  kind(): number {
    return this.#all.charCodeAt(this.#at++);
  }

  /** Whether this letter follows. If so, its fields must then be read. */
  enters(kind: number): boolean {
    const isThere = !this.isDone && this.#all.charCodeAt(this.#at) === kind;
    if (isThere) this.#at++;
    return isThere;
  }

  field(): string {
    const number = this.#number();
    if (number & 1) return nameOf(number >>> 1);
    return this.#all.slice(this.#at, (this.#at += number >>> 1));
  }

  skipField(): void {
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
