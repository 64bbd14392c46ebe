// Our types are known by their public members. Unlike a name or a file, those carry over to subclasses, intersections
// and bundled declarations.
import type { Type, TypeChecker } from "typescript";

/** A `collection` is any other Enumerable: a range, an enumerator or a sequence. */
export type Family = "hash" | "set" | "data" | "collection";

/** The first that fits counts. */
const MEMBERS: [Family, string[]][] = [
  ["hash", ["each_pair", "has_key?"]],
  ["set", ["proper_subset?", "add?"]],
  ["collection", ["eachWithIndex", "each_with_index"]],
  ["data", ["eql?", "to_h", "members", "with"]],
];

/** What a value of this type may be: the members of a union, and for a type parameter those of its constraint. */
export function alternativesOf(type: Type, checker: TypeChecker): Type[] {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return known.isUnion() ? known.types : [known];
}

export function familyOf(type: Type): Family | undefined {
  return MEMBERS.find(([, names]) => names.every((name) => type.getProperty(name)))?.[0];
}

/** Our family that a value may belong to. It `isCertain` if the value can be nothing else, not even nil. */
export function possibleFamily(type: Type, checker: TypeChecker): { family?: Family; isCertain: boolean } {
  const families = alternativesOf(type, checker).map(familyOf);
  const family = families.find(Boolean);
  return { family, isCertain: families.every((other) => other === family) };
}

/** Whether the type has the member with the key `Symbol[name]`. The compiler calls it `__@name@id`. */
export function hasSymbolMember(type: Type, name: string): boolean {
  return type.getProperties().some((member) => member.name.startsWith(`__@${name}@`));
}

/** Whether the type says nothing: `any`, `unknown`, `never`, or a type parameter with no constraint. */
export function isUnknown(type: Type, checker: TypeChecker): boolean {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return (
    known.isTypeParameter() ||
    checker.isTypeAssignableTo(known, checker.getNeverType()) ||
    ["any", "unknown"].includes(checker.typeToString(known))
  );
}

/** Whether a value of this type is sure to be of one of these kinds. */
export function isOnly(type: Type, checker: TypeChecker, ...kinds: Type[]): boolean {
  return alternativesOf(type, checker).every(
    (one) => !isUnknown(one, checker) && kinds.some((kind) => checker.isTypeAssignableTo(one, kind)),
  );
}

/** Whether a value of this type is a native array, unless it is nil. */
export function isList(type: Type, checker: TypeChecker): boolean {
  return alternativesOf(type.getNonNullableType(), checker).every(
    (one) => checker.isArrayType(one) || checker.isTupleType(one),
  );
}

export function elementOf(list: Type): Type | undefined {
  return list.getNonNullableType().getNumberIndexType();
}
