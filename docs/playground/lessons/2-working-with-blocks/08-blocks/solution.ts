import { p, puts, RubyHash } from "ruby-hash";

const scores = RubyHash.from({ Ada: 7, Bo: 4 });
p(scores);

let total = 0;
scores.each((name, points) => {
  puts(`${name} has ${points}`);
  total += points;
});
p(total);
