import { replaceFile } from '../files/replace';
import { type Producer, writeToStream } from '../files/write';

const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Sends an output to a file, all or nothing, or to standard output for `-`. */
export async function writeOutput(path: string, produce: Producer): Promise<void> {
  if (path !== '-') return interruptibly((signal) => replaceFile(path, produce, { signal }));
  await writeToStream(process.stdout, (write) =>
    produce((data) =>
      write(data).catch((error: Error) => {
        throw Object.assign(error, { path: '(standard output)' });
      }),
    ),
  );
}

export function print(text: string): Promise<void> {
  return writeOutput('-', (write) => write(text));
}

/** Lets `work` clean up on a fatal signal, then dies of that signal, as a shell expects. */
export async function interruptibly(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const stopListening = (): void => {
    for (const name of FATAL_SIGNALS) process.off(name, die);
  };
  const die = (name: NodeJS.Signals): void => {
    controller.abort();
    stopListening();
    // Windows cannot send SIGHUP.
    process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : name);
  };
  for (const name of FATAL_SIGNALS) process.on(name, die);
  try {
    await work(controller.signal);
  } finally {
    stopListening();
  }
}
