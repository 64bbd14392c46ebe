import { inspect } from "../values/inspect.js";

/** An enumerator as Ruby prints it: `#<Enumerator: {a: 1}:each_slice(2)>`. */
export function describeCall(
  type: string,
  receiver: unknown,
  method: string,
  args: readonly unknown[],
): string {
  const list = args.length > 0 ? `(${inspect(args).slice(1, -1)})` : "";
  return `#<${type}: ${inspect(receiver)}:${method}${list}>`;
}
