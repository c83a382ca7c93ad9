import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './shared';

/** What the compiler says of a user's file, under these libraries of types. */
export function typeCheck(file: string, lib: string) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const flags =
    `--ignoreConfig --noEmit --strict --skipLibCheck --module node16 --lib ${lib}`.split(' ');
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, file], {
    encoding: 'utf8',
  });
  return { stdout, status };
}
