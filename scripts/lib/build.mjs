import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { install } from './install.mjs';
import { readJson, root } from './project.mjs';
import { runTool, toStderr } from './run.mjs';
import { requireRust } from './rust.mjs';
import { runStep } from './step.mjs';

/** Builds the addon and its generated loader into native/, if they are out of date. */
function buildNative() {
  const { name, version, napi } = readJson('package.json');
  const napiCli = readJson('package-lock.json').packages['node_modules/@napi-rs/cli'].version;
  const cargoSettings = Object.entries(process.env).filter(([key]) =>
    /^(RUSTFLAGS$|CARGO_PROFILE_|CARGO_BUILD_)/.test(key),
  );
  runStep({
    output: 'native',
    inputs: ['Cargo.toml', 'Cargo.lock', '.cargo', 'crates', 'scripts/lib/build.mjs'],
    settings: [name, version, napi, napiCli, cargoSettings, process.platform, process.arch],
    make(directory) {
      requireRust();
      console.error('Building the addon');
      const args = [
        ['build', '--release', '--platform'],
        ['--manifest-path', 'crates/binding/Cargo.toml'],
        ['--output-dir', directory],
        ['--js', 'binding.js'],
        ['--dts', 'binding.d.ts'],
      ];
      runTool('@napi-rs/cli', 'napi', args.flat(), toStderr);
    },
  });
}

function buildTypeScript() {
  runStep({
    output: 'dist',
    inputs: [
      'index.ts',
      'src',
      'native/binding.d.ts',
      'tsconfig.json',
      'package.json',
      'package-lock.json',
    ],
    make(directory) {
      console.error('Compiling the TypeScript');
      runTool('typescript', 'tsc', ['--outDir', directory], toStderr);
    },
  });
}

/** Installs and builds whatever is out of date. Writes nothing to standard output. */
export function build() {
  // In a fresh clone, say that Rust is missing before the wait for the install.
  if (!existsSync(join(root, 'native'))) requireRust();
  install();
  buildNative();
  buildTypeScript();
}
