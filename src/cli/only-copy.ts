// The reasons not to put a result in the place of its own input, which may be the only copy.
import type { Decoding } from '../html/decoding';
import { InputError } from './errors';
import { type Format, binaryFormat } from './formats';
import { type Kind, kindOf, opensWithDrawing } from './kinds';

const ELSEWHERE = 'write the result elsewhere with -o or --out-dir';

export function refusal(name: string, problem: string, fix = ELSEWHERE): InputError {
  return new InputError(name, `${problem}, and is left as it was; ${fix}`);
}

/** Any bytes can be parsed as HTML, and most would be ruined by it. */
export function checkKind(name: string, kind: Kind | undefined, other: Format | undefined): void {
  if (other) throw refusal(name, `is ${other.name}, not HTML`, other.fix);
  if (!kind) throw refusal(name, 'is not known to be HTML, XHTML or SVG');
}

/** Whether `bytes` hold more whole UTF-8 characters above ASCII than faults. */
function isMostlyUtf8(bytes: Buffer): boolean {
  let balance = 0;
  for (const [character] of bytes.toString().matchAll(/\P{ASCII}/gu)) {
    balance += character === '\ufffd' ? -1 : 1;
  }
  return balance > 0;
}

export function checkDecoding(name: string, bytes: Buffer, decoding: Decoding): void {
  const { encoding, isDamaged, isGuess } = decoding;
  // One stray byte in UTF-8 leads to a guess, which would garble every other character.
  const broken = isGuess && isMostlyUtf8(bytes) ? 'UTF-8' : isDamaged ? encoding : undefined;
  if (!broken) return;
  const fix = 'mend it, or name its encoding with --encoding';
  throw refusal(name, `has bytes that are not valid ${broken}`, fix);
}

/** Refuses a result that holds nothing of the drawing in `bytes`. */
export function checkDrawing(
  name: string,
  kind: Kind | undefined,
  bytes: Buffer,
  result: string,
  losesElements: () => boolean,
): void {
  const isEmptied =
    kind === 'SVG'
      ? (result.match(/<[^/?!]/g)?.length ?? 0) < 2 && losesElements()
      : result.trim() === '' && opensWithDrawing(bytes);
  if (!isEmptied) return;
  const fix = `use a policy that allows its elements, or ${ELSEWHERE}`;
  throw refusal(name, 'is a drawing of which the policy would leave nothing', fix);
}

/** Refuses a picture, a page or other data that a command on plain text would ruin. */
export function checkPlainText(name: string, head: Buffer): void {
  const format = binaryFormat(head)?.name ?? kindOf(name, head);
  if (format) throw refusal(name, `is ${format}, not plain text`, 'write to another file');
}
