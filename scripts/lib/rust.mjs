import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { root } from './project.mjs';
import { fail } from './run.mjs';

const INSTALL =
  process.platform === 'win32'
    ? 'winget install Rustlang.Rustup'
    : "curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs | sh";

const askCargo = () => spawnSync('cargo', ['--version'], { cwd: root, encoding: 'utf8' });

/** Makes sure that `cargo` runs, or exits with the way to get it. */
export function requireRust() {
  let cargo = askCargo();
  if (cargo.error) {
    // A shell that was open while rustup installed does not have it on its PATH yet.
    const cargoHome = process.env.CARGO_HOME ?? join(homedir(), '.cargo');
    process.env.PATH += delimiter + join(cargoHome, 'bin');
    cargo = askCargo();
  }
  if (cargo.error) {
    fail(
      'Building Ferrule needs Rust, and cargo was not found. Install it with\n\n' +
        `    ${INSTALL}\n\n` +
        'or see https://rustup.rs, then run this command again.',
    );
  }
  if (cargo.status !== 0) fail(`Building Ferrule needs Rust, and cargo failed:\n${cargo.stderr}`);
}

/** The versions that are fuzzed are the versions that ship. */
export function lockFuzzVersions() {
  copyFileSync(join(root, 'Cargo.lock'), join(root, 'fuzz/Cargo.lock'));
}
