// npm runs this before `npm pack`, after `npm install` in a clone, and to install from a git URL.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from './lib/build.mjs';
import { root } from './lib/project.mjs';
import { buildWasm } from './lib/wasm.mjs';

build();
// The module is optional, but an old one must not be packed with a newer addon.
if (existsSync(join(root, 'wasm'))) buildWasm();
