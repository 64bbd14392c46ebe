// Fetches the large parts of the site, which are gzipped.

type Name = keyof typeof DOWNLOADS;

const STALL_SECONDS = 15;

/** Remembers what `load` gives. After a failure it tries afresh. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: Promise<T> | undefined;
  return () => {
    if (!loaded) {
      loaded = load();
      loaded.catch(() => (loaded = undefined));
    }
    return loaded;
  };
}

/** Tells the share that has arrived. A slow download may take as long as it needs, but one that stands still fails. */
export async function download(name: Name, onProgress?: (share: number) => void): Promise<ArrayBuffer> {
  const stall = new AbortController();
  let timer: number | undefined;
  let received = 0;
  const advance = (bytes: number): void => {
    clearTimeout(timer);
    received += bytes;
    timer = setTimeout(() => stall.abort(), STALL_SECONDS * 1000);
    onProgress?.(received / DOWNLOADS[name]);
  };

  try {
    advance(0);
    const response = await fetch(`${name}.bin`, { signal: stall.signal });
    if (!response.ok || !response.body) throw new Error(`${name}.bin gave HTTP ${response.status}`);
    const counter = new TransformStream<Uint8Array<ArrayBuffer>, BufferSource>({
      transform(chunk, stream) {
        advance(chunk.length);
        stream.enqueue(chunk);
      },
    });
    const unpacked = response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
    return await new Response(unpacked).arrayBuffer();
  } catch (error) {
    throw stall.signal.aborted ? new Error(`the download stood still for ${STALL_SECONDS} seconds`) : error;
  } finally {
    clearTimeout(timer);
  }
}

/** A worker made from a blob obeys the page's Content-Security-Policy; one made from a file's address does not. */
export function workerAddress(name: Name): () => Promise<string> {
  return once(async () => URL.createObjectURL(new Blob([await download(name)], { type: "text/javascript" })));
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
