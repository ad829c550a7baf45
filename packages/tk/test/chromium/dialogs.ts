import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import type { Session } from "./sessions.ts";

export function testDialogs(tk: Session): void {
  it("opens the user's file, and downloads what is saved", async () => {
    await tk.run(`pack [button .copy -text Copy -command {
      set source [open [set opened [tk_getOpenFile]]]
      set target [open [tk_getSaveFile -initialfile loud.txt] w]
      puts -nonewline $target [string toupper [read $source]]
      close $target
    }]`);
    const { page } = tk;
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      tk.window(".copy").click(),
    ]);
    await chooser.setFiles({
      name: "quiet.txt",
      mimeType: "text/plain",
      buffer: Buffer.from("hello"),
    });
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save" }).click(),
    ]);
    expect(download.suggestedFilename()).toBe("loud.txt");
    expect(readFileSync(await download.path(), "utf8")).toBe("HELLO");
    expect(await tk.run("file tail $opened")).toBe("quiet.txt");
  });

  it("lets the user type in a child interpreter's window despite a dialog's grab", async () => {
    await tk.run(`interp create child; load {} Tk child
      child eval {wm geometry . +560+20; pack [entry .theirs]}
      pack [button .ask -text Ask -command {set answer [tk_messageBox -type yesno]}]`);
    await tk.window(".ask").click();
    await tk.window(".theirs").click();
    await tk.expect("child eval focus").toBe(".theirs");
    await tk.page.keyboard.type("hi");
    await tk.page.getByRole("button", { name: "No" }).click();
    await tk.expect("list [child eval .theirs get] [info exists answer]").toBe("hi 1");
  });
}
