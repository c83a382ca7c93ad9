// Preloaded into the measured process: writes its peak resident bytes to descriptor 3 at exit.

const { readFileSync, writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

function peakKibibytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  // On Linux maxRSS starts from the size of the parent at the fork.
  return Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

if (isMainThread) process.on('exit', () => writeSync(3, String(peakKibibytes() * 1024)));
