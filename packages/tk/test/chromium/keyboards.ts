// Keypads, other layouts, input methods and the keyboards of phones.
import { expect, it } from "vitest";
import { InputMethod, pasteUnderLayout } from "./devices.ts";
import { poll, type Session } from "./sessions.ts";

export function testKeyboards(tk: Session): void {
  const field = (path: string) => tk.window(path).locator(".field");

  /** Makes `.e`, with the caret after `line`, and gives the input method that is at work there. */
  async function enter(widget = "entry .e", line = ""): Promise<InputMethod> {
    await tk.run(`pack [${widget}]`);
    await tk.window(".e").click();
    await tk.expect("focus").toBe(".e");
    await tk.run(`.e insert end {${line}}`);
    await field(".e").and(tk.page.locator(":focus")).waitFor();
    await poll(() => field(".e").inputValue()).toBe(line.split("\n").at(-1));
    return new InputMethod(tk.page);
  }

  it("shows what an input method composes, and types only the result", async () => {
    const method = await enter();
    await method.compose("にほん");
    await tk.page.getByText("にほん").waitFor();
    expect(await tk.run(".e get")).toBe("");
    await method.commit("日本");
    await tk.expect(".e get").toBe("日本");
  });

  it.each(["a click", "a script"])(
    "leaves a composition in its own widget when %s moves the focus",
    async (mover) => {
      const method = await enter();
      await tk.run("pack [entry .f]");
      await method.compose("にほん");
      await (mover === "a click" ? tk.window(".f").click() : tk.run("focus .f"));
      await field(".f").and(tk.page.locator(":focus")).waitFor();
      await tk.page.keyboard.press("x");
      await tk.expect("list [.e get] [.f get]").toBe("にほん x");
    },
  );

  it("ends a composition before a button that is clicked reads the field", async () => {
    const method = await enter();
    await tk.run("pack [button .b -command {lappend log [.e get]}]");
    await method.compose("word");
    await tk.window(".b").click();
    await tk.expect("list [lappend log] [.e get]").toBe("word word");
  });

  it.each([
    ["corrects it", "the", "😀 the"],
    ["leaves it", "teh", "😀 teh"],
    ["shortens it", "te", "😀 te"],
  ])("does not repeat a word that a phone takes up again and %s", async (_name, word, result) => {
    const method = await enter("entry .e", "😀 teh");
    await method.compose("teh", [3, 6]);
    await method.commit(word);
    await tk.page.keyboard.press("x");
    await tk.expect(".e get").toBe(`${result}x`);
  });

  it.each([
    ["insertReplacementText", "teh ", "the", "the "],
    ["insertReplacementText", "teh", "the", "the"],
    ["insertText", "teh 😀", "the", "the 😀"],
    ["deleteContentBackward", "teh", "", ""],
  ])("follows a phone's %s in %j, on that line alone", async (type, line, word, result) => {
    const method = await enter("text .e -width 20 -height 4", `first\n${line}`);
    await method.replace(type, word, 0, 3);
    await tk.expect(".e get 1.0 end-1c").toBe(`first\n${result}`);
  });

  it("takes a password that is filled in without a key", async () => {
    await tk.run("pack [entry .e -show *]; .e insert 0 old");
    await poll(() => field(".e").inputValue()).toBe("***");
    await field(".e").evaluate((field: HTMLInputElement) => {
      field.value = "new secret";
      field.dispatchEvent(new Event("input", { bubbles: true }));
    });
    await tk.expect(".e get").toBe("new secret");
  });

  it("names the keypad's keys as X11 does", async () => {
    await enter();
    await tk.run("bind .e <Key> {lappend log %K %k %A}");
    for (const key of ["NumpadAdd", "NumpadDivide", "NumpadEnter"])
      await tk.page.keyboard.press(key);
    // The drivers differ on Num Lock.
    for (const key of ["End", "1", "Clear", "."])
      await field(".e").dispatchEvent("keydown", { key, location: 3 });
    await tk
      .expect("lappend log")
      .toBe(
        "KP_Add 86 + KP_Divide 106 / KP_Enter 104 {} KP_End 87 {} KP_1 87 1 KP_Begin 84 {} KP_Decimal 91 .",
      );
    expect(await tk.run(".e get")).toBe("+/1.");
  });

  it.each(["м", "ω", "ה"])("pastes with Control on a layout that has %s for V", async (key) => {
    await enter();
    await tk.page.evaluate((key) => navigator.clipboard.writeText(`from ${key}`), key);
    await pasteUnderLayout(tk.page, key);
    await tk.expect(".e get").toBe(`from ${key}`);
  });

  it.each(["keys", "text"])(
    "does a script's idle work between %s that come at once",
    async (kind) => {
      await enter();
      await tk.run("bind .e <Key> {after idle {.e insert insert -}}");
      if (kind === "text") await tk.page.keyboard.insertText("1234");
      else {
        await field(".e").evaluate((field) => {
          for (const key of "1234")
            field.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        });
      }
      await poll(() => field(".e").inputValue()).toBe("1-2-3-4-");
    },
  );
}
