// Keys of every kind, each with a name that is the same exactly where Ruby takes two for one key.
import { float, RubyHash, RubySet, sym } from "../../src";

class Token {}

/** A key whose `hashCode` and `eql` call back into the program. Many have one code. */
class Meddler {
  constructor(id, meddle) {
    this.id = id;
    this.meddle = meddle;
  }

  hashCode() {
    this.meddle("hashCode");
    return this.id % 5;
  }

  eql(other) {
    this.meddle("eql");
    return other instanceof Meddler && other.id === this.id;
  }
}

/** `name` holds by content, and `identity` under compare_by_identity. */
const value = (key, name) => ({ key, name, identity: name });
const object = (key, name) => ({ key, name, identity: key });

export function keyMakers(meddle) {
  const tokens = [];
  return [
    (n) => value(n, `int ${n}`),
    (n) => value(`k${n}`, `string ${n}`),
    (n) => value(n % 2 ? BigInt(n) : n, `int ${n}`),
    (n) => value(BigInt(n + 1) << 64n, `big ${n}`),
    (n) => value(n + 0.5, `fraction ${n}`),
    (n) => value(float(n), `float ${n}`),
    (n) => value(`a string too long for the typed array ${n}`, `long ${n}`),
    (n) => value(sym(`k${n}`), `symbol ${n}`),
    (n) => value([null, undefined, true, false, NaN][n % 5], ["nil", "nil", "true", "false", "NaN"][n % 5]),
    (n) => object([n, "a"], `array ${n}`),
    (n) => object(n % 2 ? { id: n >> 1 } : RubyHash.of("id", n >> 1), `record ${n >> 1}`),
    (n) => object(new RubySet([n]), `set ${n}`),
    (n) => object(new Date(n), `time ${n}`),
    (n) => object((tokens[n] ??= new Token()), `token ${n}`),
    (n) => object(new Meddler(n, meddle), `meddler ${n}`),
    (n) => object([new Meddler(n, meddle)], `wrapped meddler ${n}`),
  ];
}

/** A copy of a hash of the program as a key. The model of that hash must not compare by identity. */
export function hashAsKey(hash, model) {
  const entries = model.entries.map((entry) => `${entry.name} => ${entry.value}`).sort();
  return object(hash.dup(), `{${entries.join(", ")}}`);
}
