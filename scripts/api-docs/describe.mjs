// Gathers what the reference says about one declaration, and notes what its doc comment lacks.
import { relative } from "node:path";
import ts from "typescript";
import { foldOverloads } from "./call-form.mjs";
import { descriptionOf, exampleOf, isPublic, tagOf } from "./comments.mjs";
import { blockParameters, parametersOf } from "./parameters.mjs";

export class Describer {
  problems = new Set();

  /** `resolve` gives the declaration that a name refers to. */
  constructor(resolve) {
    this.resolve = resolve;
  }

  /** `label` names the declaration in a complaint. */
  description(label, node) {
    const text = descriptionOf(node) || this.lacks(label, node, "description");
    const deprecated = tagOf(node, "deprecated");
    return deprecated === undefined ? text : `${text} Deprecated: ${deprecated}`;
  }

  /** A function, a method or a property, from all its declarations. It is `undefined` if none is public. */
  member(label, name, nodes) {
    const visible = (nodes.length > 1 ? nodes.filter((node) => !node.body) : nodes).filter(isPublic);
    const [first] = visible;
    if (!first) return undefined;
    const isProperty = !first.parameters || ts.isGetAccessor(first);
    const overloads = isProperty ? [] : visible.map(parametersOf);
    const typesOf = (wanted) => overloads.flat().flatMap(({ name, type }) => (name === wanted && type) || []);
    return {
      name,
      isProperty,
      isProtected: (ts.getCombinedModifierFlags(first) & ts.ModifierFlags.Protected) !== 0,
      form: isProperty
        ? name
        : (tagOf(first, "usage") ?? `${name}(${this.arguments(label, first, overloads)})`),
      block: this.block(typesOf("block")),
      options: typesOf("options").flatMap((type) => this.optionsType(type) ?? [])[0],
      description: this.description(label, first),
      example: exampleOf(first) || this.lacks(label, first, "@example"),
    };
  }

  /** A field of an interface. */
  field(owner, node) {
    const name = node.name?.getText() ?? "new";
    const label = `${owner}.${name}`;
    return {
      form: node.parameters ? `${name}(${foldOverloads([parametersOf(node)])})` : name,
      type: node.parameters ? undefined : node.type.getText().replace(/\s+/g, " "),
      description: this.description(label, node),
    };
  }

  arguments(label, node, overloads) {
    return (
      foldOverloads(overloads) ?? this.lacks(label, node, "@usage, and its overloads fit no one call form")
    );
  }

  /** What the block is given, unless that differs between the overloads. */
  block(types) {
    const lists = new Set(types.map((type) => blockParameters(type, this.resolve)?.join(", ")));
    return lists.size === 1 ? [...lists][0] : undefined;
  }

  optionsType(type) {
    return /\b\w+Options\b/.exec(type.getText())?.[0];
  }

  lacks(label, node, what) {
    this.problems.add(`${relative(".", node.getSourceFile().fileName)}: ${label} has no ${what}`);
    return "";
  }
}
