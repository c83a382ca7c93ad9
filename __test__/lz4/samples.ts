import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seeded } from '../support/soup';

export const fixture = (name: string) => readFileSync(join(import.meta.dirname, 'fixtures', name));

/** What every fixture holds: more than two blocks of 64 KiB. Stored frames depend on it. */
export const VERSES = Buffer.from(
  Array.from(
    { length: 3000 },
    (_, i) => `Verse ${i % 7}: a ferrule binds the bristles — né 🦀\n`,
  ).join(''),
);

export function noise(length: number) {
  const random = seeded(length);
  return Buffer.alloc(length).map(() => random() * 256) as Buffer;
}

/** Around each block size, and with blocks that do and do not compress. */
export const CONTENTS: [string, Buffer][] = [
  ['nothing', Buffer.alloc(0)],
  ['one byte', Buffer.from('a')],
  ['verses', VERSES],
  ['noise', noise(70_000)],
  ['64 KiB', Buffer.alloc(64 << 10, VERSES)],
  ['just over 256 KiB', Buffer.alloc((256 << 10) + 1, noise(5000))],
  ['9 MB', Buffer.concat([Buffer.alloc(8 << 20, VERSES), noise(600_000)])],
];
