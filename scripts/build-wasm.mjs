// npm run build:wasm

import { buildWasm } from './lib/wasm.mjs';

buildWasm();
