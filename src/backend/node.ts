// `#binding` in Node, Bun and Deno: the addon or, failing that, WebAssembly.
//
// The loader that napi generates is slower to start, stops most bundlers, and asks which C library
// the system has rather than which one Node uses. Each further file here would slow every start.
import type * as Addon from '#binding';

declare const __webpack_require__: unknown;
declare const Deno: { permissions: { querySync(what: object): { state: string } } };

function usesGlibc(): boolean {
  // Deno has no build for musl, and would ask for a permission to read /proc.
  if (process.versions.deno) return true;
  try {
    // Not an import, which would end an ES module bundle that has no `require` before its fallback.
    const { readFileSync } = require('node:fs') as typeof import('node:fs');
    const libraries = readFileSync('/proc/self/maps', 'utf8');
    return libraries.includes('/libc.so.6') || libraries.includes('/libc-2.');
  } catch {
    return (require('./glibc') as typeof import('./glibc')).reportedGlibc() !== undefined;
  }
}

function platformName(): string {
  const name = `${process.platform}-${process.arch}`;
  if (process.platform === 'linux') return `${name}-${usesGlibc() ? 'gnu' : 'musl'}`;
  return process.platform === 'win32' ? `${name}-msvc` : name;
}

function requireUnseen(path: string): unknown {
  return (require('node:module') as typeof import('node:module')).createRequire(__filename)(path);
}

/**
 * The addon that was built on this machine, or the one in the platform's package.
 *
 * esbuild can take an addon along, and follows these calls, as long as the `try` is around them.
 * The other bundlers stop at a .node file, and must not see one: webpack skips the branch, Rollup
 * does not work out a sum, and Rolldown and Turbopack do not follow `module.require`.
 */
function tryToLoad(platform: string, isLocal: boolean, errors: unknown[]): unknown {
  if (typeof __webpack_require__ !== 'function') {
    try {
      switch (platform) {
        case 'darwin-arm64':
          return isLocal
            ? module.require('../../../native/' + 'ferrule.darwin-arm64.node')
            : module.require('@ferrule/' + 'ferrule-darwin-arm64');
        case 'darwin-x64':
          return isLocal
            ? module.require('../../../native/' + 'ferrule.darwin-x64.node')
            : module.require('@ferrule/' + 'ferrule-darwin-x64');
        case 'linux-arm64-gnu':
          return isLocal
            ? module.require('../../../native/' + 'ferrule.linux-arm64-gnu.node')
            : module.require('@ferrule/' + 'ferrule-linux-arm64-gnu');
        case 'linux-arm64-musl':
          return isLocal
            ? module.require('../../../native/' + 'ferrule.linux-arm64-musl.node')
            : module.require('@ferrule/' + 'ferrule-linux-arm64-musl');
        case 'linux-x64-gnu':
          return isLocal
            ? module.require('../../../native/' + 'ferrule.linux-x64-gnu.node')
            : module.require('@ferrule/' + 'ferrule-linux-x64-gnu');
        case 'linux-x64-musl':
          return isLocal
            ? module.require('../../../native/' + 'ferrule.linux-x64-musl.node')
            : module.require('@ferrule/' + 'ferrule-linux-x64-musl');
        case 'win32-arm64-msvc':
          return isLocal
            ? module.require('../../../native/' + 'ferrule.win32-arm64-msvc.node')
            : module.require('@ferrule/' + 'ferrule-win32-arm64-msvc');
        case 'win32-x64-msvc':
          return isLocal
            ? module.require('../../../native/' + 'ferrule.win32-x64-msvc.node')
            : module.require('@ferrule/' + 'ferrule-win32-x64-msvc');
        case 'no platform':
          // Next.js reads this when it copies an external package, and skips it when it bundles.
          return process.env.NEXT_RUNTIME ? undefined : require.resolve('./traced');
        default:
          // The generated loader knows what a build for any other platform is called.
          return isLocal ? requireUnseen('../../../native/binding.js') : undefined;
      }
    } catch (error) {
      errors.push(error);
    }
  }
  return undefined;
}

/** Throws an `AggregateError` with what went wrong in each place. */
function loadAddon(): typeof Addon {
  const platform = platformName();
  const errors: unknown[] = [];
  const addon = tryToLoad(platform, true, errors) ?? tryToLoad(platform, false, errors);
  if (!addon) throw new AggregateError(errors, 'No addon could be loaded');
  return addon as typeof Addon;
}

function coreCount(): number {
  return (require('node:os') as typeof import('node:os')).availableParallelism();
}

function chosenBackend(): string | undefined {
  // Deno would stop at a variable that it has no permission for, or ask about it.
  const permission = { name: 'env', variable: 'FERRULE_BACKEND' };
  const isHidden =
    process.versions.deno && Deno.permissions.querySync(permission).state !== 'granted';
  return isHidden ? undefined : process.env.FERRULE_BACKEND;
}

function load(): typeof Addon {
  const backend = chosenBackend();
  let failure: unknown;
  if (!backend || backend === 'native') {
    try {
      return Object.assign(loadAddon(), { coreCount });
    } catch (error) {
      failure = error;
    }
  }
  return (require('./fallback') as typeof import('./fallback')).fallBack(backend, failure);
}

export = load();
