import { p, symbolRecord } from "ruby-hash";

const user = symbolRecord({
  name: "Ada",
  age: 36,
  pin: 1234,
});
p(user.slice("age", "name"));
p(user.except("pin"));
p(user.valuesAt("name", "age"));
