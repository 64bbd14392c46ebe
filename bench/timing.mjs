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
