/** A piece of a path: its two ends in one small integer or, where that will not do, its text. */
export type Part = number | string;

const END_BITS = 15;
const END_MASK = (1 << END_BITS) - 1;

export function cut(path: string, part: Part): string {
  return typeof part === 'number' ? path.slice(part >> END_BITS, part & END_MASK) : part;
}
