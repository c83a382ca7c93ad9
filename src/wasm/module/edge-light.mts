// `#wasm` in Vercel's edge runtime, which has its own spelling for a compiled module.
// @ts-expect-error: the bundler resolves it, from dist/.
import module from '../../../../wasm/ferrule.wasm?module';

export const getModule = (): object => module as object;
