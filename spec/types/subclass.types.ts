import { expectTypeOf } from "expect-type";
import { IndifferentHash, RubyHash, sym } from "ruby-hash";

class Headers extends RubyHash<string, string> {
  override get(name: string): string | undefined {
    return super.get(name.toLowerCase());
  }

  override set(name: string, value: string): this {
    return super.set(name.toLowerCase(), value);
  }

  override has(name: string): boolean {
    return super.has(name.toLowerCase());
  }

  override inspect(): string {
    return `Headers${super.inspect()}`;
  }

  contentType(): string {
    return this.fetch("content-type", "text/plain");
  }
}

class Counter<K> extends RubyHash<K, number, number> {
  constructor() {
    super();
    this.setDefault(0);
  }

  add(key: K): this {
    return this.set(key, this.get(key) + 1);
  }
}

// Methods that return the receiver or its copy keep the subclass, under either spelling.
const headers = new Headers({ accept: "*/*" });
expectTypeOf(headers.set("a", "b").dup().freeze()).toEqualTypeOf<Headers>();
expectTypeOf(headers["merge!"]({ a: "b" }).compare_by_identity()).toEqualTypeOf<Headers>();
expectTypeOf(headers.deleteIf().withIndex(() => true)).toEqualTypeOf<Headers>();
expectTypeOf(headers.select(() => true)).toEqualTypeOf<RubyHash<string, string>>();
expectTypeOf(new Counter<string>().add("a").get("a")).toEqualTypeOf<number>();
expectTypeOf(headers["key?"]).parameters.toEqualTypeOf<[name: string]>();
export const asBase: RubyHash<string, string> = headers;
export const asAnyHash: RubyHash[] = [headers, new Counter<Date>()];

// An indifferent hash takes either spelling of a key, at every depth.
const params = RubyHash.from({ user: { id: 1 } }).withIndifferentAccess();
expectTypeOf(params.fetch(sym("user")).fetch(sym("id"))).toEqualTypeOf<number>();
expectTypeOf(params.dig(sym("user"), "id")).toEqualTypeOf<number | undefined>();
expectTypeOf(new IndifferentHash({ a: 1 }).get(sym("a"))).toEqualTypeOf<number | undefined>();
expectTypeOf(IndifferentHash.from({ a: 1 }).get(sym("a"))).toEqualTypeOf<number | undefined>();
expectTypeOf(IndifferentHash.withDefault(0).get(sym("a"))).toEqualTypeOf<number>();
IndifferentHash.withDefaultProc<string, number[]>((h, key) => h.store(key, []))
  .get(sym("a"))
  .push(1);
const flags = new IndifferentHash({ a: 1 });
flags
  .slice(sym("a"))
  .merge({ b: 2 })
  .select(() => true)
  .get(sym("b"));
flags.set(sym("b"), 2).mergeInPlace({ c: 3 });
export const indifferentAsAnyHash: RubyHash = params;
// @ts-expect-error the values are numbers
flags.set("a", "x");

// A plain object that went in comes back as a hash.
expectTypeOf(
  IndifferentHash.from({ user: { id: 1 } })
    .fetch("user")
    .fetch("id"),
).toEqualTypeOf<number>();
