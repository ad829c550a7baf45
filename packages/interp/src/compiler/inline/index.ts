import type { Command } from "../../runtime/command.ts";
import type { Word } from "../../syntax/tree.ts";
import type { Builder } from "../builder.ts";
import { controlInliners } from "./control.ts";
import { dataInliners } from "./data.ts";
import { loopInliners } from "./loops.ts";
import { tryInliners } from "./try.ts";
import { inlineUpdate, variableInliners } from "./variables.ts";

/** Emits a command, and returns the code for its result. */
export type Emitter = (wanted: boolean) => string;

/**
 * Looks at the arguments of a built-in command, whose number is right, without emitting anything.
 * It gives nothing, or throws the command's error, to have the command called as any other.
 */
export type Inliner = (b: Builder, args: readonly Word[], command: Command) => Emitter | undefined;

export type Inliners = Readonly<Record<string, Inliner>>;

export function inlinerFor(command: Command): Inliner | undefined {
  const name = command.builtin as string;
  const tables = [variableInliners, controlInliners, loopInliners, tryInliners, dataInliners];
  return tables.find((table) => name in table)?.[name] ?? (command.spec?.update && inlineUpdate);
}
