import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterp } from "@tclts/interp";
import { afterAll, describe, expect, it, vi } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "tclts-isolation-"));
const secret = join(folder, "secret.tcl");
writeFileSync(secret, "return secret");
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(["walker", "compiler"] as const)("a default interpreter on the %s", (tier) => {
  const run = (script: string): Promise<string> => {
    const tcl = createInterp({ tier });
    tcl.set("secret", secret);
    tcl.set("folder", folder);
    return tcl.evalAsync(script).then(String);
  };

  it.each(["open $secret", "source $secret", "file size $secret", "cd $folder"])(
    "finds no real file for %s",
    (script) => expect(run(script)).rejects.toThrow("no such file or directory"),
  );

  it("gives its children no more than it has", () =>
    expect(run("interp create c; c eval [list file exists $secret]")).resolves.toBe("0"));

  it("writes files only in memory", async () => {
    await run("file mkdir $folder; close [open $folder/new w]; file delete $secret");
    expect([existsSync(join(folder, "new")), existsSync(secret)]).toEqual([false, true]);
  });

  it("neither reads nor changes the environment", async () => {
    vi.stubEnv("TCLTS_SECRET", "kept");
    expect(await run("set names [array names env]; set env(TCLTS_SECRET) x; set names")).toBe("");
    expect(process.env.TCLTS_SECRET).toBe("kept");
    vi.unstubAllEnvs();
  });

  it.each(["exec touch $folder/ran", "open |[list touch $folder/ran]"])(
    "starts no process for %s",
    async (script) => {
      await expect(run(script)).rejects.toThrow();
      expect(existsSync(join(folder, "ran"))).toBe(false);
    },
  );

  it("opens no connection", async () => {
    const accepted = vi.fn();
    const server = createServer(accepted);
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    const { port } = server.address() as AddressInfo;
    await expect(run(`socket 127.0.0.1 ${port}`)).rejects.toThrow("couldn't open socket");
    await expect(run("socket -server accept -myaddr 127.0.0.1 0")).rejects.toThrow();
    await new Promise((resolve) => server.close(resolve));
    expect(accepted).not.toHaveBeenCalled();
  });

  it.each(["globalThis", "process", "constructor", "__proto__", "toString"])(
    "treats %s as a name like any other",
    async (name) => {
      await expect(run(name)).rejects.toThrow("invalid command name");
      await expect(run(`set ${name}`)).rejects.toThrow("no such variable");
      await expect(run(`set env(${name})`)).rejects.toThrow("no such");
      await expect(run(`expr {${name}(1)}`)).rejects.toThrow(/^invalid (command|character)/);
      await expect(run(`string is ${name} x`)).rejects.toThrow("bad class");
      await expect(run(`encoding convertto ${name} x`)).rejects.toThrow("unknown encoding");
      await expect(run(`package require ${name}`)).rejects.toThrow("can't find package");
      const stored = `set a(${name}) 1; dict set d ${name} 2; list [array get a] $d`;
      expect(await run(stored)).toBe(`{${name} 1} {${name} 2}`);
    },
  );

  it.each([
    '";globalThis.escaped=1;"',
    "';globalThis.escaped=1;'",
    "`+(globalThis.escaped=1)+`",
    "*/globalThis.escaped=1/*",
    "\u2028globalThis.escaped=1//",
    "\nglobalThis.escaped=1\\",
  ])("keeps %j as text in names and values", (text) => {
    const tcl = createInterp({ tier });
    const word = String(tcl.call("list", text));
    const body = `set ${word} ${word}; switch -- [set ${word}] ${word} {return [set ${word}]}`;
    tcl.call("proc", text, [[text]], body);
    expect(String(tcl.call(text, 1))).toBe(text);
    expect("escaped" in globalThis).toBe(false);
  });
});
