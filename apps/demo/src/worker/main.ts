import type { Request } from "../session/protocol.ts";
import { reply, whileLoading } from "./page.ts";
import { Shell } from "./shell.ts";

const shell = new Shell();

function serve(request: Request): Promise<void> {
  switch (request.type) {
    case "run":
      return shell.run(request.program);
    case "enter":
      return shell.enter(request.line);
    case "test":
      return shell.runMain(async (tcl) => {
        const { testCompliance } = await whileLoading("the tests", () => import("./compliance.ts"));
        reply({ type: "report", report: await testCompliance(tcl, request.implementation) });
      });
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => serve(data));
// What a program in TypeScript throws from a timer, or leaves unawaited.
addEventListener("error", (event) => {
  event.preventDefault();
  shell.report(event.error ?? event.message);
});
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  shell.report(event.reason);
});
reply({ type: "loading", loading: undefined });
