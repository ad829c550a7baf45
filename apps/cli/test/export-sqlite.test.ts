import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { describeInChromium } from "../../../tooling/browser/chromium.ts";
import { project, tclts } from "./project.ts";

describeInChromium("an exported program with a database", (browser) => {
  it("keeps it among the page's files", async () => {
    const folder = project({
      "app/main.tcl": `package require tdbc::sqlite3
        sqlite3 db notes.db
        db eval {create table t(x); insert into t values(printf('%.99c', 'x'))}
        tdbc::sqlite3::connection create other notes.db
        set rows [other allrows -as lists {select x from t}]
        pack [label .l -text [list [string length $rows] [glob -type f notes*]]]`,
    });
    const { stderr } = tclts("--export", join(folder, "site"), join(folder, "app/main.tcl"));
    expect(stderr).toBe("");
    const page = await browser().newPage();
    onTestFinished(() => page.close());
    await page.goto(pathToFileURL(join(folder, "site/index.html")).href);
    expect(await page.locator('[data-path=".l"], .failed').textContent()).toBe("99 notes.db");
  });
});
