import { fits, p, pattern, symbolRecord } from "ruby-hash";

const user = symbolRecord({ name: "Ada", age: 36 });
p(fits(user, { name: String }));
p(fits(user, { name: "Bo" }));
p(fits(user, { age: pattern.integer }));
p(fits(user, { email: String }));
