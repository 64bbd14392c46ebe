import { p, RubyHash } from "ruby-hash";

const menu = RubyHash.from({ tea: 3, cola: 4 });
for (const drink of menu.keys()) {
  menu.set(`large ${drink}`, menu.fetch(drink) * 2);
}
p(menu);
