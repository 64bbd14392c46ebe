import { caseOf, destructure, p } from "ruby-hash";

function describe(event: unknown) {
  return caseOf(event)
    .in(
      { type: "click", at: [Number, Number] },
      ({ at: [x, y] }) => x + y,
    )
    .in({ type: "key", key: String }, ({ key }) =>
      key.toUpperCase(),
    )
    .in({}, () => "empty")
    .else(() => "unknown");
}

p(describe({ type: "click", at: [3, 4], button: 1 }));
p(describe({ type: "key", key: "q" }));
p(describe({ type: "key", key: null }));
p(describe({}));

const config = { db: { host: "x", port: 5432 } };
const { db } = destructure(config, { db: { port: Number } });
p(db.port + 1);
