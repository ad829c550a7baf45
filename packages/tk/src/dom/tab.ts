// The script of the page that `@tclts/tk/node` serves. Updates come as lines of one long response,
// and input goes back in posts, one at a time so that it stays in order.
import { fromJson, toJson } from "../display/json.ts";
import type { DisplayInput, DisplayUpdate } from "../display/protocol.ts";
import { DomDisplay } from "./display.ts";
import { create } from "./elements.ts";
import { createStyleSheet } from "./styles.ts";

const PAGE_CSS = `html,body{height:100%;margin:0;background:#e9ecf1}
p{position:fixed;inset:40% 0 auto;text-align:center;font:16px system-ui,sans-serif;color:#444}
p:has(+pre){position:static;margin:0;padding:24px 24px 12px;text-align:left}
pre{margin:0 24px;padding:12px 16px;border-left:4px solid #c62828;background:#fff;color:#222;
white-space:pre-wrap;overflow-wrap:anywhere}`;

/** Why the tab no longer shows the application. The server may send one as its last line. */
interface Ending {
  reason: string;
  trace?: string;
}

const queue: DisplayInput[] = [];
let isPosting = false;

async function post(input: DisplayInput): Promise<void> {
  queue.push(input);
  if (isPosting) return;
  isPosting = true;
  // Whatever else the same event gives rise to goes along.
  await undefined;
  while (queue.length > 0) {
    // A failure means that the program has ended, which the end of the updates will tell.
    await fetch("input", { method: "POST", body: toJson(queue.splice(0)) }).catch(() => {});
  }
  isPosting = false;
}

async function* lines(body: ReadableStream<BufferSource>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const parts = chunk.value.split("\n");
    parts[0] = unfinished + parts[0];
    unfinished = parts.pop() as string;
    yield* parts;
  }
}

/** Shows the application for as long as it is there, and gives the reason why it no longer is. */
async function show(display: DomDisplay): Promise<Ending> {
  const ended = { reason: "The program has ended." };
  const response = await fetch("updates", { method: "POST" }).catch(() => {});
  if (!response?.body || !response.ok) return ended;
  display.connect(post);
  display.send({ type: "replay" });
  const incoming = lines(response.body);
  for (;;) {
    const line = await incoming.next().catch(() => {});
    if (!line || line.done) return ended;
    const updates = fromJson(line.value) as DisplayUpdate[] | Ending;
    if (!Array.isArray(updates)) return updates;
    display.update(updates);
    const main = [...display.desktop.frames].find(({ toplevel }) => toplevel.main);
    if (main && document.title !== main.toplevel.title) document.title = main.toplevel.title;
  }
}

document.adoptedStyleSheets = [createStyleSheet(PAGE_CSS)];
const display = new DomDisplay(document.body, { layout: "desktop" });
show(display).then(({ reason, trace }) => {
  display.destroy();
  Object.assign(create("p", "", document.body), { role: "status", textContent: reason });
  if (trace) Object.assign(create("pre", "", document.body), { role: "alert", textContent: trace });
});
