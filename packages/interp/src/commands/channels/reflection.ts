import { asList, asString, TclError, type Value } from "@tclts/core";
import type { Direction } from "../../channels/driver.ts";
import { Layer } from "../../channels/drivers/layer.ts";
import { ReflectedDriver } from "../../channels/drivers/reflected.ts";
import { ScriptLayer } from "../../channels/drivers/transform.ts";
import { ChannelTable } from "../../channels/table.ts";
import { choose } from "../../runtime/choice.ts";
import type { CommandTable } from "../../runtime/command.ts";
import { tclError } from "../../runtime/unwinding.ts";

const DIRECTIONS = ["read", "write"] as const;

function directionsIn(list: Value, noun: string): Direction[] {
  const given = asList(list).map((word) => choose(word, DIRECTIONS, noun));
  if (given.length === 0) throw new TclError(`bad ${noun} list: is empty`);
  return DIRECTIONS.filter((direction) => given.includes(direction));
}

/** The subcommands of `chan` for channels and transforms that scripts implement. */
export const reflectionCommands: CommandTable = {
  create: {
    arity: [2, 2],
    usage: "mode cmdprefix",
    *task(interp, [mode, prefix]) {
      const table = interp.state(ChannelTable);
      const directions = directionsIn(mode, "mode");
      const driver = new ReflectedDriver(interp, prefix, table.freshName("rc"));
      yield* driver.initialize(directions);
      return table.create(driver, directions, driver.handler.handle).name;
    },
  },
  postevent: {
    arity: [2, 2],
    usage: "channel eventspec",
    *task(interp, [name, events]) {
      const channel = interp.state(ChannelTable).anywhere(asString(name));
      const driver = channel?.base;
      if (!channel || !(driver instanceof ReflectedDriver) || driver.handler.interp !== interp) {
        throw tclError(
          `can not find reflected channel named "${name}"`,
          "TCL",
          "LOOKUP",
          "CHANNEL",
          name,
        );
      }
      const directions = directionsIn(events, "event");
      if (!directions.every((direction) => channel.events.interest.includes(direction))) {
        throw new TclError(`tried to post events channel "${name}" is not interested in`);
      }
      yield* channel.events.notify(interp, directions);
      return "";
    },
  },
  push: {
    arity: [2, 2],
    usage: "channel cmdprefix",
    *task(interp, [name, prefix]) {
      const table = interp.state(ChannelTable);
      const channel = table.get(name);
      yield* new ScriptLayer(channel, interp, prefix, table.freshName("rt")).push(interp);
      return channel.name;
    },
  },
  pop: {
    arity: [1, 1],
    usage: "channel",
    *task(interp, [name]) {
      const channel = interp.state(ChannelTable).get(name);
      if (channel.driver instanceof Layer)
        yield* channel.attempt("writing", channel.driver.pop(interp));
      return "";
    },
  },
};
