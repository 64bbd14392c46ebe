import { p, RubyHash } from "ruby-hash";

// deepFrom makes the inner objects hashes too.
const base = RubyHash.deepFrom({
  db: { host: "dev", port: 1 },
});
const local = RubyHash.deepFrom({ db: { port: 2 } });

p(base.dig("db", "host"));
p(base.merge(local));
p(base.deepMerge(local));
