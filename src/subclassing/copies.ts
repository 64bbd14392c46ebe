// The two ways to make another instance of a subclass. The caller gives it its entries.
import { markOf } from "../class-mark.js";
import { addForwarders, assignedOverridesOf } from "./forwarders.js";
import { BASE_CLASS, overridesAnything, type Based } from "./overrides.js";
import { countAsCopy, outsideOverrides } from "./running.js";
import { hasPrivateMembers } from "./source-text.js";

function speciesOf(model: object): unknown {
  return (model.constructor as { [Symbol.species]?: unknown })[Symbol.species] ?? undefined;
}

export function hasSpecies(model: object): boolean {
  return speciesOf(model) !== undefined;
}

/** What the constructor under `Symbol.species` makes, if the model's class declares one. */
export function ofSpecies<Model extends object>(model: Model, takesProperties: boolean): Model | undefined {
  const species = speciesOf(model);
  if (species === undefined) return undefined;
  const result: Model | undefined =
    typeof species === "function" ? outsideOverrides(() => Reflect.construct(species, [])) : undefined;
  const base = (model as Based)[BASE_CLASS];
  if (result === undefined || result === model || !(markOf(base)! in result)) {
    const { name } = model.constructor;
    throw new TypeError(`the Symbol.species of ${name} must be a class that makes a new ${base.name}`);
  }
  if (takesProperties && result instanceof model.constructor)
    Object.assign(
      result,
      model,
      assignedOverridesOf(model),
      boundMethodsOf(result),
      assignedOverridesOf(result),
    );
  countAsCopy(result, model);
  return result;
}

/** Overrides that are fields, such as `add = (item) => ...`. They belong to one instance, and would not serve a copy. */
function boundMethodsOf(instance: object): object {
  const inherited: object = Object.getPrototypeOf(instance);
  return Object.fromEntries(
    Object.entries(instance).filter(([name, value]) => typeof value === "function" && name in inherited),
  );
}

/** A copy that no constructor has made, as in Ruby. It cannot have `#private` fields. */
export function replicaOf<Model extends object>(model: Model): Model {
  const replica: Model = Object.create(Object.getPrototypeOf(model));
  Object.assign(replica, model, assignedOverridesOf(model));
  addForwarders(replica);
  countAsCopy(replica, model);
  return replica;
}

/** Whether a replica of a set could be filled, which is done through its own methods. */
export function canBeReplicated(set: object): boolean {
  // An `add` that is a field is bound to the model, and would change that.
  if (Object.hasOwn(set, "add") || Object.hasOwn(set, "delete")) return false;
  return !(overridesAnything(set) && hasPrivateMembers(set.constructor));
}
