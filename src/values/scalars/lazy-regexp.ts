/** A Unicode regexp that is made at its first use. Node builds a literal's `\p{...}` sets while it loads the file. */
export function lazyRegExp(source: string, flags: string = "u"): () => RegExp {
  let regexp: RegExp | undefined;
  return () => (regexp ??= new RegExp(source, flags));
}
