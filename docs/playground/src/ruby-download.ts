let compiled: Promise<WebAssembly.Module> | undefined;

/** Downloads and compiles Ruby once, telling the share that has arrived. After a failure it tries afresh. */
export function loadRuby(onProgress: (share: number) => void): Promise<WebAssembly.Module> {
  if (!compiled) {
    compiled = download(onProgress);
    compiled.catch(() => (compiled = undefined));
  }
  return compiled;
}

async function download(onProgress: (share: number) => void): Promise<WebAssembly.Module> {
  onProgress(0);
  const response = await fetch(RUBY_DOWNLOAD.file);
  if (!response.ok || !response.body) throw new Error(`${RUBY_DOWNLOAD.file} gave HTTP ${response.status}`);

  let received = 0;
  const counter = new TransformStream<Uint8Array<ArrayBuffer>, BufferSource>({
    transform(chunk, stream) {
      received += chunk.length;
      onProgress(received / RUBY_DOWNLOAD.size);
      stream.enqueue(chunk);
    },
  });
  const wasm = response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(wasm).arrayBuffer());
}
