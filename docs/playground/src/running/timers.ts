/** Counts the timers that are set from now on. It gives a function that waits until none is left, as Node does. */
export function watchTimers(): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = globalThis;
  const pending = new Set<number | undefined>();
  type Callback = (...values: unknown[]) => void;

  const clear = (id?: number): void => {
    pending.delete(id);
    clearTimeout(id);
  };
  Object.assign(globalThis, {
    setTimeout(callback: Callback, delay?: number, ...values: unknown[]): number {
      const id = setTimeout(() => {
        pending.delete(id);
        callback(...values);
      }, delay);
      pending.add(id);
      return id;
    },
    setInterval(callback: Callback, delay?: number, ...values: unknown[]): number {
      const id = setInterval(callback, delay, ...values);
      pending.add(id);
      return id;
    },
    clearTimeout: clear,
    clearInterval: clear,
  });

  // The last pause lets the rejection of a promise that nobody awaited arrive first.
  const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 10));
  return async () => {
    do {
      while (pending.size > 0) await pause();
      await pause();
    } while (pending.size > 0);
  };
}
