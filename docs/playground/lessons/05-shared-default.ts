import { RubyHash } from "ruby-hash";

const counts = RubyHash.withDefault<string, number>(0);
counts.set("figs", counts.get("figs") + 1);
p(counts);

const lists = RubyHash.withDefault<string, string[]>([]);
lists.get("fruit").push("fig");
lists.get("nuts").push("pecan");

p(lists);
p(lists.get("anything"));
