import { p, RubyHash, sym } from "ruby-hash";

const user = new RubyHash<symbol | string, string>();
user.set(sym("name"), "Ada");
p(user.get(sym("name")));
p(user.get("name"));

user.set("name", "Grace");
p(user);

// As strings the two keys collide. The last wins.
p(user.stringifyKeys());
