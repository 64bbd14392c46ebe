import { expectTypeOf } from "expect-type";
import { enumerable, RubyHash, type RubyRecord } from "ruby-hash";

interface User {
  name: string;
  age?: number;
}
declare const fields: User;
const server = RubyHash.record({ host: "x", port: 1, tls: { ciphers: ["a"] } });
const user = RubyHash.record(fields);

// Each key has its own type.
expectTypeOf(server.fetch("port")).toEqualTypeOf<number>();
expectTypeOf(server.get("host")).toEqualTypeOf<string>();
expectTypeOf(server["[]"]("host")).toEqualTypeOf<string>();
expectTypeOf(server.valuesAt("host", "port")).toEqualTypeOf<[string, number]>();
expectTypeOf(server.fetch_values("port", "host")).toEqualTypeOf<[number, string]>();
expectTypeOf(server.store("port", 2)).toEqualTypeOf<number>();
expectTypeOf(server.set("port", 2).dup().freeze().fetch("port")).toEqualTypeOf<number>();
expectTypeOf(server.keys()).toEqualTypeOf<("host" | "port" | "tls")[]>();
expectTypeOf(user.get("age")).toEqualTypeOf<number | undefined>();
expectTypeOf(user.fetch("age")).toEqualTypeOf<number>();
expectTypeOf(user.fetch("age", null)).toEqualTypeOf<number | null>();
expectTypeOf(user.delete("age")).toEqualTypeOf<number | undefined>();

// A value of another key's type does not compile.
// @ts-expect-error port is a number
server.set("port", "x");
// @ts-expect-error port is a number
server.store("port", "x");
// @ts-expect-error port is a number
server["[]="]("port", "x");
// @ts-expect-error port is a number
server.mergeInPlace({ port: "x" });
// @ts-expect-error port is a number
server.set("host", "y").set("port", "x");

// Nor does a misspelt key.
// @ts-expect-error misspelt
server.fetch("prot");
// @ts-expect-error misspelt
server.get("prot");
// @ts-expect-error misspelt
server.set("prot", 1);
// @ts-expect-error misspelt
server.slice("prot");
// @ts-expect-error misspelt
server.dig("tsl", "ciphers");
// @ts-expect-error the key was removed
server.except("port").fetch("port");

// Results carry the shape.
expectTypeOf(server.slice("host", "port").toObject()).toEqualTypeOf<{ host: string; port: number }>();
expectTypeOf(server.except("tls", "host").toObject()).toEqualTypeOf<{ port: number }>();
expectTypeOf(server.merge({ port: "auto", debug: true }).valuesAt("port", "debug")).toEqualTypeOf<
  [string, boolean]
>();
expectTypeOf(server.merge(user, { id: 1 }).valuesAt("name", "id")).toEqualTypeOf<[string, number]>();
expectTypeOf(RubyHash.record({ age: "?" }).merge(user).fetch("age")).toEqualTypeOf<string | number>();
expectTypeOf(server.dig("tls", "ciphers", 0)).toEqualTypeOf<string | undefined>();
expectTypeOf(user.toObject()).toEqualTypeOf<User>();
const site = RubyHash.record({ server, users: [user] });
expectTypeOf(site.dig("server", "port")).toEqualTypeOf<number>();
expectTypeOf(site.toObject({ deep: true }).users[0].name).toEqualTypeOf<string>();
expectTypeOf(enumerable([server]).pluck("port")).toEqualTypeOf<number[]>();
expectTypeOf(user.merge(RubyHash.from({ on: true })).fetch("on")).toEqualTypeOf<string | number | boolean>();
server.mergeInPlace({ port: 2 }).mergeInPlace(server.slice("host"));

// A record is an ordinary hash, and its type can be named.
export const asHash: RubyHash<string, string | number> = user;
export const asAnyHash: RubyHash = server;
export const named: RubyRecord<User> = RubyHash.record({ name: "a" });
export const explicit = RubyHash.record<User>({ name: "a" }).set("age", 1);
// @ts-expect-error name is a string
export const mismatched: RubyRecord<User> = RubyHash.record({ name: 1 });
// @ts-expect-error a Map has no shape
RubyHash.record(new Map([["a", 1]]));

// An object's numeric key is a string.
expectTypeOf(RubyHash.record({ 404: "gone" }).get("404")).toEqualTypeOf<string>();
// @ts-expect-error: the number is another key
RubyHash.record({ 404: "gone" }).get(404);
