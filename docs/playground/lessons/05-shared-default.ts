import { p, RubyHash } from "ruby-hash";

const counts = RubyHash.withDefault<string, number>(0);
counts.increment("figs");
p(counts);

const lists = RubyHash.withDefault<string, string[]>([]);
lists.get("fruit").push("fig");
lists.get("nuts").push("pecan");

p(lists);
p(lists.get("anything"));
