import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './project.mjs';
import { npm, toStderr } from './run.mjs';

/** npm's own record of what it has installed. */
const INSTALLED = 'node_modules/.package-lock.json';

function matchesLockFile() {
  const installed = readJson(INSTALLED).packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, { optional, version }]) => !path || optional || installed[path]?.version === version,
  );
}

/** Installs the locked dev dependencies, unless they are there. */
export function install() {
  const fresh = !existsSync(join(root, INSTALLED));
  if (!fresh && matchesLockFile()) return;

  console.error('Installing the dev dependencies');
  const args = [
    // `npm ci` would empty node_modules under anything that is running from it.
    ...(fresh ? ['ci'] : ['install', '--no-save']),
    '--include=dev',
    '--ignore-scripts',
    // npm hands its flags down, as in `npm pack --dry-run`.
    '--no-dry-run',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  npm(args, toStderr);
}
