import { asString, TclList, type Value } from "@tclts/core";
import type { Channel } from "../../channels/channel.ts";
import { directionsOf } from "../../channels/drivers/file.ts";
import { ChannelTable } from "../../channels/table.ts";
import { EXEC_USAGE } from "../../commands/channels/outside.ts";
import type { OpenOptions } from "../../host/file-system.ts";
import { choose } from "../../runtime/choice.ts";
import { wrongArgs } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { concatBytes } from "../../text/bytes.ts";
import { ProcessDriver, pipelineResult, processText } from "./driver.ts";
import { Launch, type NodeProcessAccess } from "./launch.ts";
import { execError, parsePipeline } from "./redirection.ts";
import { processes } from "./spawn.ts";

const PIPE_CAPACITY = 65536;

function* openPipeline(interp: Interpreter, words: string[], access: OpenOptions): Task<Channel> {
  const plan = parsePipeline(interp, words);
  if (access.read && plan.output) {
    throw execError(
      "can't read output from command: standard output was redirected",
      "BADREDIRECT",
    );
  }
  if (access.write && plan.input) {
    throw execError("can't write input to command: standard input was redirected", "BADREDIRECT");
  }
  const launch = new Launch(interp, plan, {
    input: access.write,
    output: access.read,
    errors: true,
  });
  const running = yield* launch.connect(() => launch.start());
  const directions = directionsOf(access);
  return interp
    .state(ChannelTable)
    .create(new ProcessDriver(running, launch.pumps, directions), directions);
}

function* outputOf(interp: Interpreter, driver: ProcessDriver): Task<Uint8Array> {
  const pieces: Uint8Array[] = [];
  try {
    for (let size = 0; ; ) {
      const bytes = yield* driver.read(interp, PIPE_CAPACITY, true);
      if (!bytes?.length) return concatBytes(pieces);
      size += bytes.length;
      interp.checkSize(size);
      pieces.push(bytes);
    }
  } finally {
    driver.release();
  }
}

function* exec(interp: Interpreter, args: Value[], name: Value): Task {
  const words = args.map(asString);
  const options = new Set<string>();
  while (words[0]?.startsWith("-") && !options.has("--")) {
    options.add(
      choose(words.shift() as string, ["-ignorestderr", "-keepnewline", "--"], "option", true),
    );
  }
  if (words.length === 0) throw wrongArgs(name, EXEC_USAGE);
  const background = words.at(-1) === "&" && words.pop() !== undefined;
  const plan = parsePipeline(interp, words);
  const launch = new Launch(
    interp,
    plan,
    background ? {} : { waits: true, output: true, errors: !options.has("-ignorestderr") },
  );
  const started = yield* launch.connect((pipeline) => {
    const blocks = !background && !interp.canWait && launch.isSelfContained;
    return (blocks && processes.run?.(pipeline)) || launch.start();
  });
  const keep = options.has("-keepnewline");
  if ("exits" in started)
    return pipelineResult(interp, started, processText(interp, started.output), keep);
  if (background) {
    started.detach();
    return new TclList([...started.pids]);
  }
  const driver = new ProcessDriver(started, launch.pumps, plan.output ? [] : ["read"]);
  const output = processText(interp, yield* outputOf(interp, driver));
  return pipelineResult(interp, yield* driver.end(interp), output, keep);
}

export const processAccess: NodeProcessAccess = {
  grants: "processes",
  exec,
  open: openPipeline,
  table: ChannelTable,
};

/** For a whole program. An application may have been given descriptors that are not for scripts. */
export const shellProcessAccess: NodeProcessAccess = { ...processAccess, passesDescriptors: true };
