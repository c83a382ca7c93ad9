function lineFeed(encoding: string): Buffer | undefined {
  if (encoding === 'utf-16le') return Buffer.of(0x0a, 0);
  return encoding === 'utf-16be' ? Buffer.of(0, 0x0a) : undefined;
}

/** Bytes to a code unit. A buffer that is searched here must start on a whole one. */
export function unitBytes(encoding: string): number {
  return lineFeed(encoding) ? 2 : 1;
}

/** The offset just after the first line feed at or after `from`, or -1. */
export function nextLineEnd(bytes: Buffer, from: number, encoding: string): number {
  const pair = lineFeed(encoding);
  let at = bytes.indexOf(pair ?? 0x0a, from);
  // At an odd offset the two bytes are halves of two other characters.
  if (pair) while (at % 2 === 1) at = bytes.indexOf(pair, at + 1);
  return at === -1 ? -1 : at + (pair ? 2 : 1);
}

/** The offset just after the last line feed, or -1. */
export function lastLineEnd(bytes: Buffer, encoding: string): number {
  const pair = lineFeed(encoding);
  let at = bytes.lastIndexOf(pair ?? 0x0a);
  if (pair) while (at % 2 === 1) at = bytes.lastIndexOf(pair, at - 1);
  return at === -1 ? -1 : at + (pair ? 2 : 1);
}
