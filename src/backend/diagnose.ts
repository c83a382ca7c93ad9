// Why the addon did not load.
import { reportedGlibc } from './glibc';

export interface Diagnosis {
  cause: string;
  remedy: string;
}

const PREBUILT = /^(linux|darwin|win32)-(x64|arm64)$/;

const REINSTALL =
  'Install on the machine or image that runs the code, with optional dependencies ' +
  '(npm install --include=optional); if a lock file lacks them, delete it and node_modules first.';

const EXTERNAL =
  'Keep ferrule out of the bundle, and install it where the bundle runs: list it in ' +
  "webpack's externals, in Vite's ssr.external or, for SvelteKit, in dependencies.";

const BANNER =
  'For --format=esm, esbuild also needs ' +
  `--banner:js="const require = (await import('node:module')).createRequire(import.meta.url);"`;

/** The C library on Linux. Deno has only the one, and would ask for a permission. */
function libc(): string | undefined {
  if (process.platform !== 'linux' || process.versions.deno) return undefined;
  try {
    const version = reportedGlibc();
    return version ? `glibc ${version}` : 'musl';
  } catch {
    return undefined;
  }
}

export function describePlatform(): string {
  const { bun, deno, node } = process.versions;
  const runtime = bun ? `Bun ${bun}` : deno ? `Deno ${deno}` : `Node ${node}`;
  return `${process.platform}-${process.arch} (${[libc(), runtime].filter(Boolean).join(', ')})`;
}

/** The first line of each attempt. The generated loader chains its own as causes. */
function attempts(failure: unknown): string[] {
  const messages: string[] = [];
  for (const first of (failure as { errors?: Error[] }).errors ?? [failure as Error]) {
    for (let error: Error | undefined = first; error; error = error.cause as Error | undefined) {
      messages.push(String(error.message).split(/\r?\n/)[0] as string);
    }
  }
  return messages.filter(
    (message) => !/^Cannot find native binding|wasm32-wasi|\.wasi/.test(message),
  );
}

function remedyFor(cause: string): string {
  if (/addons is disabled|--allow-(addons|ffi|read|env)/.test(cause)) {
    return process.versions.deno
      ? 'Run Deno with --allow-ffi --allow-read --allow-env.'
      : 'Let the process load addons: drop --no-addons, or pass --allow-addons.';
  }
  if (/GLIBC_/.test(cause)) return 'Use a newer system, or build Ferrule on this one.';
  if (/failed to map segment/.test(cause)) {
    return 'Install on a file system that is not mounted noexec.';
  }
  return REINSTALL;
}

export function diagnose(failure: unknown): Diagnosis {
  const messages = attempts(failure);
  // The loader made no attempt, or the bundler's stand-in for `require` refused it.
  if (messages.every((message) => /dynamically require|require is not a func/.test(message))) {
    return { cause: 'a bundler has left it behind', remedy: EXTERNAL };
  }
  if (messages.some((message) => message.startsWith('Dynamic require of'))) {
    return { cause: 'this bundle has no `require` to load it with', remedy: BANNER };
  }
  const isMissing = (message: string): boolean => /^Cannot find (module|package)/.test(message);
  // A binary that is there and will not load says more than those that are not there.
  const refusal = messages.find((message) => !isMissing(message));
  if (refusal !== undefined && !refusal.startsWith('Unsupported')) {
    return { cause: refusal, remedy: remedyFor(refusal) };
  }
  if (!PREBUILT.test(`${process.platform}-${process.arch}`)) {
    return {
      cause: 'there is no prebuilt binary for this platform',
      remedy: 'Build Ferrule from its source, which needs Rust.',
    };
  }
  const names = messages.flatMap((message) => /['"](.+?)['"]/.exec(message)?.[1] ?? []);
  return { cause: `not installed (looked for ${names.join(', ')})`, remedy: REINSTALL };
}
