import { p, RubyHash } from "ruby-hash";

const counts = RubyHash.withDefault<string, number>(0);
counts.increment("figs");
p(counts);
p(counts.get("plums"));

const lists = RubyHash.withDefault<string, string[]>([]);
lists.get("fruit").push("fig");
p(lists);
p(lists.get("nuts"));
