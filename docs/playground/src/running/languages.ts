// The runner of each language, and what it must download first.
import { byId } from "../dom.js";
import { download, once, workerAddress } from "../download.js";
import { Runner } from "./runner.js";

function showProgress(share: number): void {
  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
  byId("loading").hidden = false;
  byId<HTMLProgressElement>("progress").value = share;
  byId("loaded").textContent = `${megabytes(share * DOWNLOADS.ruby)} of ${megabytes(DOWNLOADS.ruby)} MB`;
}

const compiledRuby = once(() =>
  download("ruby", showProgress)
    .then((bytes) => WebAssembly.compile(bytes))
    .finally(() => (byId("loading").hidden = true)),
);
const rubyWorker = workerAddress("ruby-worker");
const typescriptWorker = workerAddress("typescript-worker");

export const runners = {
  ruby: new Runner(() => Promise.all([rubyWorker(), compiledRuby()])),
  typescript: new Runner(async () => [await typescriptWorker()]),
};
