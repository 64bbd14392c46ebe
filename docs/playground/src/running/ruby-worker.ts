import { DefaultRubyVM } from "@ruby/wasm-wasi/dist/browser";
import harness from "./harness.rb";
import type { Ending } from "./messages.js";
import { print, runOneProgram } from "./worker-side.js";

const LINE_MARK = "\0line ";
/** The browser's stack in Chromium's words and in Firefox's, and the trap when Ruby has no room to unwind its own. */
const STACK_OVERFLOW = /call stack|too much recursion|RuntimeError: unreachable/;
const NO_GEM =
  "The Ruby on this page has most of the standard library, but it cannot load other gems, such as Rails.";
const TOO_DEEP =
  "Its stack grew too deep for WebAssembly, which has far less room than Ruby has elsewhere. " +
  "Look for a method that calls itself, or for deeply nested data.";

/** The VM writes standard output and standard error through these two. */
function capturePrinting(): void {
  let line: number | undefined;
  let isDumping = false;
  console.log = (text: string) => print("output", text, line);
  console.warn = (text: string) => {
    // When the browser's stack runs out, Ruby dumps every frame, which would bury the error.
    isDumping ||= text.includes("-- Control frame information");
    if (text.startsWith(LINE_MARK)) line = Number(text.slice(LINE_MARK.length)) || undefined;
    else if (!isDumping) print("warnings", text);
  };
}

function endingOf(failure: string): Ending {
  if (failure === "") return { type: "finished" };
  const [number, first, ...rest] = failure.split("\n");
  const line = Number(number) || undefined;
  if (/^SyntaxError: lesson\.rb:\d+: /.test(first)) {
    // eslint-disable-next-line no-control-regex -- Ruby takes the page for a terminal, and colours the excerpt.
    const excerpt = rest.join("\n").replace(/\x1b\[[\d;]*m/g, "");
    const error = first.replace(/lesson\.rb:\d+: /, "");
    return { type: "raised", error, line, excerpt, advice: "Ruby could not read its code:" };
  }
  const advice = first.startsWith("LoadError: ") ? NO_GEM : undefined;
  return { type: "raised", error: [first, ...rest].join("\n"), line, advice };
}

void runOneProgram(async (module: WebAssembly.Module) => {
  capturePrinting();
  const { vm } = await DefaultRubyVM(module, { env: { RUBYOPT: "--disable-gems" } });
  const run = vm.eval(harness);

  return (code): Ending => {
    // As bytes, the code needs no quoting.
    const text = vm.eval(`[${new TextEncoder().encode(code).join(",")}].pack("C*").force_encoding("UTF-8")`);
    try {
      return endingOf(run.call("call", text).toString());
    } catch (error) {
      if (STACK_OVERFLOW.test(String(error))) return { type: "stopped", reason: TOO_DEEP };
      throw error;
    }
  };
});
