import { buildSite, DIST } from "./site.mjs";

await buildSite(DIST);
console.log(`Built the playground in ${DIST}`);
