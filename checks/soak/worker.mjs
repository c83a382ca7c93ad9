// Makes a round of calls for each message, or else long calls until it is terminated.

import { parentPort } from 'node:worker_threads';
import { LONG_CALLS, round } from './calls.mjs';

parentPort.on('message', async ({ first, longCall }) => {
  if (longCall === undefined) return parentPort.postMessage(await round(first));
  await LONG_CALLS[longCall]();
  parentPort.postMessage('busy');
  for (;;) await LONG_CALLS[longCall]();
});
