// The model-labelled cases in ../shared/cases, whose README gives the format.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as ferrule from 'ferrule';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { root } from './support/shared';

const folder = join(root, '../shared/cases');
const hasCases = existsSync(folder);

const FILES = [
  'ordinary-html',
  'everyday-content',
  'finishing',
  'appearance',
  'xml',
  'markdown',
  'faults',
  'seen',
  'real-pages',
  'parts',
];

describe.skipIf(!hasCases).each(FILES)('%s.json', (file) => {
  const cases = hasCases ? JSON.parse(readFileSync(join(folder, `${file}.json`), 'utf8')) : [];

  test.each(cases)('$name', ({ call, input, savedAs, policy, expected, matches, reads }) => {
    const result = ferrule[call](savedAs ? iconv.encode(input, savedAs) : input, policy);
    if (matches !== undefined) expect(result).toMatch(new RegExp(matches));
    else if (reads !== undefined) expect(ferrule.toText(result)).toBe(reads);
    else expect(result).toBe(expected);
  });
});
