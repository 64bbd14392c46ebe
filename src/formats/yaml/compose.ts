import { Composer, CST, isCollection, isPair, type ParsedNode, type YAMLError } from "yaml";

/** The package's composer recurses, and fills the stack near 900 levels. It gets at most this many at a time. */
export const LEVELS_AT_A_TIME = 200;

type CollectionToken = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

export interface Composed {
  root: ParsedNode | null;
  errors: YAMLError[];
}

/** The composer makes an Error for each tag and each fault; their stack traces would take most of the time. */
export function withoutStackTraces<T>(action: () => T): T {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return action();
  } finally {
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}

/** Turns tokens into nodes, with every scalar still a string. */
export function compose(tokens: CST.Token[], keepSourceTokens: boolean): Composed {
  const composer = new Composer({
    schema: "failsafe",
    resolveKnownTags: false,
    merge: false,
    // This check is quadratic, and Ruby allows repeated keys.
    uniqueKeys: false,
    keepSourceTokens,
  });
  const documents = withoutStackTraces(() => [...composer.compose(tokens, true, 0)]);
  return { root: documents[0].contents, errors: documents.flatMap(({ errors }) => errors) };
}

/** The same for a deep document: the collections at every 200th level are emptied, composed apart, and put back. */
export function composeInLayers(tokens: CST.Token[]): Composed {
  const layers = new Map<CST.Token | undefined, CollectionToken>();
  const cut = (token: CST.Token | null | undefined, depth: number): void => {
    if (!CST.isCollection(token)) return;
    if (depth === LEVELS_AT_A_TIME) {
      layers.set(token, { ...token });
      token.items = [];
    } else for (const { key, value } of token.items) for (const child of [key, value]) cut(child, depth + 1);
  };
  for (const token of tokens) if (token.type === "document") cut(token.value, 0);

  const { root, errors } = compose(tokens, true);
  const directives = tokens.filter(({ type }) => type === "directive");
  const graft = (node: unknown): void => {
    if (isPair(node)) for (const child of [node.key, node.value]) graft(child);
    if (!isCollection(node)) return;
    const value = layers.get(node.srcToken);
    if (!value) return node.items.forEach(graft);
    const { offset } = value;
    const start: CST.SourceToken[] = [
      { type: "doc-start", offset, indent: 0, source: "---" },
      { type: "newline", offset, indent: 0, source: "\n" },
    ];
    const layer = composeInLayers([...directives, { type: "document", offset, start, value }]);
    if (isCollection(layer.root))
      Object.assign(node, { items: layer.root.items, range: layer.root.range, srcToken: value });
    for (const error of layer.errors) errors.push(error);
  };
  graft(root);
  return { root, errors };
}
