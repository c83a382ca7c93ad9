import { join } from 'node:path';
import { expect, test } from 'vitest';
import { typeCheck } from '../support/types';

test.each([
  ['page.mts', 'es2023,dom'],
  ['server.mts', 'es2023'],
])('the types accept %s under %s', (name, lib) => {
  const file = join(import.meta.dirname, 'typed', name);
  expect(typeCheck(file, lib)).toEqual({ stdout: '', status: 0 });
});
