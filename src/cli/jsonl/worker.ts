import { parentPort, workerData } from 'node:worker_threads';
import { blockRunner, type Task } from './block-task';
import type { Block } from './blocks';

// The main thread has the same policy, and has given its warnings.
process.removeAllListeners('warning');

const run = blockRunner(workerData as Task);

parentPort?.on('message', (block: Block) => {
  const result = run(block);
  parentPort?.postMessage(result, [result.output.buffer]);
});
