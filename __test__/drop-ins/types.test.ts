import { join } from 'node:path';
import { expect, test } from 'vitest';
import { typeCheck } from '../support/types';

test.each([
  ['usage.mts', 'es2023,dom'],
  ['server.mts', 'es2023'],
])('the types accept %s, which is written for the originals', (name, lib) => {
  const file = join(import.meta.dirname, 'typed', name);
  expect(typeCheck(file, lib)).toEqual({ stdout: '', status: 0 });
});
