import { caseOf, p } from "ruby-hash";

function postage(parcel: unknown) {
  return caseOf(parcel)
    .in(
      { kg: Number },
      ({ kg }) => kg > 20,
      () => "too heavy",
    )
    .in({ kg: Number }, ({ kg }) => kg * 3)
    .else(() => "weigh it first");
}

p(postage({ kg: 2 }));
p(postage({ kg: 25 }));
p(postage({ kg: "?" }));
