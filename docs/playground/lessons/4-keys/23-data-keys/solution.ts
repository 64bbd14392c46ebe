import { Data, p, RubyHash } from "ruby-hash";

class Card extends Data.define("rank", "suit")<
  [number, string]
> {}

const seen = RubyHash.withDefault<Card, number>(0);
seen.increment(new Card(7, "clubs"));
seen.increment(new Card(7, "clubs"));
p(seen.get(new Card(7, "clubs")));
p(seen.size);
