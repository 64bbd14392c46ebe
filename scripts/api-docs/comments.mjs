// Reads a declaration's own doc comment. The compiler's helpers would also give an inherited one.
import ts from "typescript";

function commentOn(node) {
  const holder = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  return holder.jsDoc?.at(-1);
}

function oneLine(comment) {
  return (ts.getTextOfJSDocComment(comment) ?? "").replace(/\s+/g, " ").trim();
}

export function descriptionOf(node) {
  return oneLine(commentOn(node)?.comment);
}

function findTag(node, name) {
  return commentOn(node)?.tags?.find(({ tagName }) => tagName.text === name);
}

/** The text of a tag, or `undefined` without it. */
export function tagOf(node, name) {
  const tag = findTag(node, name);
  return tag && oneLine(tag.comment);
}

/** The code of the `@example`, line for line. */
export function exampleOf(node) {
  return ts.getTextOfJSDocComment(findTag(node, "example")?.comment)?.trim();
}

export function isPublic(node) {
  const restricted = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
  const hidden = ["internal", "hidden"].some((name) => tagOf(node, name) !== undefined);
  return !restricted && !hidden && !(node.name && ts.isPrivateIdentifier(node.name));
}
