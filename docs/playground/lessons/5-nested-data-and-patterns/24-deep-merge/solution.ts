import { p, RubyHash } from "ruby-hash";

const theme = RubyHash.deepFrom({
  font: { name: "Lato", size: 12 },
});
const user = RubyHash.deepFrom({ font: { size: 16 } });

const look = theme.deepMerge(user);
p(look.dig("font", "name"));
p(look.dig("font", "size"));
