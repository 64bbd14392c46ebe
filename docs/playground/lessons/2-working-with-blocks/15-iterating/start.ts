import { p, RubyHash } from "ruby-hash";

const menu = RubyHash.from({ tea: 3, cola: 4 });
menu.each((drink, price) => {
  menu.set(`large ${drink}`, price * 2);
});
p(menu);
