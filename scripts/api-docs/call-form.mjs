// Folds a method's overloads into one plain list of arguments, such as `...others, block?`.

/**
 * The longest overloads give the places. Where they name a place differently, it takes either: `fallbackOrBlock`. A
 * place is optional if some overload does without it. The answer is `undefined` if one list cannot show them all.
 */
export function foldOverloads(given) {
  const overloads = withListsForSingles(given);
  const length = Math.max(...overloads.map((parameters) => parameters.length));
  const longest = overloads.filter((parameters) => parameters.length === length);
  const places = longest[0].map(({ rest }, i) => ({
    names: new Set(longest.map((parameters) => parameters[i].name)),
    rest,
    optional: false,
  }));

  for (const parameters of overloads) {
    let next = 0;
    for (const place of places) {
      const parameter = parameters[next];
      const fits = parameter && place.names.has(parameter.name) && place.rest === parameter.rest;
      if (fits) next++;
      if (!fits || parameter.optional) place.optional = true;
    }
    if (next < parameters.length) return undefined;
  }
  return places.map(written).join(", ");
}

/** Beside `...others`, an overload that takes one `other` is there only to give better types. */
function withListsForSingles(overloads) {
  const lists = overloads.flat().filter(({ rest }) => rest);
  return overloads.map((parameters) =>
    parameters.map((parameter) => lists.find(({ name }) => name === `${parameter.name}s`) ?? parameter),
  );
}

function written({ names, rest, optional }) {
  const name = [...names]
    .sort((a, b) => (a === "block") - (b === "block"))
    .reduce((joined, next) => `${joined}Or${next[0].toUpperCase()}${next.slice(1)}`);
  return rest ? `...${name}` : optional ? `${name}?` : name;
}
