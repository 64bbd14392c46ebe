// Query strings, as ActiveSupport writes them.
import { ArgumentError } from "../errors.js";
import { inspect, toS } from "../values/printing/inspect.js";
import { isContainer, isHash, methodOf } from "../values/kind.js";
import { isNil } from "../values/scalars/nil.js";
import { Trail } from "../values/nesting/trail.js";
import { snapshotEntries } from "../values/views/entries.js";

/** Ruby's `CGI.escape`, which spares only letters, digits and `_.-~`, and writes a space as `+`. */
function escape(text: string): string {
  if (/[\ud800-\udfff]/u.test(text))
    throw new ArgumentError(`${inspect(text)} has half a character, which UTF-8 cannot hold`);
  return encodeURIComponent(text).replace(/%20|[!'()*]/g, (found) =>
    found === "%20" ? "+" : `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

class QueryWriter {
  private readonly trail = new Trail();

  /** The parts of a query that are not empty, joined. */
  query(container: object, name: unknown): string {
    this.trail.descend(container);
    const parts = Array.isArray(container)
      ? this.itemParts(container, name)
      : this.entryParts(container, name);
    this.trail.leave();
    return parts.filter((part) => part !== "").join("&");
  }

  private itemParts(items: readonly unknown[], name: unknown): string[] {
    const itemName = `${toS(name)}[]`;
    return Array.from(items, (item) => this.part(itemName, item));
  }

  private entryParts(hash: object, namespace: unknown): string[] {
    const prefix = toS(namespace);
    const entries = snapshotEntries(hash);
    const parts: string[] = [];
    for (let i = 0; i < entries.length; i += 2) {
      parts.push(this.part(isNil(namespace) ? entries[i] : `${prefix}[${toS(entries[i])}]`, entries[i + 1]));
    }
    // Inside a list, the order is what tells a reader where one hash ends and the next begins.
    return prefix.includes("[]") ? parts : parts.sort();
  }

  private part(name: unknown, value: unknown): string {
    if (isContainer(value)) return this.query(value, name);
    const key = escape(this.param(name));
    return isNil(value) ? key : `${key}=${escape(this.param(value))}`;
  }

  /** ActiveSupport's `to_param`. */
  private param(value: unknown): string {
    if (isHash(value)) return this.query(value, undefined);
    if (!Array.isArray(value)) {
      const own = methodOf(value, "toParam");
      return toS(own ? own() : value);
    }
    this.trail.descend(value);
    const path = Array.from(value, (item) => this.param(item)).join("/");
    this.trail.leave();
    return path;
  }
}

export function toQuery(hash: object, namespace: unknown): string {
  return new QueryWriter().query(hash, namespace);
}
