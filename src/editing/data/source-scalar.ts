import { fitsInFlow, type Place, type ScalarForm } from "../../formats/yaml/scalar-form.js";
import { coreSchema } from "../../formats/yaml/schemas.js";
import { maskTags } from "../../formats/yaml/tags.js";
import type { RubyHash } from "../../hash/index.js";
import { eql } from "../../values/comparing/equality.js";
import { hashCode } from "../../values/comparing/hash-code.js";
import { inspect } from "../../values/printing/inspect.js";
import { isNil } from "../../values/scalars/nil.js";
import { numericValue } from "../../values/scalars/number.js";
import { symbolName } from "../../values/scalars/symbol.js";
import { formWithTags, inQuotes } from "./quoting.js";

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
  /** Whether it is template tags that may print entries as well as a scalar, as they do on a line of their own. */
  readonly isPrinted?: boolean;
}

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;

function significantDigits(number: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(number.replace(/[eE].*|\./g, ""))?.[0] ?? "";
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
    /** How it stood in a JSON file, if JSON has more than one way to write it. */
    readonly json?: string,
    private readonly isKey = false,
  ) {
    if (typeof value === "symbol") this.text = `:${symbolName(value)}`;
    else if (typeof value === "string") this.text = value;
    else this.text = written?.text ?? this.longNumber ?? (isNil(value) ? "null" : inspect(value));
    const id = isKey ? `key ${this.text}` : isNil(value) ? "nil" : `${typeof value} ${this.text}`;
    this.id = written?.unknownTag ? `${written.unknownTag} ${id}` : id;
  }

  /** Whether nothing at all was written, as after `key:`. */
  get isEmpty(): boolean {
    return this.written?.form?.head === "" && !this.written.form.lines;
  }

  /** The text of a number that has more digits than its value can hold. */
  get longNumber(): string | undefined {
    const text = this.json ?? this.written?.text ?? "";
    const number = numericValue(this.value);
    if (typeof number !== "number" || !JSON_NUMBER.test(text)) return undefined;
    return significantDigits(text) === significantDigits(String(number)) ? undefined : text;
  }

  /** As a key of `hash`. Where one mapping has both `1` and `"1"`, the second keeps its type, and so its entry. */
  asKeyOf(hash?: RubyHash): SourceScalar {
    const key = new SourceScalar(this.value, this.written, this.json, true);
    // Where the key is absent, assoc would go on to compare every key.
    const [twin] = (hash?.has(key) && hash.assoc(key)) || [];
    return twin instanceof SourceScalar && typeof twin.value !== typeof this.value ? this : key;
  }

  /** Whether it can be written inside brackets just as it was. */
  get fitsInBrackets(): boolean {
    const { form, isPlain } = this.written ?? {};
    if (!form || form.head === "" || form.lines) return false;
    // A reader that runs no template takes a leading `{{ a }}` for brackets anywhere, but not `${{ a }}`.
    return !isPlain || fitsInFlow(form.head.startsWith("{") ? maskTags(form.head) : form.head);
  }

  /** The form that it had, if that can stand in the place. */
  formAt(place: Place): ScalarForm {
    const form = this.written?.form;
    // A "<<" that did not merge when it was read must not merge once its alias is expanded.
    if (!form || (this.isKey && this.value === "<<")) return this.newForm(place);
    // A tag that stands alone would run into the colon or comma after it.
    if (place !== "value" && /^!\S*$/.test(form.head)) return { head: `${form.head} ""` };
    return place !== "flow" || this.fitsInBrackets ? form : this.newForm(place);
  }

  /** A form for the same value that owes nothing to a YAML file. */
  newForm(place: Place): ScalarForm {
    if (this.written?.unknownTag) return { head: `${this.written.unknownTag} ${inQuotes(this.text)}` };
    const { json = "" } = this;
    if (!JSON_NUMBER.test(json) || (/e/i.test(json) && !this.longNumber))
      return formWithTags(this.value, place);
    // To Ruby a number with an exponent is text, unless it has a point and a sign.
    return { head: json.replace(/^-?\d+(?=e)/i, "$&.0").replace(/e(?=\d)/i, "$&+") };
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
  return value instanceof SourceScalar ? value.formAt(place) : formWithTags(value, place);
}

export function bareValue(scalar: unknown): unknown {
  return scalar instanceof SourceScalar ? scalar.value : scalar;
}

/** Ends a message that says that two keys are the same. Another schema is advised only if it tells them apart. */
export function adviceOnAlikeKeys(first: unknown, second: unknown, remedy: string): string {
  const areAlikeAnyway = eql(coreSchema(inspect(first)), coreSchema(inspect(second)));
  return areAlikeAnyway ? `; ${remedy}` : ` to Ruby; ${remedy}, or try --schema core`;
}
