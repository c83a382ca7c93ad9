/**
 * Maps `source` with at most `limit` results under way or waiting, and yields them in order, each as
 * soon as it is ready even if the source is idle. Closing the source is left to its owner.
 */
export async function* mapOrdered<T, R>(
  source: AsyncIterator<T>,
  limit: number,
  map: (item: T) => Promise<R>,
): AsyncGenerator<R> {
  const running: Promise<R>[] = [];
  let reading: Promise<IteratorResult<T>> | undefined;
  let ended = false;

  while (!ended || running.length > 0) {
    if (!ended && running.length < limit) {
      reading ??= source.next();
      const oldest = running.slice(0, 1).map((result) => result.then(() => undefined));
      const read = await Promise.race([reading, ...oldest]);
      if (read) {
        reading = undefined;
        if (read.done) ended = true;
        else running.push(awaitedLater(map(read.value)));
        continue;
      }
    }
    yield running.shift() as Promise<R>;
  }
}

/** Keeps a rejection from counting as unhandled while it waits for its turn. */
function awaitedLater<R>(promise: Promise<R>): Promise<R> {
  promise.catch(() => {});
  return promise;
}
