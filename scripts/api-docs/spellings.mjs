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

/** Names that look like Ruby's, but that neither Ruby nor Rails has. Any other name without a capital is theirs. */
const NOT_RUBY = `
  bury deep_diff deep_freeze deep_merge_override deep_slice equals excludes flatten_keys from get get_or_store has
  includes increment intersects merge_by of path_to record set unflatten_keys value
`.split(/\s+/);

/**
 * A method's Ruby spellings, and its aliases that are not Ruby's. `members` are those of its class, of the bases and
 * of the interfaces merged with them.
 */
export function spellingsOf(method, members) {
  const name = nameOf(method);
  const others = members
    .filter((member) => isStatic(member) === isStatic(method) && spelledMethod(member) === name)
    .map(nameOf);
  const isRuby = (spelling) =>
    !/[A-Z]/.test(spelling) && !NOT_RUBY.includes(spelling) && !others.includes(`${spelling}?`);
  const names = new Set(ts.isConstructorDeclaration(method) ? [] : [name, ...others]);
  return {
    ruby: [...names].filter(isRuby),
    aliases: [...names].filter((spelling) => spelling !== name && !isRuby(spelling)),
  };
}
