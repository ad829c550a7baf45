// Does what the manual's "Writing an interface package" says, and then uses the package from another project.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readSamples, withChecks } from "../samples/samples.ts";
import { ROOT } from "../shared/paths.ts";
import { install, QUIET_INSTALL, type Tarballs } from "./install.ts";

const PACKAGE = "tclts-interface-cache";

/** @param start - An empty folder outside the checkout. Throws if any step fails. */
export function tryNewInterface(start: string, tarballs: Tarballs): void {
  const [tools, user] = ["tools", "user"].map((name) => join(start, name));
  for (const folder of [tools, user]) mkdirSync(folder);
  install(["tclts"], tarballs, tools);
  const env = {
    ...process.env,
    // Vite sets this to "production" in our process, under which npm leaves out devDependencies.
    NODE_ENV: undefined,
    PATH: join(tools, "node_modules/.bin") + delimiter + process.env.PATH,
  };
  const shell = (script: string, cwd: string): string =>
    execFileSync("sh", ["-ec", script], { cwd, env, encoding: "utf8", stdio: "pipe" });
  const expectIn = (output: string, ...patterns: RegExp[]): void => {
    const missing = patterns.find((pattern) => !pattern.test(output));
    if (missing) throw new Error(`expected ${missing} in\n${output}`);
  };

  const page = readFileSync(join(ROOT, "docs/interfaces.md"), "utf8");
  const recipe = /^## Writing an interface package\n+```sh\n([\s\S]*?)^```/m.exec(page)?.[1];
  if (!recipe) throw new Error("the manual has no recipe");
  // Naming the tarballs keeps npm from the registry, and leaves the new package as it was written.
  const ours = ["core", "interp", "interface"].map((name) => `'${tarballs[`@tclts/${name}`]}'`);
  const local = ["npm", ...QUIET_INSTALL, "--no-save", ...ours].join(" ");
  expectIn(
    shell(recipe.replace(/^npm install$/m, local), start),
    /pass 6\b/,
    /keeps text under keys/,
    /^ok 4 /m,
    /<testsuite .*tests="4".*failures="0"/,
  );
  const made = join(start, "my-cache");
  const faulty = "tclts --test-interface cache dist/test/faulty.js createFaulty || echo status $?";
  expectIn(shell(faulty, made), /^not ok 2 /m, /^status 1$/m);

  shell("npm pack", made);
  install([PACKAGE], { ...tarballs, [PACKAGE]: join(made, `${PACKAGE}-1.0.0.tgz`) }, user);
  const [sample] = readSamples(join(made, "README.md"));
  writeFileSync(join(user, "sample.mjs"), withChecks(sample));
  writeFileSync(
    join(user, "use.tcl"),
    "package require interface; source ../my-cache/test/sound.tcl; puts failed=[interface test cache sound]",
  );
  expectIn(shell("node sample.mjs; tclts use.tcl", user), /^testing cache-1\.0/m, /^failed=0$/m);
}
