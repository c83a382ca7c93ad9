// npm run check -- firefox [--short]: the browser check and the WebAssembly build's tests, in Firefox.
// A second parser is a second chance for mutation XSS.

import { run } from '../../scripts/lib/run.mjs';

const options = { env: { ...process.env, FERRULE_BROWSER: 'firefox' } };

run(process.execPath, ['checks/platforms/chromium.mjs', '__test__/browser/wasm'], options);
run(process.execPath, ['checks/browser/main.mjs', ...process.argv.slice(2)], options);
