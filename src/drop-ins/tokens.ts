// Reads the string of tokens that `crates/filter/src/compat/tokens/mod.rs` writes and describes.
import { binding, callNative } from '../backend';
import type { Compiled } from '../html/compile';
import { Fields } from '../html/fields';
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

export class Tokens extends Fields {
  constructor(html: string, { handle }: Compiled) {
    super(callNative(() => binding.tokenize(nativeOf(handle), html)));
  }

  attributes(): Record<string, string> {
    const attributes: Record<string, string> = {};
    while (this.entersAttribute()) attributes[this.field()] = this.field();
    return attributes;
  }

  skipAttributes(): void {
    while (this.entersAttribute()) {
      this.skipField();
      this.skipField();
    }
  }

  /** Whether an attribute follows, whose two fields must then be read. */
  entersAttribute(): boolean {
    return this.enters(ATTRIBUTE);
  }
}
