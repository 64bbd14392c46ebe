import type { TSESTree } from "@typescript-eslint/utils";
import type { Declaration, NamedDeclaration, Signature, SourceFile, Type } from "typescript";
import { alternativesOf } from "./our-types.js";
import { isFunction, unwrapped, type FunctionNode } from "./syntax.js";
import type { AnyFile } from "./typed-rule.js";

const ourFiles = new WeakMap<SourceFile, boolean>();

function nameOf(declaration: object): string | undefined {
  const { name } = declaration as NamedDeclaration;
  return name && "text" in name ? name.text : undefined;
}

/** One file has all our declarations. What a user's subclass adds or overrides may do anything, and is not ours. */
export function isOurDeclaration(declaration: Declaration | undefined): boolean {
  const file = declaration?.getSourceFile();
  if (!file?.isDeclarationFile) return false;
  const isOurs =
    ourFiles.get(file) ?? file.statements.some((statement) => nameOf(statement) === "IndifferentHash");
  ourFiles.set(file, isOurs);
  return isOurs;
}

export function signaturesOf(type: Type, { checker }: AnyFile): Signature[] {
  return alternativesOf(type, checker).flatMap((one) => one.getCallSignatures());
}

/** The camelCase name of the function or method of ours that an expression stands for, under any spelling or alias. */
export function ourFunctionName(node: TSESTree.Node, file: AnyFile): string | undefined {
  const declarations = signaturesOf(file.typeOf(node), file).map((signature) => signature.getDeclaration());
  return declarations.length > 0 && declarations.every(isOurDeclaration)
    ? nameOf(declarations[0])
    : undefined;
}

/** The name of what an expression calls, if that is ours, or else `""`. */
export function ourCallName(expression: TSESTree.Node, file: AnyFile): string {
  const node = unwrapped(expression);
  return (node.type === "CallExpression" && ourFunctionName(node.callee, file)) || "";
}

/** The block of a call, if it is written in place. */
export function blockOf(call: TSESTree.CallExpression): FunctionNode | undefined {
  const last = call.arguments.at(-1);
  return last && isFunction(last) ? last : undefined;
}
