import { parentPort, workerData } from 'node:worker_threads';
import { blockRunner, type Task } from './block-task';
import type { Block } from './blocks';

const run = blockRunner(workerData as Task);

parentPort?.on('message', (block: Block) => {
  const result = run(block);
  parentPort?.postMessage(result, [result.output.buffer]);
});
