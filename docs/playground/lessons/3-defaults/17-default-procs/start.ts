import { p, RubyHash } from "ruby-hash";

const teams = RubyHash.withDefault<string, string[]>([]);
teams.get("red").push("Ada");
teams.get("blue").push("Bo");
teams.get("red").push("Cy");
p(teams);
