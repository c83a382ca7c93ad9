import { install } from './lib/install.mjs';
import { parseCommandLine } from './lib/run.mjs';
import { requireRust } from './lib/rust.mjs';
import { buildTarget } from './release/cross.mjs';
import { findTarget, hostTarget, targets } from './release/targets.mjs';

const USAGE = `Usage: npm run build:target -- [TARGET...]

Builds addons for release into artifacts/. The default is this machine's target. The targets:

  ${targets.map(({ name }) => name).join('\n  ')}`;

const { positionals } = parseCommandLine(USAGE, { allowPositionals: true });
const chosen = positionals.length > 0 ? positionals.map(findTarget) : [hostTarget()];

requireRust();
install();
chosen.forEach(buildTarget);
