// Finds a method's other names, which are typed as `"merge!": this["mergeInPlace"]` and the like.
import ts from "typescript";

export function nameOf(member) {
  return ts.isConstructorDeclaration(member) ? "constructor" : (member.name.text ?? member.name.getText());
}

export function isStatic(member) {
  return (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;
}

/** The method that a member is another name for, if it is one. */
export function spelledMethod(member) {
  const { type } = member;
  if (type && ts.isIndexedAccessTypeNode(type) && ts.isThisTypeNode(type.objectType)) {
    return type.indexType.literal.text;
  }
  if (type && ts.isTypeQueryNode(type)) return type.exprName.right?.text;
  // `default_proc=` is the Ruby spelling of `setDefaultProc`.
  const [, attribute] = /^(\w+)=$/.exec(nameOf(member)) ?? [];
  return attribute && `set_${attribute}`.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
}

/** The other names of a method, among the members of its class and of the interfaces merged with it. */
export function spellingsOf(method, members) {
  const names = members
    .filter((member) => isStatic(member) === isStatic(method) && spelledMethod(member) === nameOf(method))
    .map(nameOf);
  const isCamelCase = (name) => /[A-Z]/.test(name);
  return [...new Set(names)].sort((a, b) => isCamelCase(a) - isCamelCase(b));
}
