import { buildSite, DIST, serveFolder } from "./site.mjs";

const { PORT } = process.env;
if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) <= 65535)) {
  console.error(`PORT must be a number from 0 to 65535, not ${JSON.stringify(PORT)}`);
  process.exit(1);
}

await buildSite(DIST);
try {
  const { url, close } = await serveFolder(DIST, PORT ? Number(PORT) : undefined);
  // The server is a process of esbuild's. Left open, it can outlive this one and keep the port and standard error.
  process.once("SIGTERM", close);
  console.log(`The playground is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Cannot serve the playground: ${error.message}`);
  process.exit(1);
}
