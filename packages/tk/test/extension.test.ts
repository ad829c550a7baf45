import { createInterp } from "@tclts/interp";
import { describe, expect, it } from "vitest";
import { definePhotoFormat, defineWidget } from "../src/extension.ts";
import { RecordingDisplay, startTk } from "./support/tk.ts";

function withBadge() {
  const display = new RecordingDisplay();
  const app = startTk(display);
  const log: string[] = [];
  defineWidget(app.interp, {
    command: "badge",
    className: "Badge",
    options: {
      count: { type: "integer", default: "0" },
      font: { type: "font", default: "TkDefaultFont" },
      image: { type: "image", default: "" },
      shape: { type: ["round", "square"], default: "round" },
      borderWidth: { type: "distance", default: "2" },
    },
    create: (window) => ({
      window,
      configured() {
        if (window.options.count < 0) throw new Error("the count must not be negative");
      },
      measure: () => [10 + window.options.count, window.options.image?.height ?? 10],
      paint() {
        const { font, count, image } = window.options;
        if (count === 13) throw new Error("unlucky");
        const { x, y } = window.area;
        return [font.drawing(`${count}`, x, y, "#000000"), ...(image ? [image.drawing(x, y)] : [])];
      },
      element: () => expect.unreachable("the display is not in a page"),
      destroyed: () => void log.push(window.path),
    }),
    subcommands: {
      step: {
        arity: [0, 0],
        usage: "",
        run({ window }) {
          window.configure("-count", window.options.count + 1);
          window.notify("<<Stepped>>", window.options.count);
          return "";
        },
      },
    },
    bindings: { "<1>": "%W step" },
  });
  return { ...app, display, log };
}

describe("an outsider's widget", () => {
  it("has typed options, the standard ones and the option database", async () => {
    const { run } = withBadge();
    await run("option add *Badge.count 4; badge .b -shape sq");
    expect(
      await run("list [.b configure -count] [.b cget -shape] [.b cget -bd] [winfo class .b]"),
    ).toBe("{-count count Count 0 4} square 2 Badge");
    await expect(run(".b configure -shape x")).rejects.toThrow(
      'bad shape "x": must be round or square',
    );
    await expect(run(".b x")).rejects.toThrow('bad option "x": must be cget, configure, or step');
  });

  it("gets its old options back if it refuses new ones, and is not made with bad ones", async () => {
    const { run } = withBadge();
    const script = `badge .b; catch {.b configure -shape square -count -1} m
      list $m [.b cget -shape] [catch {badge .c -count -1}] [winfo exists .c]`;
    expect(await run(script)).toBe("{the count must not be negative} round 1 0");
  });

  it("is measured inside its border, again when an image changes", async () => {
    const { run, display } = withBadge();
    await run("image create photo p -height 20 -width 5; pack [badge .b -count 3 -image p]");
    await run("p configure -height 30");
    expect(await run("list [winfo width .b] [winfo height .b]")).toBe("17 34");
    expect(display.drawings(".b")).toMatchObject([
      { text: "3", x: 2 },
      { kind: "image", height: 30 },
      { borderWidth: 2 },
    ]);
  });

  it("answers the user through its class bindings, and hears of its end", async () => {
    const { run, display, log } = withBadge();
    await run("pack [badge .b]; bind .b <<Stepped>> {set heard %d}");
    display.click(".b");
    expect([await run("set heard"), display.texts(".b")]).toEqual(["1", ["1"]]);
    await run("rename .b {}");
    expect(log).toEqual([".b"]);
  });

  it("spoils no other window by failing to paint", async () => {
    const { run, display } = withBadge();
    await expect(run("pack [badge .b -count 13] [label .l -text fine]")).rejects.toThrow("unlucky");
    expect(display.texts(".l")).toEqual(["fine"]);
  });

  it("is refused without Tk, or with a bad default", () => {
    const definition = { command: "w", className: "W", create: () => ({}) };
    expect(() => defineWidget(createInterp(), definition)).toThrow("package require Tk");
    const options = { tint: { type: "color", default: "blurple" } } as const;
    expect(() => defineWidget(startTk().interp, { ...definition, options })).toThrow("blurple");
  });
});

describe("an outsider's photo format", () => {
  /** One row of grey pixels after a "G". With the option -short it gives too little. */
  function withGrey() {
    const app = startTk();
    definePhotoFormat(app.interp, {
      name: "Grey",
      recognizes: (bytes) => bytes[0] === 71 && bytes[1] !== 73,
      decode: (bytes, options) => ({
        width: bytes.length - 1,
        height: options.includes("-short") ? 2 : 1,
        data: Uint8Array.from([...bytes.subarray(1)].flatMap((grey) => [grey, grey, grey, 255])),
      }),
      encode: ({ data }) => Uint8Array.of(71, ...data.filter((_, at) => at % 4 === 0)),
    });
    return app;
  }

  it("reads and writes data, base64 and files", async () => {
    const script = `image create photo a -data [binary encode base64 G\\x10\\x20]
      a write /a.grey
      list [[image create photo -file /a.grey] data] [binary encode hex [a data -format grey]]`;
    expect(await withGrey().run(script)).toBe("{{#101010 #202020}} 471020");
  });

  it("leaves lists of colours and other applications alone", async () => {
    expect(await withGrey().run("image create photo a; a put red; a get 0 0")).toBe("255 0 0");
    await expect(startTk().run("image create photo -data Gxy")).rejects.toThrow(
      "couldn't recognize",
    );
  });

  it("is an error if its pixels do not fit its size", async () => {
    await expect(
      withGrey().run("image create photo -data Gx -format {grey -short}"),
    ).rejects.toThrow('format "Grey" gave 4 bytes for 1 by 2 pixels');
  });
});
