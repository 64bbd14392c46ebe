import { p, RubyHash } from "ruby-hash";

const base = RubyHash.from({
  db: { host: "dev", ports: [1] },
});
const local = { db: { ports: [2] } };

p(base.merge(local));
p(base.deepMerge(local));
