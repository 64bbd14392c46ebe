// All that is there only for users' subclasses. It never changes a user's class. Other folders import only this file.
export { canBeReplicated, hasSpecies, ofSpecies, replicaOf } from "./copies.js";
export { callEach, eachCatchesErrors, eachTakesBlock } from "./each.js";
export { admitSubclass } from "./forwarders.js";
export { BASE_CLASS, baseMethodOf } from "./overrides.js";
export { overridesPrinter, printByOverride } from "./printers.js";
export { isRunning, runAs } from "./running.js";
