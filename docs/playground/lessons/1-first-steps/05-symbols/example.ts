import { p, RubyHash, sym, symbolRecord } from "ruby-hash";

const user = symbolRecord({ name: "Ada", age: 36 });
p(user);
p(user.get(sym("name")));
p(user.get("age"));

// This key is a string, so a symbol misses.
const form = RubyHash.of<unknown, string>("name", "Ada");
p(form.get(sym("name")));
