import { fitsInFlow, spell, type Place, type Spelling } from "../formats/yaml/spelling.js";
import { RubyHash, RubySet } from "../hash/index.js";
import { hashCode } from "../values/hash-code.js";
import { inspect } from "../values/inspect.js";
import { isNil } from "../values/nil.js";
import { symbolName } from "../values/symbol.js";

/** How a scalar stood in a YAML file. */
export interface Written {
  /** Without quotes and escapes. */
  readonly text: string;
  readonly spelling?: Spelling;
  readonly isPlain: boolean;
}

/**
 * A scalar that remembers how it was written. Two are the same if their texts are, so `3.1` is not `3.10` and
 * `on` is not `yes`, although Ruby reads them alike. As keys, `on` and `"on"` are the same too.
 */
export class Spelled {
  readonly text: string;
  private readonly id: string;

  constructor(
    readonly value: unknown,
    private readonly written?: Written,
    private readonly isKey = false,
  ) {
    if (typeof value === "symbol") this.text = `:${symbolName(value)}`;
    else this.text = typeof value === "string" ? value : (written?.text ?? inspect(value));
    this.id = isKey ? `key ${this.text}` : isNil(value) ? "nil" : `${typeof value} ${this.text}`;
  }

  /** Whether nothing at all was written, as after `key:`. */
  get isEmpty(): boolean {
    return this.written?.spelling?.head === "";
  }

  /** As a key of `hash`. Where one mapping has both `1` and `"1"`, the second keeps its type, and so its entry. */
  asKeyOf(hash?: RubyHash): Spelled {
    const key = new Spelled(this.value, this.written, true);
    // Where the key is absent, assoc would go on to compare every key.
    const [twin] = (hash?.has(key) && hash.assoc(key)) || [];
    return twin instanceof Spelled && typeof twin.value !== typeof this.value ? this : key;
  }

  spellingAt(place: Place): Spelling {
    const { spelling, isPlain } = this.written ?? {};
    // A "<<" that did not merge when it was read must not merge once its alias is expanded.
    if (!spelling || (this.isKey && this.value === "<<")) return spell(this.value, place);
    // A tag that stands alone would run into the colon or comma after it.
    if (place !== "value" && /^!\S*$/.test(spelling.head)) return { head: `${spelling.head} ""` };
    if (place !== "flow") return spelling;
    const fits = spelling.head !== "" && !spelling.lines && (!isPlain || fitsInFlow(spelling.head));
    // A key such as 1,000 is matched by its text, so that is what must survive.
    return fits
      ? spelling
      : spell(this.isKey && typeof this.value === "number" ? this.text : this.value, place);
  }

  hashCode(): number {
    return hashCode(this.id);
  }

  eql(other: unknown): boolean {
    return other instanceof Spelled && other.id === this.id;
  }

  inspect(): string {
    return this.text;
  }
}

export function spellAsWritten(value: unknown, place: Place): Spelling {
  return value instanceof Spelled ? value.spellingAt(place) : spell(value, place);
}

type Convert = (scalar: unknown, isItem: boolean) => unknown;

/** A copy with its scalars converted. A branch that an alias shares is converted once, and stays shared. */
export function mapScalars(
  root: RubyHash,
  convert: Convert,
  convertKey: (key: unknown, into: RubyHash, original: unknown) => unknown = (key) => key,
): RubyHash {
  const copies = new Map<unknown, unknown>();
  const copyHash = (hash: RubyHash): RubyHash => {
    const copy = new RubyHash();
    for (const [key, value] of hash) copy.set(convertKey(walk(key), copy, key), walk(value));
    return copy;
  };
  const walk = (value: unknown, isItem = false): unknown => {
    let copy = copies.get(value);
    if (copy) return copy;
    if (value instanceof RubyHash) copy = copyHash(value);
    else if (value instanceof RubySet) copy = new RubySet([...value].map((member) => walk(member)));
    else if (Array.isArray(value)) copy = value.map((item) => walk(item, true));
    else return convert(value, isItem);
    copies.set(value, copy);
    return copy;
  };
  return copyHash(root);
}

/** Data from JSON or Ruby, in the form that data from YAML has. */
export function spelled(data: RubyHash): RubyHash {
  return mapScalars(
    data,
    (scalar) => new Spelled(scalar),
    (key, into) => (key instanceof Spelled ? key.asKeyOf(into) : key),
  );
}

/** The values themselves, for JSON or Ruby. Neither has a literal for a date, so that stays its text. */
export function unspelled(data: RubyHash): RubyHash {
  return mapScalars(
    data,
    (scalar) =>
      !(scalar instanceof Spelled) ? scalar : scalar.value instanceof Date ? scalar.text : scalar.value,
    (key, into, original) => {
      if (!into.has(key)) return key;
      const cause = `the key ${inspect(original)} and one before it are both ${inspect(key)} to Ruby`;
      throw new Error(`${cause}; quote them, or try --schema core`);
    },
  );
}
