// HTTP headers as a Hash subclass. A name may be written in any case, and a value is always text.
import { enumerable, isA, KeyError, p, puts, RubyHash, toS } from "ruby-hash";

class Headers extends RubyHash<string, string> {
  static readonly HOP_BY_HOP = ["connection", "keep-alive", "transfer-encoding"];

  static parse(text: string) {
    const headers = new Headers();
    for (const [, name = "", value = ""] of text.matchAll(/^(.+?):(.*)$/gm)) headers.add(name, value);
    return headers;
  }

  // Every method obeys these two, so nothing else needs an override.
  protected override convertKey(name: string) {
    return name.toLowerCase();
  }

  protected override convertValue(value: unknown) {
    return toS(value).trim();
  }

  add(name: string, value: string) {
    const values = enumerable([this.get(name), this.convertValue(value)]).compact();
    this.set(name, values.join(", "));
  }

  list(name: string) {
    return this.get(name)?.split(/, */) ?? [];
  }

  /** What a proxy passes on: all but the headers that are about this one connection. */
  forwarded() {
    const hops = Number(this.fetch("Max-Forwards", "10"));
    const copy = this.merge({ Via: "1.1 proxy", "Max-Forwards": toS(hops - 1) });
    for (const name of enumerable(Headers.HOP_BY_HOP).union(this.list("Connection"))) copy.delete(name);
    return copy;
  }

  override toString() {
    const lines = this.sort().map(([name, value]) => `${name}: ${value}`);
    return lines.join("\n");
  }
}

const request = Headers.parse(`\
Host: example.com:8080
Accept: text/html
ACCEPT:   application/json
Connection: keep-alive, X-Trace
X-Trace: 7f3a
`);

puts(request.get("HOST"));
p(request.list("Accept"));
p(request.select((name) => name.startsWith("x-")));
puts(request.forwarded().toString());
p([request.has("X-TRACE"), request.forwarded().has("X-TRACE")]);

try {
  request.fetch("Authorization");
} catch (error) {
  if (!isA(error, KeyError)) throw error;
  puts(error.message);
}
