import { p, RubyHash } from "ruby-hash";

const lists = RubyHash.withDefaultProc<string, string[]>(
  (hash, key) => hash.store(key, []),
);
lists.get("fruit").push("fig");
lists.get("nuts").push("pecan");
p(lists);

p(lists.get("herbs"));
p(lists.keys());
