import { p, RubyHash } from "ruby-hash";

const sound = RubyHash.from({ volume: 0 });
p(sound.get("volume") ?? 11);
p(sound.get("bass") ?? 5);
