import { isTruthy, p, puts, RubyHash } from "ruby-hash";

const limits = RubyHash.from({ retries: 0 });
p(limits.get("retries") ?? 3);
p(limits.get("timeout") ?? 30);

if (isTruthy(limits.get("retries"))) puts("0 is true");
