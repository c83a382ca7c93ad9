// npm run check -- workflow: actionlint, from the PATH or else built by Go.

import { spawnSync } from 'node:child_process';
import { fail, run } from '../../scripts/lib/run.mjs';

const MODULE = 'github.com/rhysd/actionlint/cmd/actionlint@v1.7.12';

const has = (/** @type {string} */ command) => !spawnSync(command, ['-h']).error;

if (has('actionlint')) run('actionlint', []);
else if (has('go')) run('go', ['run', MODULE]);
else fail('Linting the workflow needs actionlint or Go on the PATH.');
console.log('ok  the workflows');
