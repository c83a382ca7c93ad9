// What this process has used. Unlike the time of day, these hardly depend on what else is running.

export { peakBytes } from '../benchmark/memory/peak-bytes.cjs';

export function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** @param {number} bytes */
export const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
