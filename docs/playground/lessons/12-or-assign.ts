import { p, RubyHash } from "ruby-hash";

const settings = RubyHash.from({ retries: 0, color: false });
settings.getOrStore("retries", () => 3);
settings.getOrStore("color", () => true);
p(settings);

const calls = RubyHash.withDefault<number, number>(0);
function even(n: number) {
  calls.increment(n);
  return n % 2 === 0;
}

const cache = new RubyHash<number, boolean>();
for (const n of [2, 2, 3, 3]) {
  cache.getOrStore(n, () => even(n));
}
p(calls);

for (const n of [5, 5]) {
  if (!cache.has(n)) cache.set(n, even(n));
}
p(calls);
