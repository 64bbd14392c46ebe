import makeMerge from "@fastify/deepmerge";
import { copyingMerge } from "./shared.mjs";

export const { warmUp, workloads } = copyingMerge(makeMerge());
