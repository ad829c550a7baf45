import { asString, type Value } from "@tclts/core";
import type { CommandHandle, CommandTable, Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { Picture, TkImage } from "../core/images.ts";
import { Configuration } from "../options/configuration.ts";
import type { OptionSpecs, OptionTable } from "../options/table.ts";

/** What stands behind an image's name: its options, its pixels and its command. */
// biome-ignore lint/suspicious/noExplicitAny: an image of any type must be assignable to `ImageModel`
export abstract class ImageModel<Specs extends OptionSpecs = any> implements Picture {
  abstract readonly type: string;
  abstract readonly width: number;
  abstract readonly height: number;
  readonly configuration: Configuration<Specs>;
  /** Both are set once the image has been created without error. */
  handle: TkImage | undefined;
  command: CommandHandle | undefined;

  constructor(
    readonly app: Application,
    readonly name: string,
    table: OptionTable<Specs>,
  ) {
    this.configuration = new Configuration(table, app.root);
  }

  abstract pixels(): Uint8Array;

  /** Sets all the options, or on an error none. It may have to wait for a file. */
  abstract configure(args: readonly Value[]): Task<void>;

  /** A copy of the options, to try changes on. */
  protected copyOptions(): Configuration<Specs> {
    const { table } = this.configuration;
    const trial = new Configuration(table, this.app.root);
    const current = [...table.byName.keys()].flatMap((key) => [key, this.configuration.get(key)]);
    trial.set(current);
    return trial;
  }
}

export const optionCommands: CommandTable<ImageModel> = {
  cget: { arity: [1, 1], usage: "option", run: (image, [name]) => image.configuration.get(name) },
  configure: {
    arity: [0, Infinity],
    usage: "?-option value ...?",
    *task(image, args) {
      if (args.length < 2) return asString(image.configuration.describe(args[0]));
      yield* image.configure(args);
      return "";
    },
  },
};
