import { fits, p, range, symbolRecord } from "ruby-hash";

const rows = [
  symbolRecord({ name: "Ada", age: 36, admin: true }),
  symbolRecord({ name: "Bo", age: 9 }),
  symbolRecord({ age: 50 }),
];
const adults = rows.filter((row) =>
  fits(row, { name: String, age: range(18, 120) }),
);
p(adults);
