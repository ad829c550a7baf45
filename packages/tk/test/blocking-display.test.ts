import { fileURLToPath } from "node:url";
import { MessageChannel, Worker } from "node:worker_threads";
import type { DisplayInput, DisplayUpdate, Port } from "@tclts/tk";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { InputSender } from "../src/display/input-sender.ts";
import { listen } from "../src/display/port.ts";

const [{ text: code }] = buildSync({
  entryPoints: [fileURLToPath(new URL("support/blocking-worker.ts", import.meta.url))],
  bundle: true,
  platform: "node",
  write: false,
}).outputFiles;

/** Runs a script in a worker that blocks, on a screen where every character is two ems wide. */
function start(script: string) {
  const { port1, port2 } = new MessageChannel();
  const port = port1 as unknown as Port;
  const sender = new InputSender(port);
  const updates: DisplayUpdate[] = [];
  listen(port, (message) => {
    sender.hear(message);
    if (message.tkHello) sender.send({ type: "screen", width: 777, height: 555 });
    for (const update of message.tkUpdates ?? []) {
      updates.push(update);
      if (update.type !== "measure") continue;
      const advances = [...update.characters].map(() => 2);
      sender.send({ ...update, type: "metrics", ascent: 1, descent: 0, advances });
    }
  });
  const workerData = { script, port: port2 };
  const worker = new Worker(code, { eval: true, workerData, transferList: [port2] });
  onTestFinished(async () => {
    port1.close();
    await worker.terminate();
  });
  return {
    next: () =>
      new Promise((resolve, reject) => worker.once("message", resolve).on("error", reject)),
    async sendWhenShown(...inputs: DisplayInput[]) {
      await expect.poll(() => updates.some(({ type }) => type === "focus")).toBe(true);
      for (const input of inputs) sender.send(input);
    },
  };
}

const KEY: DisplayInput = { type: "key", action: "down", key: "a" };

test("a blocked worker knows the screen and the fonts at once", async () => {
  const app = start("list [winfo screenwidth .] [font measure {Courier -10} a\\u4e00]");
  expect(await app.next()).toBe("777 40");
});

test("input larger than the shared memory arrives whole and in order", async () => {
  const app = start("bind . a {set got [clipboard get]}; focus -force .; vwait got; set got");
  const result = app.next();
  const text = "é\n😀".repeat(60_000);
  await app.sendWhenShown({ type: "clipboard", text }, KEY);
  expect((await result) === text).toBe(true);
});

test("input still arrives once the worker is back in its event loop", async () => {
  const app = start("bind . a {tell %K}; focus -force .");
  await app.next();
  for (const _ of [1, 2]) {
    const told = app.next();
    await app.sendWhenShown(KEY);
    expect(await told).toBe("a");
  }
});
