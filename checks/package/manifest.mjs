// npm run check -- package: publint and "Are the types wrong?" on the main package and the shims.

import { join } from 'node:path';
import { readJson } from '../../scripts/lib/project.mjs';
import { run } from '../../scripts/lib/run.mjs';
import { SHIMS, tarballPath } from '../../scripts/release/pack.mjs';
import { plainTarball, release } from './packages.mjs';
import { chooseChecks } from './project.mjs';
import { installTools } from '../tools.mjs';

const checks = chooseChecks({
  tarball: () => [plainTarball()],
  release() {
    release(['--dry-run']);
    return ['.', ...SHIMS.map((name) => `npm/${name}`)].map((folder) =>
      tarballPath(readJson(folder, 'package.json')),
    );
  },
});

const bin = join(installTools(['publint', '@arethetypeswrong/cli']), 'node_modules/.bin');
for (const [name, pack] of checks) {
  const tarballs = pack();
  for (const tarball of tarballs) run(join(bin, 'publint'), ['run', tarball, '--strict']);
  // It cannot follow a shim's types into another package. __test__/tooling/shims.test.ts does.
  run(join(bin, 'attw'), [tarballs[0], '--no-definitely-typed', '--format', 'ascii']);
  console.log(`ok  ${name}`);
}
