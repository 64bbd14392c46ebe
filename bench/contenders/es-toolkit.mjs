import { toMerged } from "es-toolkit";
import { copyingMerge } from "./shared.mjs";

export const { warmUp, workloads } = copyingMerge(toMerged);
