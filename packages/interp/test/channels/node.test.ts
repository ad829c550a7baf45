import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterp, type HostStream, memoryHost } from "@tclts/interp";
import { nodeHost } from "@tclts/interp/node";
import { afterAll, describe, expect, it } from "vitest";
import { tcl } from "../support/scripts.ts";

const folder = mkdtempSync(join(tmpdir(), "tclts-channels-"));
afterAll(() => rmSync(folder, { recursive: true }));

function machine(stdout?: HostStream) {
  const interp = createInterp({
    host: { ...nodeHost(), env: { ...process.env }, stdout: stdout ?? memoryHost().stdout },
  });
  interp.call("cd", folder);
  return interp;
}

function gives(name: string, script: string, expected: string): void {
  it(name, async () => expect(String(await machine().evalAsync(script))).toBe(expected));
}

describe.skipIf(process.platform === "win32")("exec", () => {
  gives("runs a pipeline on given text", tcl`exec sort << "b\né\na\n" | tr a A`, "A\nb\né");
  gives("passes words as they are", "exec printf %s {$HOME; *}", "$HOME; *");
  gives("passes on env", "set env(GREETING) hi; exec sh -c {echo $GREETING}", "hi");
  gives("keeps merged output in order", "exec sh -c {echo 1; echo 2 >&2; echo 3} 2>@1", "1\n2\n3");
  gives(
    "reports output, errors and status",
    "catch {exec sh -c {echo out; echo err >&2; exit 3}} text; list $text [lreplace $errorCode 1 1]",
    "{out\nerr} {CHILDSTATUS 3}",
  );
  gives(
    "reports a signal",
    "catch {exec sh -c {kill -9 $$}} text; set text",
    "child killed: kill signal",
  );
  gives(
    "reports a missing program",
    "catch {exec ./none} text; set text",
    `couldn't execute "./none": no such file or directory`,
  );
  gives(
    "writes to a pipe of the script",
    "lassign [chan pipe] r w; exec echo hi >@ $w &; close $w; read $r",
    "hi\n",
  );
  gives(
    "talks to a pipeline, and closes its input alone",
    "set p [open |sort r+]; puts $p b; puts $p a; close $p write; list [read -nonewline $p] [close $p]",
    "{a\nb} {}",
  );

  it.each(["w", "a", "a+"])(
    "takes turns with the script in a file opened with %s",
    async (mode) => {
      const name = `turns ${mode}`;
      await machine().evalAsync(`exec echo 0 > {${name}}
      set f [open {${name}} ${mode}]; puts $f 1; exec echo 2 >@ $f; puts $f 3; close $f`);
      expect(readFileSync(join(folder, name), "utf8")).toBe(
        `${mode === "w" ? "" : "0\n"}1\n2\n3\n`,
      );
    },
  );

  it("blocks where the script cannot be suspended", () => {
    expect(String(machine().eval("exec echo a | tr a b"))).toBe("b");
  });

  it("reports a signal without a name, and why a program did not start, while blocking", () => {
    expect(() => machine().eval("exec sh -c {kill -35 $$}")).toThrow(
      "child killed: unknown signal",
    );
    expect(() => machine().eval("exec echo [string repeat x 3000000]")).toThrow(
      `couldn't execute "echo": argument list too long`,
    );
  });

  it("reads a pipeline and a named pipe while blocking", () => {
    const script = `exec mkfifo gate; set p [open "|seq 50000 | tee gate"]
      set named [open gate]; list [gets $p] [gets $named] [close $named] [close $p]`;
    expect(String(machine().eval(script))).toBe("1 1 {} {}");
  });
});

describe("batched output", () => {
  it("is written together, and before a child's output", async () => {
    const writes: string[] = [];
    const interp = machine({
      batched: true,
      write: (bytes) => writes.push(Buffer.from(bytes).toString()),
    });
    await interp.evalAsync(
      "puts a; puts b; exec echo c >@ stdout; puts d; puts -nonewline e; after 1",
    );
    expect(writes).toEqual(["a\nb\n", "c\n", "d\n"]);
  });
});

describe("socket", () => {
  const LISTEN =
    "set server [socket -server accept -myaddr 127.0.0.1 0]; set port [lindex [fconfigure $server -sockname] 2]\n";
  gives(
    "carries lines both ways",
    `proc accept {peer address port} {puts $peer "$address [string toupper [gets $peer]]"; close $peer; set ::done 1}
     ${LISTEN} set client [socket 127.0.0.1 $port]; puts $client hi; flush $client; vwait done
     list [gets $client] [gets $client] [eof $client] [close $client; close $server]`,
    "{127.0.0.1 HI} {} 1 {}",
  );
  gives(
    "reports a refusal",
    `${LISTEN} close $server; catch {socket 127.0.0.1 $port}; set errorCode`,
    "POSIX ECONNREFUSED {connection refused}",
  );
  gives(
    "reports a refusal in the background through -error",
    `${LISTEN} close $server; set client [socket -async 127.0.0.1 $port]
     fileevent $client writable {set error [fconfigure $client -error]; close $client}; vwait error; set error`,
    "connection refused",
  );
});
