const { readFileSync } = require('node:fs');

/** The most resident memory that this process has had. */
exports.peakBytes = () => {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS * 1024;
  // On Linux maxRSS starts from the size of the parent at the fork.
  return Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) * 1024;
};
