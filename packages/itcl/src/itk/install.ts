import { asString, TclList, type Value } from "@tclts/core";
import { type Outcome, type Task, tclError, wrongArgs } from "@tclts/interp/extension";
import { PARSER } from "../classes/classes.ts";
import type { ItclObject } from "../classes/model.ts";
import type { ClassSystem } from "../classes/system.ts";
import { announce } from "../commands/install.ts";
import { BASE_CLASSES } from "./base-classes.ts";
import { accessComponent, itkComponent } from "./components.ts";
import { itkOption, optionDefinition } from "./itk-option.ts";
import { ARCHETYPE, MegaWidget } from "./mega-widget.ts";
import { OptionRules } from "./option-rules.ts";

function* configure({ options }: MegaWidget, args: Value[]): Task {
  if (args.length === 0) return new TclList(options.names.map((name) => options.describe(name)));
  if (args.length === 1) return options.describe(asString(args[0]));
  yield* options.configure(args);
  return "";
}

function* initialize(widget: MegaWidget, args: Value[]): Task {
  const { system, object, options } = widget;
  const type = system.currentClass ?? object.type;
  yield* widget.integrate(type);
  yield* options.configure(args);
  // Until the most specific class has had its turn, an option's code may lack what it needs.
  if (type === object.type) yield* options.applyRest();
  return "";
}

/** Destroys the hull, and any components that are outside it. */
function* destroyWindows(widget: MegaWidget): Task {
  const { system, components } = widget;
  const hull = components.get("hull")?.path;
  if (hull !== undefined) {
    widget.untag(hull, `itk-delete-${hull}`);
    if (widget.isShown(hull)) yield* system.call("::destroy", hull);
  }
  for (const { name, path } of components.values())
    if (name !== "hull" && widget.isShown(path)) yield* system.call("::destroy", path);
  return "";
}

/** Windows that outlive the object must not call it when they go. */
function release(widget: MegaWidget): Value {
  for (const component of widget.components.values()) widget.detach(component);
  return "";
}

export function installItk(system: ClassSystem, version: string): void {
  const { engine, natives } = system;
  const rules = new OptionRules(system);
  const widgets = new WeakMap<ItclObject, MegaWidget>();

  function widgetOf(object: ItclObject): MegaWidget {
    const known = widgets.get(object);
    if (known) return known;
    const archetype = object.type.heritage.find(({ fullName }) => fullName === ARCHETYPE);
    if (!archetype) throw tclError(`object "${asString(object.handle.name)}" is not a mega-widget`);
    const widget = new MegaWidget(system, object, archetype);
    widgets.set(object, widget);
    return widget;
  }

  const bodies: Record<string, (widget: MegaWidget, args: Value[]) => Outcome> = {
    cget({ options }, args) {
      if (args.length !== 1) throw wrongArgs("cget", "option");
      return options.get(asString(args[0]));
    },
    configure: (widget, args) => engine.run(configure(widget, args)),
    component: accessComponent,
    itk_component: (widget, args) => itkComponent(widget, rules, args),
    itk_option: (widget, args) => engine.run(itkOption(widget, args)),
    itk_initialize: (widget, args) => engine.run(initialize(widget, args)),
    "destroy-windows": (widget) => engine.run(destroyWindows(widget)),
    release,
  };
  for (const [name, body] of Object.entries(bodies))
    natives.set(`itk-${name}`, (object, args) => body(widgetOf(object), args));
  engine.define(`${PARSER}::itk_option`, optionDefinition, system);
  engine.now(() => engine.evaluateGlobal(BASE_CLASSES));
  announce(system, "Itk", version, "*");
}
