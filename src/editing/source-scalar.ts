import { fitsInFlow, formOf, quote, type Place, type ScalarForm } from "../formats/yaml/scalar-form.js";
import { maskTags } from "../formats/yaml/templates.js";
import type { RubyHash } from "../hash/index.js";
import { hashCode } from "../values/hash-code.js";
import { inspect } from "../values/inspect.js";
import { isNil } from "../values/nil.js";
import { symbolName } from "../values/symbol.js";

/** How a scalar stood in a YAML file. */
export interface Written {
  /** Without quotes and escapes. */
  readonly text: string;
  readonly form?: ScalarForm;
  readonly isPlain: boolean;
  /** A tag that we do not understand, such as `!Ref`. The scalar's value is then just its text. */
  readonly unknownTag?: string;
  /** Whether it stands in a block of a template, such as `<% if %>`. */
  readonly isConditional?: boolean;
}

/**
 * A scalar that remembers how its file wrote it. Two are `eql` if their texts are, so `3.1` is not `3.10` and
 * `on` is not `yes`, although Ruby reads them alike. As keys, `on` and `"on"` are the same too.
 */
export class SourceScalar {
  readonly text: string;
  private readonly id: string;

  constructor(
    readonly value: unknown,
    readonly written?: Written,
    private readonly isKey = false,
  ) {
    if (typeof value === "symbol") this.text = `:${symbolName(value)}`;
    else if (typeof value === "string") this.text = value;
    else this.text = written?.text ?? (isNil(value) ? "null" : inspect(value));
    const id = isKey ? `key ${this.text}` : isNil(value) ? "nil" : `${typeof value} ${this.text}`;
    this.id = written?.unknownTag ? `${written.unknownTag} ${id}` : id;
  }

  /** Whether nothing at all was written, as after `key:`. */
  get isEmpty(): boolean {
    return this.written?.form?.head === "";
  }

  /** As a key of `hash`. Where one mapping has both `1` and `"1"`, the second keeps its type, and so its entry. */
  asKeyOf(hash?: RubyHash): SourceScalar {
    const key = new SourceScalar(this.value, this.written, true);
    // Where the key is absent, assoc would go on to compare every key.
    const [twin] = (hash?.has(key) && hash.assoc(key)) || [];
    return twin instanceof SourceScalar && typeof twin.value !== typeof this.value ? this : key;
  }

  /** The form that it had, if that can stand in the place. */
  formAt(place: Place): ScalarForm {
    const { form, isPlain } = this.written ?? {};
    // A "<<" that did not merge when it was read must not merge once its alias is expanded.
    if (!form || (this.isKey && this.value === "<<")) return this.newForm(place);
    // A tag that stands alone would run into the colon or comma after it.
    if (place !== "value" && /^!\S*$/.test(form.head)) return { head: `${form.head} ""` };
    if (place !== "flow") return form;
    const fits = form.head !== "" && !form.lines && (!isPlain || fitsInFlow(maskTags(form.head)));
    return fits ? form : this.newForm(place);
  }

  /** A form for the same value that owes nothing to the file. */
  newForm(place: Place): ScalarForm {
    if (this.written?.unknownTag) return { head: `${this.written.unknownTag} ${quote(this.text)}` };
    // A key such as 1,000 is matched by its text, so that is what must survive.
    const isMatchedByText = this.written && this.isKey && typeof this.value === "number";
    return formOf(isMatchedByText && place === "flow" ? this.text : this.value, place);
  }

  hashCode(): number {
    return hashCode(this.id);
  }

  eql(other: unknown): boolean {
    return other instanceof SourceScalar && other.id === this.id;
  }

  inspect(): string {
    return this.text;
  }
}

/** For a `YamlWriter` that writes each scalar as its file did. */
export function sourceForm(value: unknown, place: Place): ScalarForm {
  return value instanceof SourceScalar ? value.formAt(place) : formOf(value, place);
}

export function bareValue(scalar: unknown): unknown {
  return scalar instanceof SourceScalar ? scalar.value : scalar;
}
