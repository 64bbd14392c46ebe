import { readFileSync } from "node:fs";
// The dist/node loader crashes under memory load; the browser one runs in Node too.
import { DefaultRubyVM } from "@ruby/wasm-wasi/dist/browser";

export interface Ruby {
  /** Evaluates Ruby code and gives `to_s` of its value. */
  run(code: string): string;
  /** Calls a top-level Ruby method with one string, and gives `to_s` of its value. */
  call(method: string, text: string): string;
}

/** Starts CRuby 4.0 in WebAssembly, which takes about a second. It overflows near 100 levels of nesting. */
export async function startRuby(): Promise<Ruby> {
  const wasm = readFileSync(require.resolve("@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm"));
  const { vm } = await DefaultRubyVM(await WebAssembly.compile(wasm), { consolePrint: false });
  const run = (code: string) => vm.eval(code).toString();
  return {
    run,
    call: (method, text) =>
      run(`${method}("${Buffer.from(text).toString("base64")}".unpack1("m0").force_encoding("UTF-8"))`),
  };
}
