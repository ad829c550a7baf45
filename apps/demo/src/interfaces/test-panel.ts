import type { Report, TestResult } from "@tclts/interface";
import type { Reply } from "../session/protocol.ts";
import { Session } from "../session/session.ts";
import { element } from "../ui/elements.ts";
import { showProgress } from "../ui/progress.ts";
import type { Implementation } from "./catalog.ts";

function resultList(results: readonly TestResult[]): HTMLElement {
  const items = results.map(({ name, status, message }) =>
    element(
      "li",
      { className: status },
      name,
      message && element("small", {}, status === "skipped" ? `skipped: ${message}` : message),
    ),
  );
  return element("ul", {}, ...items);
}

/** Runs one object's compliance tests in a worker of their own, and shows the report. */
export function testPanel({ id, title, summary }: Implementation): HTMLElement {
  const button = element(
    "button",
    { onclick: () => (session ? end("Stopped") : start()) },
    "Run tests",
  );
  const progress = element("div", { className: "progress", hidden: true });
  const verdict = element("p", { role: "status" });
  const results = element("div");
  let session: Session | undefined;

  function start(): void {
    button.textContent = "Stop";
    verdict.textContent = verdict.className = "";
    results.replaceChildren();
    session = new Session(receive);
    session.send({ type: "test", implementation: id });
  }

  function end(textContent: string, className = ""): void {
    session?.end();
    session = undefined;
    button.textContent = "Run tests";
    showProgress(progress, undefined);
    Object.assign(verdict, { textContent, className });
  }

  function receive(reply: Reply): void {
    if (reply.type === "loading") {
      showProgress(progress, reply.loading);
      verdict.textContent = reply.loading ? "" : "Testing…";
    } else if (reply.type === "failure") end(reply.failure.message, "failed");
    else if (reply.type === "report") show(reply.report);
  }

  function show({ passed, failed, skipped, results: all }: Report): void {
    end(`${passed} passed, ${failed} failed, ${skipped} skipped`, failed ? "failed" : "passed");
    results.append(
      resultList(all.filter(({ status }) => status === "failed")),
      element("details", {}, element("summary", {}, `All ${all.length} tests`), resultList(all)),
    );
  }

  const heading = element("div", {}, element("h3", {}, title), element("p", {}, summary));
  const header = element("header", {}, heading, button);
  return element(
    "section",
    { className: "implementation", ariaLabel: title },
    header,
    progress,
    verdict,
    results,
  );
}
