import type * as Addon from '#binding';
import { FerruleError } from '../errors';
import { describePlatform, diagnose } from './diagnose';
import { loadWasm } from './wasm/load';

function isMainThread(): boolean {
  // An ES module bundle may have no `require`, and Node before 20.16 has nothing else.
  const threads =
    process.getBuiltinModule?.('node:worker_threads') ??
    (require('node:worker_threads') as typeof import('node:worker_threads'));
  return threads.isMainThread;
}

function cannotLoad(lines: string[], cause: unknown): FerruleError {
  const message = [`Ferrule cannot load on ${describePlatform()}.`, ...lines].join('\n  ');
  return new FerruleError(message, 'ERR_LOAD', { cause });
}

function loadOrExplain(why: string, lines: string[], failure: unknown): typeof Addon {
  try {
    return loadWasm(setImmediate, why);
  } catch (error) {
    const cause =
      'WebAssembly' in globalThis
        ? (error as Error).message
        : 'this process has none, as under --jitless';
    throw cannotLoad([`WebAssembly: ${cause}`, ...lines], failure ?? error);
  }
}

/**
 * @param backend the value of FERRULE_BACKEND
 * @param failure what the addon's loader threw, if it was tried
 */
export function fallBack(backend: string | undefined, failure: unknown): typeof Addon {
  if (backend === 'wasm') {
    const remedy = 'Unset FERRULE_BACKEND to use the addon.';
    return loadOrExplain(remedy, [`Remedy: ${remedy}`], undefined);
  }
  if (backend && backend !== 'native') {
    throw cannotLoad([`FERRULE_BACKEND is "${backend}"; it must be native, wasm or unset.`], null);
  }

  const { cause, remedy } = diagnose(failure);
  const lines = [`Native addon: ${cause}`, `Remedy: ${remedy}`];
  if (backend === 'native') {
    throw cannotLoad(['WebAssembly: ruled out by FERRULE_BACKEND=native', ...lines], failure);
  }
  const why = [`The addon did not load on ${describePlatform()}.`, ...lines].join('\n  ');
  const binding = loadOrExplain(why, lines, failure);
  if (isMainThread()) {
    process.emitWarning(`Ferrule is running on WebAssembly, which is slower. ${why}`, {
      code: 'FERRULE_WASM',
      detail: '  Set FERRULE_BACKEND=wasm to accept this without a warning.',
    });
  }
  return binding;
}
