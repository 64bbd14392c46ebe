import { p, symbolRecord } from "ruby-hash";

const rows = [
  symbolRecord({ name: "Ada", age: 36, admin: true }),
  symbolRecord({ name: "Bo", age: 9 }),
  symbolRecord({ age: 50 }),
];
const adults = rows; // Keep only the rows that fit.
p(adults);
