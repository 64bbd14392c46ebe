import lodash from "lodash";
import { copyingMerge } from "./shared.mjs";

export const { warmUp, workloads } = copyingMerge((a, b) => lodash.merge({}, a, b));
