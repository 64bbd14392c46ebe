import { DefaultRubyVM } from "@ruby/wasm-wasi/dist/browser";
import type { Ending } from "./messages.js";
import { print, runOneProgram } from "./worker-side.js";

/** Ruby that runs the code, and gives "" or else the line number and the error, with a newline between. */
function harness(code: string): string {
  // As bytes, the code needs no quoting.
  const bytes = new TextEncoder().encode(code).join(",");
  return `
    $stdout.sync = true
    begin
      eval([${bytes}].pack("C*").force_encoding("UTF-8"), TOPLEVEL_BINDING, "lesson.rb")
      ""
    rescue Exception
      next "" if SystemExit === $! && $!.success?
      line = [*$!.backtrace, $!.message].join("\\n").scrub[/^lesson\\.rb:(\\d+)/, 1]
      "#{line}\\n#{$!.class}: #{$!.message}"
    end`;
}

void runOneProgram(async (module: WebAssembly.Module) => {
  let isDumping = false;
  // The VM writes standard output and standard error through these two.
  console.log = (text) => print("output", text);
  console.warn = (text: string) => {
    // When the browser's stack runs out, Ruby dumps every frame, which would bury the error.
    isDumping ||= text.includes("-- Control frame information");
    if (!isDumping) print("warnings", text);
  };
  const { vm } = await DefaultRubyVM(module, { env: { RUBYOPT: "--disable-gems" } });

  return (code): Ending => {
    const failure = vm.eval(`-> do ${harness(code)} end.call`).toString();
    if (failure === "") return { type: "finished" };
    const [line, ...error] = failure.split("\n");
    return { type: "raised", error: error.join("\n"), line: Number(line) || undefined };
  };
});
