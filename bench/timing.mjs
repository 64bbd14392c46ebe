export function timed(job) {
  const start = performance.now();
  job();
  return performance.now() - start;
}

export function median(samples) {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1];
}

/** Bytes in use, typed arrays included. */
export function memoryInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** A yardstick for the machine: V8 takes each large array from the system anew, which some virtual machines make slow. */
export function sliceTime(length) {
  const items = Array.from({ length }, (_, i) => i);
  return median(Array.from({ length: 51 }, () => timed(() => items.slice())));
}
