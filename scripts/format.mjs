// npm run format

import { install } from './lib/install.mjs';
import { run, runTool } from './lib/run.mjs';
import { requireRust } from './lib/rust.mjs';

requireRust();
install();
run('cargo', ['fmt', '--all']);
run('cargo', ['fmt', '--manifest-path', 'fuzz/Cargo.toml']);
runTool('prettier', 'prettier', ['--write', '--list-different', '.']);
