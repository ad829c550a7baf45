// The arrays through which themed widgets tell third-party bindings what theirs are doing.
import type { Value } from "@tclts/core";
import type { Application, TkModule } from "../toolkit/index.ts";

/** The elements of each `::ttk::NAME::State` at the start. */
const INITIAL_STATES = {
  combobox: { entryPress: 0 },
  entry: {
    anchor: 0,
    deadband: 3,
    scanDen: 1,
    scanIndex: 0,
    scanMoved: 0,
    scanNum: 1,
    scanX: 0,
    selectMode: "none",
    startNext: 0,
    x: 0,
  },
  menubutton: { oldcursor: "", pulldown: 0 },
  panedwindow: { pressed: 0, pressX: "-", pressY: "-", sash: "-", sashPos: "-" },
  scale: { dragging: 0 },
  scrollbar: {},
  sizegrip: {
    height: 0,
    heightInc: 1,
    pressed: 0,
    pressX: 0,
    pressY: 0,
    resizeX: 1,
    resizeY: 1,
    toplevel: "",
    width: 0,
    widthInc: 1,
  },
  treeview: {
    activeHeading: "",
    activeWidget: "",
    heading: "",
    pressMode: "none",
    pressX: 0,
    resizeColumn: "#0",
  },
} as const;

export type StateName = keyof typeof INITIAL_STATES;

export function publishState(
  { engine }: Application,
  name: StateName,
  values: Readonly<Record<string, Value>>,
): void {
  for (const key in values) engine.setVar(`::ttk::${name}::State(${key})`, values[key]);
}

export const states: TkModule = {
  setup(app) {
    for (const [name, values] of Object.entries(INITIAL_STATES))
      publishState(app, name as StateName, values);
  },
};
