// Preloaded into the measured process: writes its peak resident bytes to descriptor 3 at exit.

const { writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');
const { peakBytes } = require('./peak-bytes.cjs');

if (isMainThread) process.on('exit', () => writeSync(3, String(peakBytes())));
