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
    case "run-r-example":
      return shell.runMain(async (tcl) => {
        const { main } = await whileLoading("r-bridge", () => import("../gallery/dice.ts"));
        await tcl.evalAsync("package require Tk");
        await main(tcl);
        tcl.call("destroy", ".");
      });
    case "test":
      return shell.runMain(async (tcl) => {
        const { testCompliance } = await whileLoading("the tests", () => import("./compliance.ts"));
        reply({ type: "report", report: await testCompliance(tcl, request.implementation) });
      });
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => serve(data));
reply({ type: "loading", loading: undefined });
