// npm run lint: the formatters and linters of both languages. Changes nothing.

import { install } from './lib/install.mjs';
import { run, runTool } from './lib/run.mjs';
import { requireRust } from './lib/rust.mjs';

requireRust();
install();
run('cargo', ['fmt', '--all', '--check']);
run('cargo', ['fmt', '--manifest-path', 'fuzz/Cargo.toml', '--check']);
run('cargo', ['clippy', '--workspace', '--all-targets', '--locked', '--', '--deny', 'warnings']);
runTool('oxlint', 'oxlint', ['--deny-warnings']);
runTool('prettier', 'prettier', ['--check', '.']);
