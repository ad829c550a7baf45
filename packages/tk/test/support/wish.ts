import { execFileSync, spawnSync } from "node:child_process";

/** Whether wish can be run under a virtual X server. */
export const hasWish = ["wish", "xvfb-run"].every(
  (program) => spawnSync("which", [program]).status === 0,
);

/** The result of each script in wish, run in turn at global level in one application. */
export function askWish(scripts: readonly string[]): string[] {
  const hex = scripts.map((script) => Buffer.from(script).toString("hex"));
  const input = `foreach encoded {${hex.join(" ")}} {
    update
    catch [encoding convertfrom utf-8 [binary decode hex $encoded]] answer
    puts [binary encode hex [encoding convertto utf-8 $answer]]
  }
  exit
  `;
  const output = execFileSync("xvfb-run", ["-a", "wish"], {
    input,
    encoding: "utf8",
    timeout: 100_000,
    maxBuffer: 2 ** 26,
  });
  return output
    .split("\n")
    .slice(0, scripts.length)
    .map((line) => Buffer.from(line, "hex").toString());
}
