import { p, RubyHash } from "ruby-hash";

const marks = RubyHash.from({ Ada: 91, Bo: 42, Cy: 50 });
marks.reject((name, mark) => mark < 50);
p(marks);
