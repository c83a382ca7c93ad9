import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/shared';

test('the types accept code written for the originals', () => {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --module node16 --lib es2023,dom'.split(' ');
  const file = join(import.meta.dirname, 'typed/usage.mts');
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, file], {
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
