// Serves the built demo to this machine alone.
import { fileURLToPath } from "node:url";
import { preview } from "vite";

// Browsers keep saved edits by port, so the same one is tried first each time.
const port = Number(process.env.PORT || 8086);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`PORT must be a number from 0 to 65535, not "${process.env.PORT}"`);
  process.exit(2);
}
const server = await preview({
  root: fileURLToPath(new URL(".", import.meta.url)),
  appType: "mpa",
  preview: { host: "127.0.0.1", port, cors: false },
});
console.log(`The tclts demo is at ${server.resolvedUrls?.local[0]}\nPress Ctrl-C to stop.`);
