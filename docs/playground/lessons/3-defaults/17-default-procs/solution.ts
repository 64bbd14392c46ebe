import { p, RubyHash } from "ruby-hash";

const teams = RubyHash.withDefaultProc<string, string[]>(
  (hash, key) => hash.store(key, []),
);
teams.get("red").push("Ada");
teams.get("blue").push("Bo");
teams.get("red").push("Cy");
p(teams);
