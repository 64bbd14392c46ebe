// Taking a set's members apart into groups, and nested sets into their members.
import { ArgumentError } from "../errors.js";
import { isSetKind, kindOf } from "../values/kind.js";
import { isTruthy } from "../values/scalars/nil.js";
import { Trail } from "../values/nesting/trail.js";

export function isSet(value: unknown): value is Iterable<unknown> {
  return isSetKind(kindOf(value));
}

/** Visits what is no set inside a set, at any depth. A set that is met twice has nothing new the second time. */
export function eachNestedMember(root: Iterable<unknown>, visit: (member: unknown) => void): void {
  const trail = new Trail();
  const finished = new Set<unknown>();
  const open = (set: Iterable<unknown>): void => {
    if (!trail.enter(set)) throw new ArgumentError("tried to flatten recursive Set");
    for (const member of [...set]) {
      if (!isSet(member)) visit(member);
      else if (!finished.has(member)) open(member);
    }
    trail.leave();
    finished.add(set);
  };
  open(root);
}

/** The groups in which a chain of links joins any two members. A link must hold both ways. */
export function linkedGroups<T>(members: readonly T[], areLinked: (a: T, b: T) => unknown): T[][] {
  const leaders = members.map((_, position) => position);
  const leaderOf = (position: number): number => {
    let leader = position;
    while (leaders[leader] !== leader) leader = leaders[leader];
    leaders[position] = leader;
    return leader;
  };
  for (let i = 0; i < members.length; i++) {
    for (let j = i + 1; j < members.length; j++) {
      const isLink =
        isTruthy(areLinked(members[i], members[j])) && isTruthy(areLinked(members[j], members[i]));
      if (isLink) leaders[leaderOf(j)] = leaderOf(i);
    }
  }
  const groups = new Map<number, T[]>();
  members.forEach((member, position) => {
    const group = groups.get(leaderOf(position));
    if (group) group.push(member);
    else groups.set(leaderOf(position), [member]);
  });
  return [...groups.values()];
}
