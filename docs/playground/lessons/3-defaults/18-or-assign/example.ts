import { p, RubyHash } from "ruby-hash";

const settings = RubyHash.from({ retries: 0, color: false });
settings.getOrStore("retries", () => 3);
settings.getOrStore("timeout", () => 30);
p(settings);

settings.getOrStore("color", () => true);
p(settings.get("color"));
