// Primitives go to Rust in one bare call. Names, objects and errors take a second, slower way.
import { type Nil, checkString, invalidType, isNil } from '../arguments';
import { formatWithLookUps } from './look-up';
import { formatPrimitives } from './primitives';

/** More than this many are not spread, since each takes room on the stack. */
const MOST_SPREAD = 256;

/** Ruby's `sprintf`: `sprintf('%s %05d %.2f', 'a', 42, 0.5)` gives `a 00042 0.50`. */
export function sprintf(format: string, ...args: unknown[]): string;
export function sprintf<N extends Nil>(format: string | N, ...args: unknown[]): string | N;
export function sprintf(format: string | Nil, ...args: unknown[]): string | Nil {
  if (isNil(format)) return format;
  checkString('format', format);
  return (
    (isDirect(args) ? formatPrimitives(format, ...args) : undefined) ??
    formatWithLookUps(format, args)
  );
}

/** As `sprintf`, with the arguments in an array. */
export function vsprintf(format: string, args?: readonly unknown[] | Nil): string;
export function vsprintf<N extends Nil>(
  format: string | N,
  args?: readonly unknown[] | Nil,
): string | N;
export function vsprintf(format: string | Nil, args?: readonly unknown[] | Nil): string | Nil {
  if (isNil(format)) return format;
  checkString('format', format);
  const list = args ?? [];
  if (!Array.isArray(list)) throw invalidType('args', 'an array', args);
  return isDirect(list) ? sprintf(format, ...list) : formatWithLookUps(format, list);
}

function isDirect(args: readonly unknown[]): boolean {
  return args.length <= MOST_SPREAD && typeof args[0] !== 'object';
}
