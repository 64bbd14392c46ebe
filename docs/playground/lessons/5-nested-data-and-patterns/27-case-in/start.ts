import { caseOf, p } from "ruby-hash";

function postage(parcel: unknown) {
  return caseOf(parcel).else(() => "weigh it first");
}

p(postage({ kg: 2 }));
p(postage({ kg: 25 }));
p(postage({ kg: "?" }));
