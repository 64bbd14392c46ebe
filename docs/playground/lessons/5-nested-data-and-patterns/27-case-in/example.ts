import { caseOf, p } from "ruby-hash";

function describe(event: unknown) {
  return caseOf(event)
    .in({ key: String }, ({ key }) => `key ${key}`)
    .in(
      { clicks: Number },
      ({ clicks }) => clicks > 1,
      ({ clicks }) => `${clicks} clicks`,
    )
    .else(() => "something else");
}

p(describe({ key: "q", shift: true }));
p(describe({ clicks: 2 }));
p(describe({ clicks: 1 }));
