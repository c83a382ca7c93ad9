import { parentPort, workerData } from 'node:worker_threads';
import { Sanitizer } from '../../html';
import { runTask, type Task } from './block-task';
import type { Block } from './blocks';

const task = workerData as Task;
const sanitizer = new Sanitizer(task.policy);

parentPort?.on('message', (block: Block) => {
  const result = runTask(block, task, sanitizer);
  parentPort?.postMessage(result, [result.output.buffer]);
});
