import { asString, TclList, type Value } from "@tclts/core";
import { type CommandSpec, subcommands, type Task, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkImage } from "../core/images.ts";
import type { TkModule } from "../core/module.ts";
import { BitmapImage } from "./bitmap.ts";
import { bitmapFinder } from "./builtin-bitmaps.ts";
import { type ImageModel, optionCommands } from "./model.ts";
import { Photo } from "./photo.ts";
import { photoCommand } from "./photo-command.ts";

class Naming {
  count = 0;
}

function freeName(app: Application): string {
  const name = `image${++app.state(Naming).count}`;
  return app.engine.hasCommand(name) ? freeName(app) : name;
}

const modelOf = (image: TkImage | undefined) => image?.content as ImageModel | undefined;

function* create(app: Application, [type, ...args]: Value[]): Task {
  const kind = asString(type);
  if (kind !== "bitmap" && kind !== "photo")
    throw tclError(`image type "${kind}" doesn't exist`, "TK", "LOOKUP", "IMAGE_TYPE", kind);
  const isNamed = !asString(args[0] ?? "-").startsWith("-");
  const name = isNamed ? asString(args.shift() as Value) : freeName(app);
  if (name === ".") {
    const message = "images may not be named the same as the main window";
    throw tclError(message, "TK", "IMAGE", "SMASH_MAIN");
  }
  const model: ImageModel = new (kind === "photo" ? Photo : BitmapImage)(app, name);
  yield* model.configure(args);
  const replaced = modelOf(app.images.byName.get(name));
  const handle = app.images.define(name, model);
  replaced?.command?.delete();
  model.handle = handle;
  const spec = kind === "photo" ? photoCommand() : subcommands(optionCommands);
  model.command = app.engine.define(name, spec as CommandSpec<ImageModel>, model, () => {
    if (handle.content === model) app.images.define(name, undefined);
  });
  return name;
}

function query(answer: (image: TkImage) => Value): CommandSpec<Application> {
  return {
    arity: [1, 1],
    usage: "name",
    run: ({ images }, [name]) => answer(images.get(asString(name))),
  };
}

export const imageCommand: TkModule = {
  commands: {
    image: subcommands<Application>(
      {
        create: { arity: [1, Infinity], usage: "type ?name? ?-option value ...?", task: create },
        delete: {
          arity: [0, Infinity],
          usage: "?name ...?",
          run({ images }, names) {
            for (const name of names) modelOf(images.get(asString(name)))?.command?.delete();
            return "";
          },
        },
        height: query(({ height }) => height),
        inuse: query(({ inUse }) => Number(inUse)),
        names: {
          arity: [0, 0],
          usage: "",
          run: ({ images }) =>
            new TclList([...images.byName.values()].filter(modelOf).map(({ name }) => name)),
        },
        type: query((image) => modelOf(image)?.type ?? ""),
        types: { arity: [0, 0], usage: "", run: () => new TclList(["photo", "bitmap"]) },
        width: query(({ width }) => width),
      },
      { usage: "option ?args?" },
    ),
  },
  setup(app) {
    app.images.findBitmap = bitmapFinder(app);
    app.root.on("Destroy", () => {
      for (const image of [...app.images.byName.values()]) modelOf(image)?.command?.delete();
    });
  },
};
