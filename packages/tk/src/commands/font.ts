import { asString, TclList, type Value } from "@tclts/core";
import { choose, subcommands, tclError, wrongArgs } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";
import { round } from "../core/screen.ts";
import { attributeKey, type FontAttributes, PLAIN, withOptions } from "../fonts/attributes.ts";
import { builtinFamilies } from "../fonts/builtin-families.ts";
import { Fonts } from "../fonts/fonts.ts";
import { withoutDisplayOf } from "./winfo.ts";

const ACTUAL_USAGE = "font ?-displayof window? ?option? ?--? ?char?";
const MEASURE_USAGE = "font ?-displayof window? text";
const METRICS_USAGE = "font ?-displayof window? ?option?";
const METRICS = ["-ascent", "-descent", "-linespace", "-fixed"];

function describe(attributes: FontAttributes, option: Value | undefined): Value {
  const print = (value: string | number | boolean): Value =>
    typeof value === "boolean" ? Number(value) : value;
  if (option !== undefined) return print(attributes[attributeKey(option)]);
  return new TclList(
    Object.entries(attributes).flatMap(([key, value]) => [`-${key}`, print(value)]),
  );
}

function namedFont(app: Application, name: Value): FontAttributes {
  const attributes = app.state(Fonts).named.get(asString(name));
  if (attributes) return attributes;
  throw tclError(`named font "${asString(name)}" doesn't exist`, "TK", "LOOKUP", "FONT", name);
}

function actual(app: Application, [description, ...args]: Value[], name: Value): Value {
  const rest = withoutDisplayOf(app, args).map(asString);
  const option = /^-(?!-)/.test(rest[0] ?? "") ? rest.shift() : undefined;
  if (rest[0] === "--") rest.shift();
  if (rest.length > 1) throw wrongArgs(name, ACTUAL_USAGE);
  if (rest.length > 0 && [...rest[0]].length !== 1) {
    const shown = rest[0].length > 40 ? `${rest[0].slice(0, 37)}...` : rest[0];
    throw tclError(`expected a single character but got "${shown}"`, "TK", "VALUE", "FONT_SAMPLE");
  }
  const { attributes, face, size } = app.state(Fonts).get(description);
  const family = face.isMeasured && attributes.family !== "" ? attributes.family : face.substitute;
  return describe({ ...attributes, family, size: round(size / app.screen.pixelsPerPoint) }, option);
}

export const fontCommand: TkModule = {
  commands: {
    font: subcommands<Application>(
      {
        actual: { arity: [1, 6], usage: ACTUAL_USAGE, run: actual },
        configure: {
          arity: [1, Infinity],
          usage: "fontname ?-option value ...?",
          run(app, [name, ...args]) {
            const attributes = namedFont(app, name);
            if (args.length < 2) return describe(attributes, args[0]);
            app.state(Fonts).define(asString(name), withOptions(attributes, args));
            return "";
          },
        },
        create: {
          arity: [0, Infinity],
          usage: "?fontname? ?-option value ...?",
          run(app, args) {
            const fonts = app.state(Fonts);
            const isNamed = !asString(args[0] ?? "-").startsWith("-");
            let name = isNamed ? asString(args[0]) : "font1";
            for (let count = 2; !isNamed && fonts.named.has(name); count++) name = `font${count}`;
            const attributes = withOptions(PLAIN, args.slice(Number(isNamed)));
            if (fonts.named.has(name))
              throw tclError(`named font "${name}" already exists`, "TK", "FONT", "EXISTS");
            fonts.define(name, attributes);
            return name;
          },
        },
        delete: {
          arity: [1, Infinity],
          usage: "fontname ?fontname ...?",
          run(app, names) {
            for (const name of names) {
              namedFont(app, name);
              app.state(Fonts).delete(asString(name));
            }
            return "";
          },
        },
        families: {
          arity: [0, Infinity],
          usage: "?-displayof window?",
          run(app, args, name) {
            if (withoutDisplayOf(app, args).length > 0)
              throw wrongArgs(name, "?-displayof window?");
            return new TclList([
              ...(app.state(Fonts).displayFamilies ?? Object.keys(builtinFamilies)),
            ]);
          },
        },
        measure: {
          arity: [2, Infinity],
          usage: MEASURE_USAGE,
          run(app, [description, ...args], name) {
            const rest = args.length > 1 ? withoutDisplayOf(app, args) : args;
            if (rest.length !== 1) throw wrongArgs(name, MEASURE_USAGE);
            return app.state(Fonts).get(description).measure(asString(rest[0]));
          },
        },
        metrics: {
          arity: [1, Infinity],
          usage: METRICS_USAGE,
          run(app, [description, ...args], name) {
            const rest = withoutDisplayOf(app, args);
            if (rest.length > 1) throw wrongArgs(name, METRICS_USAGE);
            const { ascent, descent, lineHeight, isFixed } = app.state(Fonts).get(description);
            const values = [ascent, descent, lineHeight, Number(isFixed)];
            if (rest.length > 0) return values[METRICS.indexOf(choose(rest[0], METRICS, "metric"))];
            return new TclList(METRICS.flatMap((metric, index) => [metric, values[index]]));
          },
        },
        names: {
          arity: [0, 0],
          usage: "",
          run: (app) => new TclList([...app.state(Fonts).named.keys()]),
        },
      },
      { usage: "option ?arg?" },
    ),
  },
};
